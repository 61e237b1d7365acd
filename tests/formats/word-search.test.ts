import { expect, test } from 'vitest';
import { wordsOutsideComments } from '#formats';
import { SourceText } from '#syntax';

const inUtf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1');

test.each([
  ['a.yml', 'One: 1 # Two\n# Three: One', 'One'],
  ['a.yaml', "a: ['x # One', x#Two] # Four\nb: |\n  # Three\n", 'One Two Three'],
  ['a.yaml', 'a: [!php/const:One::Two , NULL] # Three', 'One Two NULL'],
  ['a.yaml', 'a: "\\x4Fne"', 'One'],
  ['a.neon.dist', '- One(Two: Yes)::Three # Four', 'One Two Yes Three'],
  [
    'a.xml',
    '<One Two="Three"><!-- <Five/> --><![CDATA[<!-- Four -->]]></One>',
    'One Two Three Four',
  ],
  ['a.xml', '<a>&#79;ne</a>', 'One'],
  // No word is lost where the parser cannot tell what a comment is.
  ['a.yml', 'One: [ # Two', 'One Two'],
  ['a.yml', 'a: One\n---\nb: Two # Three', 'One Two Three'],
  ['a.xml', '<One><!-- Two', 'One Two'],
  ['a.xml', inUtf16('<One/>'), 'One'],
  ['a.twig', '# One', 'One'],
])('%s with %j has %s', (path, bytes, expected) => {
  const findCapitalized = (text: string) => text.match(/\b(?!CDATA)[A-Z]\w+/g) ?? [];
  const words = wordsOutsideComments(new SourceText(path, bytes), findCapitalized);
  expect([...words].join(' ')).toBe(expected);
});
