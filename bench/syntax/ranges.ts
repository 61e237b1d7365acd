/** Describes our nodes as judge.php describes those of nikic/php-parser. */
import type { Node } from '../../src/syntax/nodes.ts';
import type { PhpFile } from '../../src/syntax/php-file.ts';

const KINDS_BY_GROUP = {
  call: 'call methodCall staticCall new',
  type: 'name keywordType nullableType unionType intersectionType',
  expression: `variable int float interpolation shellCommand constantFetch magicConstant array
    indexFetch propertyFetch staticPropertyFetch classConstantFetch closure arrowFunction assignment
    binary unary update cast ternary instanceof match isset clone print throw yieldFrom include eval
    empty dynamicVariable exit yield`,
};

const GROUPS = new Map(
  Object.entries(KINDS_BY_GROUP).flatMap(([group, kinds]) =>
    kinds.split(/\s+/).map((kind) => [kind, group]),
  ),
);

export function describeNodes(file: PhpFile): Set<string> {
  return new Set(file.nodes.map(describe));
}

function describe(node: Node): string {
  const range = `${GROUPS.get(node.kind) ?? node.kind} ${node.start} ${node.end}`;
  if (node.kind !== 'string') return range;
  return `${range} ${Buffer.from(node.value, 'latin1').toString('hex')}`;
}
