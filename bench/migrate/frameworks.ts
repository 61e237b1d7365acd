/**
 * Lets Doctrine, Symfony, Gedmo, JMS and swagger-php judge `phplx migrate` on a copy of a project.
 * Usage: tsx bench/migrate/frameworks.ts PROJECT FOLDER [FLAGS OF MIGRATE...]
 */
import { ProjectCopy, printLeft, printVerdict } from './project-copy.ts';

const [original, folder, ...flags] = process.argv.slice(2);
if (!original || !folder) throw new Error('Usage: tsx bench/migrate/frameworks.ts PROJECT FOLDER');

const project = new ProjectCopy(original);
const before = project.ask('../../tests/migrate/judges/metadata.php', 'annotations', folder);
const annotations = project.ask('annotations.php', folder).length;

const report = project.migrate(...flags);
const after = project.ask('../../tests/migrate/judges/metadata.php', 'attributes', folder);
const left = project.ask('annotations.php', folder).length;

const share = (100 * (1 - left / annotations)).toFixed(1);
console.log(`${annotations - left} of ${annotations} annotations are converted (${share}%).`);
printLeft(report);
// `@Length(max="100")` gave the constraint a string, while the attribute's parameter takes only an int.
const withNumbers = (value: object) =>
  JSON.parse(JSON.stringify(value).replace(/:"(0|-?[1-9]\d*)"/g, ':$1'));
for (const metadata of [before, after]) metadata.constraints &&= withNumbers(metadata.constraints);
for (const section of Object.keys(before)) printVerdict(section, before[section], after[section]);
