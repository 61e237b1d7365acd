import { expect, test } from 'vitest';
import { parsePhp } from '../../src/syntax/parse.ts';
import { enclosing, enclosingClass, enclosingFunction } from '../../src/syntax/queries.ts';

test('every link of a long chain knows what encloses it, also when asked again', () => {
  const chain = Array(100).fill('$a').join(' . ');
  const code = `<?php class A { function m() { ${chain} . new class(${chain}) {} . ${chain}; } }`;
  const file = parsePhp('a.php', code);
  const variables = file.nodesOf('variable');
  expect(variables).toHaveLength(300);
  for (const node of [...variables.toReversed(), ...variables]) {
    expect(enclosingFunction(node)).toBe(file.nodesOf('method')[0]);
    expect(enclosingClass(node)).toBe(file.declarations[0]);
    expect(enclosing(node, 'binary')).toBe(node.parent);
  }
});
