import { expect, test } from 'vitest';
import { fill, unindent } from '../../src/report/reference/prose.ts';

test("the source's indentation goes, and that of a nested list stays", () => {
  expect(unindent('One\n    two.\n\n    - a\n      - b\n  ')).toBe('One\ntwo.\n\n- a\n  - b');
});

test('paragraphs and items are filled; code and tables are not', () => {
  const kept = '```php\none two three four\nfive\n```\n\n| a b c d e f g h |\n| b |';
  expect(fill(`one\ntwo \`three four\`\n- five six seven\n- x\n\n${kept}`, 12)).toBe(
    `one two\n\`three four\`\n- five six\n  seven\n- x\n\n${kept}`,
  );
});
