/** Parses what stands before a declaration: its docblock, attributes and modifiers. */
import type { Attribute, AttributeGroup, Modifier, Preamble } from '../nodes.ts';
import { parseArguments } from './access.ts';
import type { Cursor } from './cursor.ts';
import { parseClassName } from './names.ts';

const VISIBILITIES = ['public', 'protected', 'private'];

export const HOOK_MODIFIERS: ReadonlySet<string> = new Set(['final']);
export const ANONYMOUS_CLASS_MODIFIERS: ReadonlySet<string> = new Set(['readonly']);
export const CLOSURE_MODIFIERS: ReadonlySet<string> = new Set(['static']);
export const CLASS_MODIFIERS: ReadonlySet<string> = new Set(['abstract', 'final', 'readonly']);
export const PARAMETER_MODIFIERS: ReadonlySet<string> = new Set([
  ...VISIBILITIES,
  'readonly',
  'final',
]);
export const MEMBER_MODIFIERS: ReadonlySet<string> = new Set([
  ...VISIBILITIES,
  ...CLASS_MODIFIERS,
  'static',
  'var',
]);

const MODIFIERS_BY_KEYWORD = new Map([
  ['function', [...VISIBILITIES, 'static', 'abstract', 'final']],
  ['const', [...VISIBILITIES, 'final']],
]);

/**
 * If several docblocks stand among the attributes and modifiers, the last one counts, as in PHP.
 */
export function parsePreamble(cursor: Cursor, allowed: ReadonlySet<string>): Preamble {
  let doc = cursor.doc;
  const attributeGroups: AttributeGroup[] = [];
  const modifiers: Modifier[] = [];
  while (cursor.at('#[')) {
    attributeGroups.push(parseAttributeGroup(cursor));
    doc = cursor.doc ?? doc;
  }
  while (allowed.has(cursor.kind)) {
    const modifier = parseModifier(cursor);
    const conflicting = modifiers.find((earlier) => areInConflict(earlier, modifier));
    if (conflicting)
      cursor.refuse(modifier, `'${modifier.name}' cannot follow '${conflicting.name}'`);
    modifiers.push(modifier);
    doc = cursor.doc ?? doc;
  }
  return { doc, attributeGroups, modifiers };
}

function areInConflict(first: Modifier, second: Modifier): boolean {
  return first.name === 'var' || second.name === 'var' || groupOf(first) === groupOf(second);
}

/** A declaration takes at most one modifier of each group. */
function groupOf({ name }: Modifier): string {
  if (VISIBILITIES.includes(name)) return 'visibility';
  if (name.endsWith('(set)')) return 'write visibility';
  return name === 'abstract' || name === 'final' ? 'inheritance' : name;
}

/** Rejects a modifier that a method or constant cannot have, as in `static const`. */
export function checkMemberModifiers(cursor: Cursor, modifiers: Modifier[]): void {
  const allowed = MODIFIERS_BY_KEYWORD.get(cursor.kind);
  const forbidden = allowed && modifiers.find(({ name }) => !allowed.includes(name));
  if (forbidden)
    cursor.refuse(forbidden, `'${forbidden.name}' cannot stand before '${cursor.kind}'`);
}

export function parseModifier(cursor: Cursor): Modifier {
  const start = cursor.start;
  const word = cursor.kind;
  cursor.advance();
  const isSetVisibility =
    cursor.at('(') &&
    VISIBILITIES.includes(word) &&
    cursor.source.slice(cursor.end, cursor.end + '(set)'.length).toLowerCase() === '(set)';
  if (isSetVisibility) cursor.moveTo(cursor.index + 3);
  const name = (isSetVisibility ? `${word}(set)` : word) as Modifier['name'];
  return { kind: 'modifier', start, end: cursor.end, name };
}

function parseAttributeGroup(cursor: Cursor): AttributeGroup {
  const start = cursor.start;
  cursor.expect('#[');
  if (cursor.at(']')) cursor.fail('a name');
  const attributes = cursor.listUntil(']', parseAttribute);
  return { kind: 'attributeGroup', start, end: cursor.end, attributes };
}

function parseAttribute(cursor: Cursor): Attribute {
  const name = parseClassName(cursor);
  const list = cursor.at('(') ? parseArguments(cursor) : null;
  return { kind: 'attribute', start: name.start, end: cursor.end, name, arguments: list };
}
