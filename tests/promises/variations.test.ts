/** Every fixture with a fix, written in other ways. */
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILT_IN_PACKS } from '#packs';
import { splice } from '../../src/editing/splice.ts';
import { findFixtures, readFixture } from '../../src/testing/fixture.ts';
import { fixedFiles } from '../../src/testing/run-fixture.ts';
import { fuzzSettings } from '../fuzz-settings.ts';
import {
  COMMENTS,
  EQUIVALENT,
  EXACT,
  hasCommentInGlobalCall,
  meaningOf,
  withComments,
  withoutNotes,
} from './variations.ts';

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

/** PHPUnit ends an annotation only at a line feed, and knows its attributes only in their own letter case. */
function isReadOtherwise({ rule }, vary) {
  const isLoneCr = vary === EXACT['a lone CR'];
  return (
    rule.startsWith('migrate/phpunit-') && (isLoneCr || vary === EQUIVALENT['another letter case'])
  );
}

/** Of the fixtures that `vary` changes: a sample in a plain run, and all of them in a long one. */
async function forFixtures(vary, check) {
  const [shuffled] = fc.sample(fc.shuffledSubarray(fixtures, { minLength: fixtures.length }), {
    seed: options.seed,
    numRuns: 1,
  });
  const isChanged = (file) =>
    file.after !== undefined &&
    isVaried(file) &&
    (vary(file.before) ?? file.before) !== file.before;
  let count = 0;
  for (const fixture of shuffled) {
    if (!fixture.files.some(isChanged) || isReadOtherwise(fixture, vary)) continue;
    await check(fixture, `${fixture.rule}/${fixture.name}`);
    if (++count === options.numRuns) break;
  }
  expect(count).toBeGreaterThanOrEqual(20);
}

test.each(Object.entries(EXACT))('with %s, a fix gives the same bytes', (_, vary) =>
  forFixtures(vary, async (fixture, name) => {
    const variant = varied(fixture, vary);
    const result = await fixedFiles(variant, BUILT_IN_PACKS);
    for (const { path, before, after } of variant.files.filter(isVaried))
      expect.soft(result.get(path), name).toBe(after ?? before);
  }),
);

test.each(Object.entries(EQUIVALENT))('with %s, a fix gives the same program', (_, vary) =>
  forFixtures(vary, async (fixture, name) => {
    const files = fixture.files.map((file) => ({
      ...file,
      before: (isVaried(file) && vary(file.before)) || file.before,
    }));
    const result = await fixedFiles({ ...fixture, files }, BUILT_IN_PACKS);
    for (const { path, before, after } of fixture.files.filter(isVaried)) {
      expect.soft(meaningOf(result.get(path)), name).toEqual(meaningOf(after ?? before));
    }
  }),
);

/** One of its fixes shapes the constructor for the next, so in another order they end otherwise. */
const INJECTION = 'drupal/global-call';

test.each(Object.entries(COMMENTS))(
  '%s comments between tokens survive, and a fix around them is the same or is refused',
  (_, spell) =>
    forFixtures(
      (text) => withComments(text, spell, () => true),
      async (fixture, name) => {
        const [choices] = fc.sample(fc.infiniteStream(fc.nat(5)), {
          seed: options.seed,
          numRuns: 1,
        });
        const chooses = () => choices.next().value === 0;
        // A fix may copy code, with its comments, from another file, so each note names its own.
        const commented = (file, index) =>
          isVaried(file)
            ? withComments(file.before, (count) => spell(`${index}_${count}`), chooses)
            : file.before;
        const files = fixture.files.map((file, index) => ({
          ...file,
          before: commented(file, index),
        }));
        const result = await fixedFiles({ ...fixture, files }, BUILT_IN_PACKS);
        // With the comments out of the way again, whatever they held back must now be fixed.
        const bare = files.map((file) => ({
          ...file,
          before: withoutNotes(result.get(file.path)),
        }));
        const finished = await fixedFiles({ ...fixture, files: bare }, BUILT_IN_PACKS);
        const wasHeldBack =
          fixture.rule === INJECTION &&
          files.some((file) => isVaried(file) && hasCommentInGlobalCall(result.get(file.path)));
        for (const [index, { path, before, after }] of fixture.files.entries()) {
          if (!isVaried({ path })) continue;
          const notes = (text) => (text.match(new RegExp(`note ${index}_\\d+`, 'g')) ?? []).sort();
          // Removing a member removes the comments in it.
          if (!fixture.rule.startsWith('dead-code/'))
            expect.soft(notes(result.get(path)), name).toEqual(notes(files[index].before));
          if (wasHeldBack) continue;
          expect.soft(meaningOf(finished.get(path)), name).toEqual(meaningOf(after ?? before));
        }
      },
    ),
);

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
