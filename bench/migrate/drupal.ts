/**
 * Lets Drupal judge `phplx migrate` on one module, in a copy of a site that has core/ and modules/.
 * Usage: tsx bench/migrate/drupal.ts SITE MODULE [FLAGS OF MIGRATE...]
 */
import { ProjectCopy, printLeft, printVerdict } from './project-copy.ts';

const [original, module, ...flags] = process.argv.slice(2);
if (!original || !module) throw new Error('Usage: tsx bench/migrate/drupal.ts SITE MODULE');

const site = new ProjectCopy(original);
const before = site.ask('drupal-plugins.php', module);
const report = site.migrate(module, '--only', 'migrate/drupal-plugins', ...flags);
console.log(`${report.changes.length} plug-ins are converted.`);
printLeft(report);
printVerdict('definitions', before, site.ask('drupal-plugins.php', module));
