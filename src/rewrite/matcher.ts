/** Compares a pattern with code by meaning: layout, quotes, imports and the letter case of names do not count. */

import type { FileAnalysis } from '#analysis';
import type { Expression, Identifier, Name, Node, PhpFile } from '#syntax';
import { childKeysOf, enclosingClass, foldCase, keywordValue, sameName } from '#syntax';
import type { PatternMatch } from './bindings.ts';
import { parametersOfCall } from './bindings.ts';
import type { ListItem } from './snippet.ts';
import { listItemsOf, restNameOf, variableNameOf } from './snippet.ts';

/** Fields that say how code is written or where it stands, or that only repeat a child. */
const IGNORED_FIELDS = new Set([
  'kind',
  'start',
  'end',
  'parent',
  'chainTop',
  'doc',
  'parameterList',
  'braces',
  'header',
  'fullName',
  'isNullsafe',
]);

/** What names resolve against. Without it they are compared as they are written out in full. */
type Knowledge = FileAnalysis | undefined;

/** Whether two nodes of one kind agree in all but their children, as two `+` operations do. */
export function haveSameFields(first: Node, second: Node): boolean {
  if (first.kind !== second.kind) return false;
  const children = childKeysOf(first.kind);
  return Object.entries(first).every(
    ([key, value]) =>
      IGNORED_FIELDS.has(key) || children.includes(key) || value === Reflect.get(second, key),
  );
}

export class Matcher {
  readonly match: PatternMatch;
  /** While this is set, the pattern's side is code too, and its variables stand for themselves. */
  private isLiteral = false;

  constructor(
    private patternFile: PhpFile,
    private readonly file: PhpFile,
    nodes: Node[],
    private readonly analysis: Knowledge,
  ) {
    this.match = { nodes, bindings: new Map(), occurrences: new Map() };
  }

  matchesAll(patterns: readonly (Node | null)[], nodes: readonly (Node | null)[]): boolean {
    return (
      patterns.length === nodes.length &&
      patterns.every((pattern, index) => this.matches(pattern, nodes[index] as Node | null))
    );
  }

  private matches(pattern: Node | null, node: Node | null): boolean {
    if (!pattern || !node) return isEmptyArguments(pattern) && isEmptyArguments(node);
    const variable = this.isLiteral ? undefined : variableNameOf(pattern);
    if (variable !== undefined && variable !== 'this') return this.bind(variable, pattern, node);
    if (pattern.kind === 'block' || node.kind === 'block')
      return this.matchesAll(statementsOf(pattern), statementsOf(node));
    if (pattern.kind === 'name') return node.kind === 'name' && this.isSameName(pattern, node);
    if (pattern.kind === 'identifier')
      return node.kind === 'identifier' && isSameIdentifier(pattern, node);
    if (
      !haveSameFields(pattern, node) ||
      !this.haveSameSpelling(pattern, node) ||
      !this.matchesNullsafe(pattern, node)
    )
      return false;
    const [patternItems, items] = [listItemsOf(pattern), listItemsOf(node)];
    if (patternItems && items) return this.matchesList(pattern, patternItems, node, items);
    return childKeysOf(pattern.kind).every((key) => {
      const [expected, actual] = [Reflect.get(pattern, key), Reflect.get(node, key)];
      return Array.isArray(expected)
        ? this.matchesAll(expected, actual)
        : this.matches(expected, actual);
    });
  }

  private bind(name: string, pattern: Node, node: Node): boolean {
    const isParameter = pattern.kind === 'identifier' && node.kind === 'identifier';
    if (
      !isParameter &&
      (node.kind === 'name' || node.kind === 'identifier' || node.kind === 'class')
    )
      return false;
    // The plain text between the variables of a string is no expression of its own.
    if (node.kind === 'string' && node.parent?.kind === 'interpolation') return false;
    const operand = (
      isParameter ? { ...node, kind: 'variable', name: node.text } : node
    ) as Expression;
    const earlier = this.match.bindings.get(name);
    if (!isParameter) this.match.occurrences.set(node, name);
    if (!earlier) this.match.bindings.set(name, { kind: 'operand', node: operand });
    return !earlier || (earlier.kind === 'operand' && this.isSameCode([earlier.node], [operand]));
  }

  private isSameCode(first: readonly Node[], second: readonly Node[]): boolean {
    const { patternFile } = this;
    [this.isLiteral, this.patternFile] = [true, this.file];
    const isSame = this.matchesAll(first, second);
    [this.isLiteral, this.patternFile] = [false, patternFile];
    return isSame;
  }

