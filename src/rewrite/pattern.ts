/** A piece of PHP in which each variable but `$this` stands for any expression. */

import type { FileAnalysis } from '#analysis';
import { UsageError } from '#project';
import type { DocType, NameScope, Node, NodeKind, PhpFile } from '#syntax';
import {
  docNamesIn,
  foldCase,
  isRelativeClassName,
  isThis,
  parseDocblock,
  shortName,
  toBytes,
  toText,
  typesOfTag,
  withoutLeadingSeparator,
} from '#syntax';
import type { FileTypes } from '#types';
import { isSupertypeOf, KEYWORD_TYPES, typeOfDoc, withoutNull } from '#types';
import type { PatternMatch } from './bindings.ts';
import { Matcher } from './matcher.ts';
import type { Snippet } from './snippet.ts';
import { listItemsOf, nodesIn, parseSnippet, restNameOf, variableNameOf } from './snippet.ts';

const ANY_SCOPE: NameScope = { namespace: '', imports: {} };

export class Pattern {
  readonly snippet: Snippet;
  /** The names of its variables, without `$`. */
  readonly variables: ReadonlySet<string>;
  /** Those of them that are written `...$rest`. */
  readonly restVariables: ReadonlySet<string>;
  private readonly types = new Map<string, DocType>();

  /** `where` limits variables to types, as `{ $user: 'App\\User' }`. Throws a `UsageError` that says what is wrong. */
  constructor(
    readonly text: string,
    where: Readonly<Record<string, string>> = {},
  ) {
    this.snippet = parseSnippet(toBytes(text), 'the pattern');
    const [root] = this.snippet.nodes;
    if (!root) throw new UsageError('the pattern is empty.');
    if (root.kind === 'variable' && !isThis(root))
      throw new UsageError(
        `the pattern ${text} would match every expression. Did the shell expand it? Put it in single quotes.`,
      );
    const nodes = nodesIn(this.snippet);
    this.variables = new Set(
      nodes.flatMap((node) => (isThis(node) ? [] : (variableNameOf(node) ?? []))),
    );
    this.restVariables = new Set(
      nodes.flatMap((node) => restNameOf(listItemsOf(node)?.at(-1)) ?? []),
    );
    for (const [variable, type] of Object.entries(where))
      this.limit(toBytes(variable).replace(/^\$/, ''), type);
  }

  /** The kind of node at which a match starts. */
  get kind(): NodeKind {
    return (this.snippet.nodes[0] as Node).kind;
  }

  /** A file that lacks one of these has no match. An import holds the last part of a name too. */
  get words(): RegExp[] {
    const words = nodesIn(this.snippet).flatMap((node) =>
      node.kind === 'name'
        ? shortName(node.resolved)
        : node.kind === 'identifier' &&
            node.parent?.kind !== 'argument' &&
            variableNameOf(node) === undefined
          ? node.text
          : [],
    );
    return [...new Set(words)].map((word) => new RegExp(word, 'i'));
  }

  /** The classes that it and its types name, with the words that the user wrote. */
  get classNames(): string[] {
    const inCode = nodesIn(this.snippet).flatMap((node) =>
      node.kind === 'name' && node.role === 'class' ? node.resolved : [],
    );
    const inTypes = [...this.types.values()]
      .flatMap(docNamesIn)
      .map(({ text }) => withoutLeadingSeparator(text))
      .filter((name) => !KEYWORD_TYPES.has(foldCase(name)));
    return [...new Set([...inCode, ...inTypes])].filter((name) => !isRelativeClassName(name));
  }

  /** The match that starts at this node, if there is one. */
  match(node: Node, analysis: FileAnalysis): PatternMatch | undefined {
    const match = this.matchSyntax(node, analysis.file, analysis);
    if (!match) return undefined;
    for (const name of this.types.keys()) {
      if (!this.hasType(name, match, analysis.types)) return undefined;
      if (!this.hasType(name, match, analysis.types.guaranteed))
        match.unprovedType ??= `only a docblock gives the type of $${name}`;
    }
    return match;
  }

  /** Like `match`, but it asks for no type. */
  matchSyntax(node: Node, file: PhpFile, analysis?: FileAnalysis): PatternMatch | undefined {
    if (node.kind !== this.kind) return undefined;
    const { nodes: patterns } = this.snippet;
    const siblings: Node[] =
      patterns.length > 1 && node.parent && 'statements' in node.parent
        ? node.parent.statements
        : [node];
    const first = siblings.indexOf(node);
    const nodes = siblings.slice(first, first + patterns.length);
    const matcher = new Matcher(this.snippet.file, file, nodes, analysis);
    return matcher.matchesAll(patterns, nodes) ? matcher.match : undefined;
  }

  private limit(name: string, text: string): void {
    if (!this.variables.has(name))
      throw new UsageError(`the pattern has no variable $${toText(name)} to give a type.`);
    const [tag] = parseDocblock(`/** @return ${toBytes(text)} */`).tags;
    const [type] = tag && tag.description.trim() === '' ? typesOfTag(tag.value) : [];
    if (!type)
      throw new UsageError(`"${text}" is no type. Give one such as App\\User, string or int|null.`);
    this.types.set(name, type);
  }

  private hasType(name: string, { bindings }: PatternMatch, types: FileTypes): boolean {
    const { system } = types;
    const binding = bindings.get(name);
    const wanted = typeOfDoc(this.types.get(name) as DocType, {
      system,
      scope: ANY_SCOPE,
      self: undefined,
      writtenIn: undefined,
      templates: [],
    });
    const operands =
      binding?.kind === 'rest'
        ? binding.items.map(({ value }) => value)
        : binding
          ? [binding.node]
          : [];
    return operands.every((operand) => {
      // Nothing is called on null, so `?User` before an arrow counts as `User`.
      const isReceiver =
        operand.parent && 'isNullsafe' in operand.parent && operand.parent.object === operand;
      const type = isReceiver ? withoutNull(types.of(operand)) : types.of(operand);
      return type.kind !== 'never' && isSupertypeOf(system, wanted, type) === 'yes';
    });
  }
}

/** For a rule: `pattern('is_null($a)').match(node, context)`. */
export function pattern(text: string, where?: Readonly<Record<string, string>>): Pattern {
  return new Pattern(text, where);
}
