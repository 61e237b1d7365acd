import { describe, expect, test } from 'vitest';
import { DocblockEditor } from '../../src/editing/docblock-edits.ts';
import { splice } from '../../src/editing/splice.ts';
import { parsePhp } from '../../src/syntax/parse.ts';

/** Removes every `@gone`, and every `@param` of `$gone`. */
function withoutTags(code: string, keepDescriptions = false): string {
  const file = parsePhp('a.php', `<?php\n${code}`);
  const tags = file.comments
    .flatMap((comment) => file.docblock(comment).tags)
    .filter((tag) => file.textOf(tag).includes('gone'));
  const edits = new DocblockEditor(file).removeTags(tags, { keepDescriptions });
  const rendered = edits.map((edit) => ({ ...edit, text: edit.pieces?.join('') ?? '' }));
  return splice(file.text, rendered).slice('<?php\n'.length);
}

describe.each(['\n', '\r\n'])('with lines that end in %j', (ending) => {
  const ended = (text: string) => text.replaceAll('\n', ending);

  test.each([
    ['/** @gone why */\nf();', 'f();'],
    ['f(/** @gone */ 1);', 'f(1);'],
    ['\t/**\n\t *\n\t * @gone\n\t * why\n\t **/\n\tf();', '\tf();'],
    ['/**\n * Text.\n *\n * @gone\n */', '/**\n * Text.\n */'],
    [
      '/**\n * Text.\n *\n * @gone a\n *\n *   b\n * @kept\n */',
      '/**\n * Text.\n *\n * @kept\n */',
    ],
    ['/**\n * @a\n *\n * @gone\n *\n * @b\n */', '/**\n * @a\n *\n * @b\n */'],
    ['/**\n * @gone\n *\n * @b\n *\n *\n * @c\n */', '/**\n * @b\n *\n *\n * @c\n */'],
    ['/** @gone\n * @kept */', '/**\n * @kept */'],
    ['/** @kept\n * @gone */', '/** @kept\n */'],
    ['/** @param int $gone @return int */', '/** @return int */'],
    ['/** @return int @param int $gone */', '/** @return int */'],
    ['/**\n * d\xc3\xa0 \n * @gone\n */', '/**\n * d\xc3\xa0 \n */'],
  ])('removes tags from %j', (before, after) => {
    expect(withoutTags(ended(before))).toBe(ended(after));
  });

  test.each([
    ['/** @gone */\nf();', 'f();'],
    ['/** @gone voil\xc3\xa0 */', '/** voil\xc3\xa0 */'],
    ['/**\n * Text.\n *\n * @gone a\n *   b\n */', '/**\n * Text.\n *\n * a\n * b\n */'],
    ['/**\n * @kept\n * @gone why\n */', '/**\n * why\n * @kept\n */'],
    ['/** @kept\n * @gone why\n */', '/** why\n * @kept\n */'],
  ])('keeps the description in %j', (before, after) => {
    expect(withoutTags(ended(before), true)).toBe(ended(after));
  });
});
