import { expect, test } from 'vitest';
import { joinSections, splitSections } from '../../src/engine/cache/sections.ts';
import { StoredResults } from '../../src/engine/cache/stored-results.ts';

function saved(entries, earlier = new StoredResults()) {
  const parts = joinSections(earlier.encode(new Map(Object.entries(entries))));
  return new StoredResults(splitSections(Buffer.from(new Uint8Array(Buffer.concat(parts)).buffer)));
}

test.each([1, 100])('%i changed keys drop just the results that rest on them', (count) => {
  const stored = saved({
    none: { result: undefined, keys: [] },
    'two\nlines': { result: 'é', keys: ['file:a', 'paths::x'] },
    other: { result: [1], keys: ['file:b'] },
  });
  const changed = Array.from({ length: count }, (_, index) => `file:${index || 'a'}`);
  expect(stored.invalidate(new Set(changed))).toEqual(['two\nlines']);
  const next = saved({ added: { result: 2, keys: ['file:b'] } }, stored);
  expect(['none', 'two\nlines', 'other', 'added'].map((name) => next.find(name))).toEqual([
    {},
    undefined,
    { result: [1] },
    { result: 2 },
  ]);
  expect(next.patternKeys).toEqual(['paths::x']);
  expect(next.invalidate(new Set(['file:b']))).toEqual(['other', 'added']);
});

test('names with one hash are not taken for each other', () => {
  expect(saved({ liquid: { result: 2, keys: [] } }).find('costarring')).toBeUndefined();
});

test.each([
  ['costarring', 'liquid'],
  ['liquid', 'costarring'],
])('%s is kept, and named when it goes, though %s has its hash', (name, other) => {
  const first = saved({
    costarring: { result: 'costarring', keys: ['file:costarring'] },
    liquid: { result: 'liquid', keys: ['file:liquid'] },
  });
  const stored = saved({}, first);
  expect(stored.find(name)).toEqual({ result: name });
  expect(stored.invalidate(new Set([`file:${name}`]))).toEqual([name]);
  expect([stored.find(name), stored.find(other)]).toEqual([undefined, { result: other }]);
});