  /** The tree does not tell `require` from `include`, and rounds a very large integer. */
  private haveSameSpelling(pattern: Node, node: Node): boolean {
    if (
      pattern.kind !== 'include' &&
      (pattern.kind !== 'int' || Number.isSafeInteger(pattern.value))
    )
      return true;
    const firstWord = (file: PhpFile, at: Node) =>
      foldCase(/^\w+/.exec(file.textOf(at))?.[0] ?? '');
    return firstWord(this.patternFile, pattern) === firstWord(this.file, node);
  }

  /** `->` in a pattern matches `?->` too, and the match remembers where. */
  private matchesNullsafe(pattern: Node, node: Node): boolean {
    if (
      !('isNullsafe' in pattern && 'isNullsafe' in node) ||
      pattern.isNullsafe === node.isNullsafe
    )
      return true;
    if (pattern.isNullsafe || this.isLiteral) return false;
    const isOnlyOne = this.match.nullsafeAfter === undefined;
    this.match.nullsafeAfter =
      isOnlyOne && pattern.object.kind === 'variable' ? pattern.object.name : null;
    return true;
  }

  private isSameName(pattern: Name, name: Name): boolean {
    if (pattern.role !== name.role) return false;
    const [expected, actual] = [pattern, name].map((each) =>
      this.meaningOf(each, each === name || this.isLiteral),
    );
    return (
      pattern.resolved === name.resolved ||
      (actual as string[]).some((each) => (expected as string[]).includes(each))
    );
  }

  /** The full names that a name may stand for. A bare function that nothing declares may be either. */
  private meaningOf(name: Name, isInCode: boolean): string[] {
    const { role, resolved, fallback } = name;
    const symbols = isInCode ? this.analysis?.symbols : undefined;
    if (role === 'class')
      return [
        foldCase(
          resolved === 'self' && isInCode ? (enclosingClass(name)?.fullName ?? resolved) : resolved,
        ),
      ];
    const keyword = name.parent?.kind === 'constantFetch' ? keywordValue(name.parent) : undefined;
    if (keyword !== undefined) return [String(keyword)];
    const isShadowed =
      fallback &&
      (role === 'function' ? symbols?.findFunction(resolved) : symbols?.findConstant(resolved));
    const names = fallback && !isShadowed ? [resolved, fallback] : [resolved];
    return role === 'function' ? names.map(foldCase) : names;
  }

  private matchesList(
    patternList: Node,
    patterns: ListItem[],
    list: Node,
    items: ListItem[],
  ): boolean {
    const restName = this.isLiteral ? undefined : restNameOf(patterns.at(-1));
    const fixed = restName === undefined ? patterns : patterns.slice(0, -1);
    const hasNames = [...fixed, ...items].some((item) => item.kind === 'argument' && item.name);
    const parameters =
      hasNames && this.analysis && list.parent
        ? parametersOfCall(this.analysis, list.parent)
        : undefined;
    const keyOf = (item: ListItem, index: number) => {
      const name = item.kind === 'argument' ? item.name?.text : undefined;
      const position = parameters?.findIndex((parameter) => parameter.name === name) ?? -1;
      return name === undefined ? index : position < 0 ? name : position;
    };
    const left = new Map(items.map((item, index) => [keyOf(item, index), item]));
    for (const [index, pattern] of fixed.entries()) {
      const item = left.get(keyOf(pattern, index));
      left.delete(keyOf(pattern, index));
      const isMatch =
        item &&
        (patternList.kind === 'array'
          ? this.matches(pattern, item)
          : pattern.isSpread === item.isSpread && this.matches(pattern.value, item.value));
      if (!isMatch) return false;
    }
    if (restName === undefined) return left.size === 0;
    const rest = [...left.values()];
    for (const { value } of rest) this.match.occurrences.set(value, restName);
    const earlier = this.match.bindings.get(restName);
    if (earlier) return earlier.kind === 'rest' && this.isSameCode(earlier.items, rest);
    const positions = [...left.keys()].map((key) =>
      typeof key === 'number' ? key - fixed.length : undefined,
    );
    this.match.bindings.set(restName, { kind: 'rest', items: rest, positions });
    return true;
  }
}

/** `new A` is `new A()`. */
function isEmptyArguments(node: Node | null): boolean {
  return (
    !node || (node.kind === 'argumentList' && node.items.length === 0 && !node.isFirstClassCallable)
  );
}

function statementsOf(node: Node): Node[] {
  return node.kind === 'block' ? node.statements : [node];
}

/** Methods and `::class` ignore letter case. Properties, constants and the names of arguments do not. */
function isSameIdentifier(pattern: Identifier, { text, parent }: Identifier): boolean {
  const ignoresCase =
    parent?.kind === 'methodCall' ||
    parent?.kind === 'staticCall' ||
    (parent?.kind === 'classConstantFetch' && sameName(text, 'class'));
  return ignoresCase ? sameName(pattern.text, text) : pattern.text === text;
}
