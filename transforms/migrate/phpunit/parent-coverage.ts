/** From PHPUnit 11.1, `CoversClass` and `UsesClass` take in the parents of their class. `@covers` never did. */
import type { Analysis } from '#analysis';
import {
  attribute,
  classValue,
  isSameAttribute,
  type MetadataAttribute,
} from '#frameworks/phpunit/metadata/attributes';
import { isOnPhpunit, runsOnPhpunit } from '#frameworks/phpunit/version';
import type { Subject } from '../../../rules/migrate/phpunit/subject.ts';

/** Only the project's own parents matter, as coverage reports leave out `vendor/`. */
export function cautionAboutParents(
  analysis: Analysis,
  { file, owner, metadata }: Subject,
  added: readonly MetadataAttribute[],
): string | undefined {
  // PHPUnit never reads the metadata of an abstract class, and version 12 reads no `@covers`.
  const isComparable = !owner.summary.isAbstract && !isOnPhpunit(analysis, file.path, [12, 0, 0]);
  if (!isComparable || !runsOnPhpunit(analysis, file.path, [11, 1, 0])) return undefined;
  const all = [...metadata.attributes, ...added];
  for (const { name, values } of added) {
    const [value] = values;
    if (!/^(?:Covers|Uses)Class$/.test(name) || value?.kind !== 'className') continue;
    const parent = analysis.symbols.findClass(value.name)?.ancestors.find((above) => {
      if (above.isInterface || above.place.origin !== 'project') return false;
      return !all.some((each) => isSameAttribute(each, attribute(name, classValue(above.name))));
    });
    if (parent)
      return `#[${name}] also takes in the parent ${parent}, which the annotation did not`;
  }
  return undefined;
}
