// Writes dist/NOTICES.txt: the licence of each package that phplx bundles or ships.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const shipped = Object.entries(packages).filter(
  ([folder, { dev, devOptional, optional, peer }]) =>
    folder !== '' && !dev && !devOptional && !optional && !peer,
);

const notices = shipped.map(([folder, { version, license }]) => {
  const files = readdirSync(folder).filter((name) =>
    /^(?:licen[cs]e|third-?party-?notices)/i.test(name),
  );
  const texts = files.map((name) => readFileSync(join(folder, name), 'utf8').trim());
  return [`${folder.split('node_modules/').at(-1)} ${version} (${license})`, ...texts].join('\n\n');
});
writeFileSync('dist/NOTICES.txt', `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
