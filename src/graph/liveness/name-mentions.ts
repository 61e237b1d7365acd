/**
 * Finds names that could reach a member in a way that types do not show, such as `'save'` passed to
 * reflection. A member that is mentioned like this is not removed safely.
 */
import { enclosing, type Identifier, type Node, type PhpFile, type StringLiteral } from '#syntax';

export interface NameMention {
  word: string;
  /**
   * A string can be passed to reflection, and a closure can be bound to any class with
   * `Closure::bind()`.
   */
  place: 'string' | 'closure';
  line: number;
}

/** `m`, `A::m`, `service:m` or `A@m` */
const MEMBER_NAME = /^(?:[\w.\\\x80-\xff]*(?:::?\$?|@))?([a-zA-Z_\x80-\xff][\w\x80-\xff]*)$/;

const ACCESSES: Node['kind'][] = [
  'methodCall',
  'staticCall',
  'propertyFetch',
  'staticPropertyFetch',
  'classConstantFetch',
];

/** For each word, its first mention in a string and its first in a closure. */
export function nameMentionsIn(file: PhpFile): NameMention[] {
  const found = new Map<string, NameMention>();
  for (const node of file.nodes) {
    if (node.kind !== 'string' && node.kind !== 'identifier') continue;
    const word = node.kind === 'string' ? wordOfString(node) : wordInClosure(node);
    const place = node.kind === 'string' ? 'string' : 'closure';
    if (word && !found.has(`${place} ${word}`))
      found.set(`${place} ${word}`, { word, place, line: file.lineOf(node.start) });
  }
  return [...found.values()];
}

function wordOfString({ parent, value }: StringLiteral): string | undefined {
  return parent?.kind === 'indexFetch' ? undefined : MEMBER_NAME.exec(value)?.[1];
}

function wordInClosure(node: Identifier): string | undefined {
  const isAccess = node.parent !== undefined && ACCESSES.includes(node.parent.kind);
  return isAccess && enclosing(node, 'closure', 'arrowFunction') ? node.text : undefined;
}
