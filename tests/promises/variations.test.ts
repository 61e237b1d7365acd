/** Every fixture with a fix, written in other ways. */
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splice } from '../../src/fixing/splice.ts';
import { findFixtures, readFixture } from '../../src/testing/fixture.ts';
import { fixedFiles } from '../../src/testing/run-fixture.ts';
import { fuzzSettings } from '../fuzz-settings.ts';
import { EQUIVALENT, EXACT, meaningOf, withComments } from './variations.ts';

const options = fuzzSettings(11, 40);

const isVaried = ({ path }) =>
  /(?<!\.blade)\.(?:php|module)$/.test(path) && !path.startsWith('vendor/');
const fixtures = findFixtures(fileURLToPath(new URL('../../fixtures', import.meta.url)))
  .map(readFixture)
  .filter(
    ({ files, directives }) =>
      directives.reformat === undefined &&
      files.some((file) => file.after !== undefined && isVaried(file)),
  );

function varied(fixture, vary) {
  const files = fixture.files.map((file) => {
    const [before, after] = isVaried(file)
      ? [file.before, file.after ?? file.before].map(vary)
      : [];
    return before && after ? { ...file, before, after } : file;
  });
  return { ...fixture, files };
}

/** A sample of the fixtures in a plain run, and all of them in a long one. */
async function forFixtures(check) {
  const indexes = fc.sample(
    fc.shuffledSubarray([...fixtures.keys()], {
      minLength: Math.min(options.numRuns, fixtures.length),
    }),
    { seed: options.seed, numRuns: 1 },
  )[0];
  for (const index of indexes.slice(0, options.numRuns))
    await check(fixtures[index], `${fixtures[index].rule}/${fixtures[index].name}`);
}

test.each(Object.entries(EXACT))('with %s, a fix gives the same bytes', (_, vary) =>
  forFixtures(async (fixture, name) => {
    const variant = varied(fixture, vary);
    const result = await fixedFiles(variant);
    for (const { path, before, after } of variant.files.filter(isVaried))
      expect.soft(result.get(path), name).toBe(after ?? before);
  }),
);

test.each(Object.entries(EQUIVALENT))('with %s, a fix gives the same program', (_, vary) =>
  forFixtures(async (fixture, name) => {
    const files = fixture.files.map((file) => ({
      ...file,
      before: (isVaried(file) && vary(file.before)) || file.before,
    }));
    const result = await fixedFiles({ ...fixture, files });
    for (const { path, before, after } of fixture.files.filter(isVaried)) {
      expect.soft(meaningOf(result.get(path)), name).toEqual(meaningOf(after ?? before));
    }
  }),
);

test('comments between tokens survive, and a fix around them is the same or is refused', () =>
  forFixtures(async (fixture, name) => {
    const [choices] = fc.sample(fc.infiniteStream(fc.nat(5)), { seed: options.seed, numRuns: 1 });
    const commented = (file) =>
      isVaried(file) ? withComments(file.before, () => choices.next().value === 0) : file.before;
    const files = fixture.files.map((file) => ({ ...file, before: commented(file) }));
    const result = await fixedFiles({ ...fixture, files });
    // With the comments out of the way again, whatever they held back must now be fixed.
    const bare = files.map((file) => ({
      ...file,
      before: result.get(file.path).replace(/\/\* note \d+ \*\//g, ''),
    }));
    const finished = await fixedFiles({ ...fixture, files: bare });
    for (const [index, { path, before, after }] of fixture.files.entries()) {
      if (!isVaried({ path })) continue;
      const notes = (text) => (text.match(/note \d+/g) ?? []).sort();
      // Removing a member removes the comments in it.
      if (!fixture.rule.startsWith('dead-code/'))
        expect.soft(notes(result.get(path)), name).toEqual(notes(files[index].before));
      expect.soft(meaningOf(finished.get(path)), name).toEqual(meaningOf(after ?? before));
    }
  }));

test('edits change no byte outside their ranges', () => {
  const bytes = fc.string({ unit: fc.nat(255).map((code) => String.fromCharCode(code)) });
  const parts = fc.array(fc.record({ kept: bytes, old: bytes.filter(Boolean), text: bytes }));
  fc.assert(
    fc.property(parts, bytes, (list, tail) => {
      let offset = 0;
      const edits = list.map(({ kept, old, text }) => {
        const start = offset + kept.length;
        offset = start + old.length;
        return { start, end: offset, text };
      });
      const join = (field) => list.map((part) => part.kept + part[field]).join('') + tail;
      expect(splice(join('old'), edits.reverse())).toBe(join('text'));
    }),
    { seed: options.seed, numRuns: 300 },
  );
});
