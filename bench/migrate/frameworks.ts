/**
 * Lets Doctrine, Symfony, Gedmo, JMS and swagger-php judge `phplx migrate` on a copy of a project.
 * Usage: tsx bench/migrate/frameworks.ts PROJECT FOLDER [FLAGS OF MIGRATE...]
 */
import { ProjectCopy, printLeft, printVerdict } from './project-copy.ts';

const [original, folder, ...flags] = process.argv.slice(2);
if (!original || !folder) throw new Error('Usage: tsx bench/migrate/frameworks.ts PROJECT FOLDER');

const project = new ProjectCopy(original);
const before = project.ask('metadata.php', 'annotations', folder);
const annotations = project.ask('annotations.php', folder).length;

const report = project.migrate(...flags);
const after = project.ask('metadata.php', 'attributes', folder);
const left = project.ask('annotations.php', folder).length;

const share = (100 * (1 - left / annotations)).toFixed(1);
console.log(`${annotations - left} of ${annotations} annotations are converted (${share}%).`);
printLeft(report);
for (const section of Object.keys(before)) printVerdict(section, before[section], after[section]);
