import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** Changes with anything that can change a result, so that a new build never reads an old cache. */
export function sourceDigest() {
  const hash = createHash('sha1');
  for (const folder of ['src', 'frameworks', 'rules', 'transforms', 'bin', 'data']) {
    const names = readdirSync(folder, { recursive: true }).filter((name) =>
      /\.(?:m?ts|json)$/.test(name),
    );
    for (const name of names.sort()) hash.update(name).update(readFileSync(`${folder}/${name}`));
  }
  for (const file of ['package-lock.json', 'scripts/build.js']) hash.update(readFileSync(file));
  return hash.digest('hex');
}
