import { expect, test } from 'vitest';
import { ANY_FILE } from '../../src/project/dependencies.ts';
import { Sources } from '../../src/project/sources.ts';
import { phpFilesAccessing, phpFilesWithWord } from '../../src/types/word-search.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';

const FILES = {
  'a.php': '<?php $x->send();',
  'b.php': '<?php $x->sender(); $send = 1;',
  'c.php': '<?php $x-> /* now */ SEND; $x->/* now */ send;',
  'd.php': '<?php resend();',
};

function sourcesAfter(searches: number): Sources {
  const sources = new Sources(projectIn(sandboxOf(FILES)), [...Object.keys(FILES), 'gone.php']);
  for (let count = 0; count < searches; count++) phpFilesWithWord(sources, `other${count}`);
  return sources;
}

test.each([0, 100])('after %i searches, a word is found in the text as it now stands', (count) => {
  const sources = sourcesAfter(count);
  expect(phpFilesWithWord(sources, 'Send')).toEqual(['a.php', 'b.php', 'c.php', 'gone.php']);
  expect(phpFilesAccessing(sources, 'send')).toEqual(['a.php', 'c.php', 'gone.php']);
  sources.replace('a.php', '<?php');
  sources.replace('d.php', '<?php send();');
  expect(phpFilesWithWord(sources, 'send')).toEqual(['b.php', 'c.php', 'd.php', 'gone.php']);
});

test('an answer from the index is noted', () => {
  const sources = sourcesAfter(100);
  const { keys } = sources.dependencies.track(() => phpFilesWithWord(sources, 'send'));
  expect(keys).toContain(ANY_FILE);
});
