/** What `.gitattributes` does to a file between git and the disk, apart from its line endings. */
import { asRecords, type Repository } from './repository.ts';

/** Those of the names that have a filter, or another encoding on disk. */
export function filteredAmong(repository: Repository, names: readonly string[]): Set<string> {
  const args = ['check-attr', '-z', '--stdin', 'filter', 'working-tree-encoding'];
  const records = repository.records(args, { input: asRecords(names) });
  const filtered = new Set<string>();
  for (let index = 0; index < records.length; index += 3) {
    const [name = '', , value] = records.slice(index, index + 3);
    if (value !== 'unspecified' && value !== 'unset') filtered.add(name);
  }
  return filtered;
}

/** The bytes that a checkout of the blob would write. */
export function checkedOut(repository: Repository, name: string, id: string): string {
  return repository.run(['cat-file', '--filters', `--path=${name}`, id]).toString('latin1');
}

/** Stores the bytes as `git add` would store a file of that name, and gives their id. */
export function checkIn(repository: Repository, name: string, bytes: string): string {
  const input = Buffer.from(bytes, 'latin1');
  const id = repository.run(['hash-object', '-w', '--stdin', `--path=${name}`], { input });
  return id.toString().trim();
}
