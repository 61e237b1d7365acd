/** Walks down the tree. */
import type { Node, NodeKind, NodeOf } from './nodes.ts';

type ChildKeys = { [Kind in NodeKind]: readonly (keyof NodeOf<Kind>)[] };

const PREAMBLE = ['attributeGroups', 'modifiers'] as const;

/** The fields of each kind that hold nodes, in the order of the source. */
const CHILD_KEYS: ChildKeys = {
  program: ['statements'],
  namespace: ['name', 'statements'],
  use: ['prefix', 'items'],
  useItem: ['path', 'alias'],
  name: [],
  identifier: [],
  modifier: [],
  keywordType: [],
  nullableType: ['type'],
  unionType: ['types'],
  intersectionType: ['types'],
  attribute: ['name', 'arguments'],
  attributeGroup: ['attributes'],
  parameter: [...PREAMBLE, 'type', 'name', 'default', 'hooks'],
  function: [...PREAMBLE, 'name', 'parameters', 'returnType', 'body'],
  class: [...PREAMBLE, 'name', 'arguments', 'backingType', 'extends', 'interfaces', 'members'],
  method: [...PREAMBLE, 'name', 'parameters', 'returnType', 'body'],
  propertyList: [...PREAMBLE, 'type', 'properties', 'hooks'],
  property: ['name', 'default'],
  hook: [...PREAMBLE, 'name', 'parameters', 'body'],
  constantList: [...PREAMBLE, 'type', 'constants'],
  constant: ['name', 'value'],
  enumCase: [...PREAMBLE, 'name', 'value'],
  traitUse: ['traits', 'adaptations'],
  traitAlias: ['trait', 'method', 'modifier', 'alias'],
  traitPrecedence: ['trait', 'method', 'insteadOf'],
  block: ['statements'],
  expressionStatement: ['expression'],
  echo: ['expressions'],
  global: ['expressions'],
  unset: ['expressions'],
  if: ['condition', 'body', 'alternate'],
  while: ['condition', 'body'],
  doWhile: ['body', 'condition'],
  for: ['initializers', 'conditions', 'steps', 'body'],
  foreach: ['subject', 'key', 'value', 'body'],
  switch: ['subject', 'cases'],
  switchCase: ['test', 'statements'],
  return: ['value'],
  break: ['value'],
  continue: ['value'],
  try: ['body', 'catches', 'finally'],
  catch: ['types', 'variable', 'body'],
  static: ['variables'],
  staticVariable: ['variable', 'value'],
  declare: ['directives', 'body'],
  goto: ['name'],
  label: ['name'],
  inlineHtml: [],
  haltCompiler: [],
  emptyStatement: [],
  variable: [],
  int: [],
  float: [],
  string: [],
  magicConstant: [],
  interpolation: ['parts'],
  shellCommand: ['parts'],
  constantFetch: ['name'],
  array: ['items'],
  arrayItem: ['key', 'value'],
  indexFetch: ['target', 'index'],
  propertyFetch: ['object', 'name'],
  staticPropertyFetch: ['class', 'name'],
  classConstantFetch: ['class', 'name'],
  argumentList: ['items'],
  argument: ['name', 'value'],
  call: ['callee', 'arguments'],
  methodCall: ['object', 'name', 'arguments'],
  staticCall: ['class', 'name', 'arguments'],
  new: ['class', 'arguments'],
  closure: [...PREAMBLE, 'parameters', 'uses', 'returnType', 'body'],
  closureUse: ['variable'],
  arrowFunction: [...PREAMBLE, 'parameters', 'returnType', 'body'],
  assignment: ['target', 'value'],
  binary: ['left', 'right'],
  unary: ['operand'],
  update: ['operand'],
  cast: ['operand'],
  ternary: ['condition', 'consequent', 'alternate'],
  instanceof: ['operand', 'class'],
  match: ['subject', 'arms'],
  matchArm: ['conditions', 'value'],
  isset: ['operands'],
  clone: ['operand'],
  print: ['operand'],
  throw: ['operand'],
  yieldFrom: ['operand'],
  include: ['operand'],
  eval: ['operand'],
  empty: ['operand'],
  dynamicVariable: ['operand'],
  exit: ['arguments'],
  yield: ['key', 'value'],
};

/** The names of a node's fields that hold other nodes. */
export function childKeysOf(kind: NodeKind): readonly string[] {
  return CHILD_KEYS[kind] as readonly string[];
}

export const NODE_KINDS = Object.keys(CHILD_KEYS);

const KINDS = new Map(
  NODE_KINDS.map((kind, id) => [kind, { id, childKeys: childKeysOf(kind as NodeKind) }]),
);

/** The kind's position in `NODE_KINDS`, or -1. */
export function idOfKind(kind: string): number {
  return KINDS.get(kind)?.id ?? -1;
}

/**
 * All the nodes of a tree, parents first, each with `idOfKind`. Nodes have many shapes, so reading
 * `kind` from each is several times slower than going through these numbers.
 */
export function listTree(root: Node): { nodes: Node[]; kindIds: number[] } {
  const nodes: Node[] = [];
  const kindIds: number[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { id, childKeys } = KINDS.get(node.kind) as { id: number; childKeys: readonly string[] };
    nodes.push(node);
    kindIds.push(id);
    if (childKeys.length > 0) pushChildrenReversed(node, pending, childKeys);
  }
  return { nodes, kindIds };
}

type Fields = Record<string, Node | (Node | null)[] | null>;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  pushChildrenReversed(node, children);
  return children.reverse();
}

/**
 * A node and all the nodes below it, parents first, in the order of the source. It skips the
 * children of a node for which `entersNode` is false. There is no recursion, since a chain of
 * operators or calls can be deep enough to overflow the stack.
 */
export function descendantsOf(root: Node, entersNode?: (node: Node) => boolean): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (!entersNode || node === root || entersNode(node)) pushChildrenReversed(node, pending);
  }
  return nodes;
}

/** Also sets each child's `parent`, so that the parser needs no separate pass for that. */
function pushChildrenReversed(node: Node, stack: Node[], keys = childKeysOf(node.kind)): void {
  for (let keyIndex = keys.length - 1; keyIndex >= 0; keyIndex--) {
    const field = (node as unknown as Fields)[keys[keyIndex] as string];
    if (!field) continue;
    if (!Array.isArray(field)) {
      field.parent = node;
      stack.push(field);
      continue;
    }
    for (let index = field.length - 1; index >= 0; index--) {
      const child = field[index];
      if (!child) continue;
      child.parent = node;
      stack.push(child);
    }
  }
}
