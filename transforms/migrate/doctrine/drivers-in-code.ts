/** The calls with which a project makes Doctrine's driver itself, without DoctrineBundle. */

import type { Edit } from '#editing';
import { Editor } from '#editing';
import type { Name, PhpFile } from '#syntax';
import { callsMethod, namespaceOf, qualify, sameName, shortName } from '#syntax';
import type { AnnotationLibrary } from '../../../rules/migrate/annotations/libraries.ts';
import { DOCTRINE_ORM } from '../../../rules/migrate/annotations/libraries.ts';
import type { DriverSetting } from './driver-setting.ts';

/** Each has a twin for attributes that takes the same first arguments. */
const FACTORY = /^create(Annotation|Attribute)(?:MetadataConfiguration|MappingDriver)$/i;

/** The folders that such a driver reads are often computed, so it counts for every class. */
export function driversMadeIn(file: PhpFile, library: AnnotationLibrary): DriverSetting[] {
  const edit = new Editor(file);
  const found = (driver: string, edits?: Edit[]): DriverSetting => ({
    path: file.path,
    driver: sameName(driver, 'attribute') ? 'attribute' : 'annotation',
    covers: () => true,
    edits,
  });
  const isOfLibrary = (className: string) =>
    /MongoDB/i.test(className) === (library !== DOCTRINE_ORM) && /^Doctrine\\/i.test(className);

  const factories = file.nodesOf('staticCall').flatMap((call) => {
    const [, driver] = FACTORY.exec(file.textOf(call.name)) ?? [];
    if (!driver || call.class.kind !== 'name' || !isOfLibrary(call.class.resolved)) return [];
    const rename = edit.replace(
      call.name,
      file.textOf(call.name).replace(/Annotation/i, 'Attribute'),
    );
    // The fifth argument of `Setup::…()` chooses between two readers of annotations.
    const isSetup = shortName(call.class.resolved) === 'Setup';
    const drop = isSetup ? call.arguments.items.slice(4) : [];
    return found(driver, [rename, ...edit.changeArguments(call, { drop })]);
  });

  const named = file.nodesOf('name').flatMap((name) => {
    const [, driver] = /\\Driver\\(Annotation|Attribute)Driver$/i.exec(name.resolved) ?? [];
    if (!driver || !isOfLibrary(name.resolved)) return [];
    return found(driver, editsForDriverClass(edit, name));
  });

  const others = file.nodes.filter(
    (node) =>
      (node.kind === 'methodCall' && callsMethod(node, 'newDefaultAnnotationDriver')) ||
      // laravel-doctrine's `'meta' => 'annotations'`
      (node.kind === 'arrayItem' && /^['"]meta['"].*['"]annotations['"]/s.test(file.textOf(node))),
  );
  return [...factories, ...named, ...others.map(() => found('annotation'))];
}

/** For `new AnnotationDriver($reader, $paths)` and `AnnotationDriver::create($paths)`. */
function editsForDriverClass(edit: Editor, name: Name): Edit[] | undefined {
  const { parent } = name;
  const rename = edit.replaceClassName(
    name,
    qualify(namespaceOf(name.resolved), 'AttributeDriver'),
  );
  const items =
    (parent?.kind === 'new' || parent?.kind === 'staticCall') && parent.arguments?.items;
  if (!items || items.some((item) => item.name || item.isSpread)) return undefined;
  if (parent.kind === 'staticCall') return items.length === 1 ? [rename] : undefined;
  const [reader, paths] = items;
  // The reader is dropped, so making it must have no other effect.
  const isPlain =
    reader?.value.kind === 'variable' ||
    (reader?.value.kind === 'new' && !reader.value.arguments?.items.length);
  if (!isPlain || paths?.value.kind !== 'array') return undefined;
  return [rename, ...edit.changeArguments(parent, { drop: [reader] })];
}
