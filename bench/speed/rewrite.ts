/** `phplx rewrite` beside ast-grep, each previewing `is_null($a)` to `$a === null`. Usage: tsx bench/speed/rewrite.ts LARAVEL AST-GREP */
import { realpathSync } from 'node:fs';
import { inTurns, measure, PHPLX } from './measure.ts';

const [root, astGrep] = process.argv.slice(2).map((path) => realpathSync(path));
if (!root || !astGrep) throw new Error('Usage: tsx bench/speed/rewrite.ts LARAVEL AST-GREP');

const { ours, theirs } = inTurns(5, {
  ours: () => measure(root, [...PHPLX, 'rewrite', 'is_null($a)', '$a === null', '--dry-run']),
  theirs: () =>
    measure(root, [astGrep, 'run', '-l', 'php', '-p', 'is_null($A)', '-r', '$A === null', 'src']),
});
console.log(
  `phplx ${ours.seconds.toFixed(2)} s, ast-grep ${theirs.seconds.toFixed(2)} s: ${(ours.seconds / theirs.seconds).toFixed(1)} times its time`,
);
