/**
 * Types into one file through the language server, and reports the delay of the findings and the server's memory.
 * Usage, on Linux: tsx bench/editor/typing.ts PROJECT FILE [EDITS]
 */
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { startEditor } from '../../tests/lsp/editor.ts';
import { PHPLX } from '../speed/measure.ts';

const [folder = '', path = '', edits = '10000'] = process.argv.slice(2);
const root = realpathSync(folder);
const text = readFileSync(join(root, path), 'utf8');
const editor = await startEditor(PHPLX[1] as string, root);
const megabytes = () =>
  Math.round(
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${editor.server.pid}/status`, 'utf8'))?.[1]) /
      1024,
  );
const end = text.lastIndexOf('}');
const delays: number[] = [];
const memory: number[] = [];
for (let edit = 0; edit < Number(edits); edit++) {
  // A new method, letter by letter, so that most texts do not parse. Every other text is whole.
  const method = `public function typed${edit}(int $id) { return $this->other($id); }\n`;
  const typed = edit % 2 === 0 ? method : method.slice(0, edit % method.length);
  const start = performance.now();
  await editor.type(path, text.slice(0, end) + typed + text.slice(end));
  delays.push(performance.now() - start);
  if ((edit + 1) % (Number(edits) / 10) === 0) memory.push(megabytes());
}
editor.server.kill();
const median = (parity: number) =>
  delays
    .filter((_, edit) => edit % 2 === parity)
    .sort((first, second) => first - second)
    [delays.length >> 2]?.toFixed(0);
console.log(
  `First findings after ${delays[0]?.toFixed(0)} ms. Median ${median(0)} ms for whole code, ${median(1)} ms for half-typed.`,
);
console.log(`Memory after each tenth of the edits, in MB: ${memory.join(', ')}`);
