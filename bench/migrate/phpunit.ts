/**
 * Lets PHPUnit 10 or 11 judge `phplx migrate` on a copy of a project, and counts what `--unsafe` leaves.
 * Usage: tsx bench/migrate/phpunit.ts PROJECT FOLDER
 */
import { differences, ProjectCopy, printLeft, printVerdict } from './project-copy.ts';

const [original, folder] = process.argv.slice(2);
if (!original || !folder) throw new Error('Usage: tsx bench/migrate/phpunit.ts PROJECT FOLDER');

const project = new ProjectCopy(original);
const files = project
  .output(['find', folder, '-name', '*Test.php', '-not', '-path', '*/Fixtures/*'], [0])
  .split('\n')
  .filter(Boolean)
  .sort();
const metadata = () => project.ask('../../tests/migrate/judges/describe-tests.php', ...files);
const listOfTests = () =>
  project
    .output(['php', '-d', 'memory_limit=-1', 'vendor/bin/phpunit', '--list-tests'], [0, 1])
    .split('\n')
    .filter((line) => line.startsWith(' - '));

const before = { metadata: metadata(), tests: listOfTests() };
// A provider of random data gives other data each time, whatever names it.
const again = metadata();
const unstable = Object.keys(again).filter(
  (test) => differences(before.metadata[test], again[test]).length > 0,
);
const stablePart = (tests: object) =>
  Object.fromEntries(Object.entries(tests).filter(([test]) => !unstable.includes(test)));
console.log(`Left out for their random data: ${unstable.join(', ') || 'none'}.`);
const report = project.migrate();
console.log(`The safe fixes change ${report.changes.length} files.`);
printLeft(report);
printVerdict('metadata', stablePart(before.metadata), stablePart(metadata()));
printVerdict('list of tests', before.tests, listOfTests());

const unsafe = project.migrate('--unsafe');
console.log(`With --unsafe, ${unsafe.findings.length} findings are left.`);
printLeft(unsafe);
printVerdict('list of tests', before.tests, listOfTests());
