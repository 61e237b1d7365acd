/** The places in a project's configuration that choose how Doctrine reads its mapping. */

import { posix } from 'node:path';
import type { Analysis } from '#analysis';
import type { Edit } from '#editing';
import { editOf } from '#editing';
import {
  elementsIn,
  entriesOf,
  itemsOf,
  nodeAt,
  nodesIn,
  parseXml,
  parseYaml,
  stringOf,
} from '#formats';
import { isWithin, ownFilesMatching, Unreadable } from '#project';
import type { ClassInfo } from '#symbols';
import type { ArrayItem, MethodCall, Node, PhpFile, SourceText } from '#syntax';
import { calledName, callsChainedOn, isInNamespace, toText } from '#syntax';
import type { AnnotationLibrary } from '../../../rules/migrate/annotations/libraries.ts';
import { DOCTRINE_ORM } from '../../../rules/migrate/annotations/libraries.ts';
import type { Mapping } from '../../../rules/migrate/doctrine/mapping.ts';
import type { DriverSetting } from './driver-setting.ts';
import { driversMadeIn } from './drivers-in-code.ts';

/** One entry under `mappings` in DoctrineBundle's configuration, in any of its formats. */
interface BundleMapping {
  name: string;
  type: string | undefined;
  dir: string | undefined;
  prefix: string | undefined;
  typeEdit: Edit | undefined;
}

/** The key of the bundle's configuration, and the namespace in which a bundle keeps mapped classes. */
function bundleNamesOf(library: AnnotationLibrary) {
  return library === DOCTRINE_ORM
    ? { key: 'doctrine', classes: 'Entity' }
    : { key: 'doctrine_mongodb', classes: 'Document' };
}

export function findDriverSettings(analysis: Analysis, mapping: Mapping): DriverSetting[] {
  const { project, sources } = analysis;
  const { key } = bundleNamesOf(mapping.library);
  const isOfPackage = (path: string) =>
    !project.isVendor(path) && (project.packagesOf(path)[0]?.folder ?? '') === mapping.folder;
  const inFiles = sources
    .pathsMatching(/\.(?:ya?ml|xml)(?:\.dist)?$/)
    .filter(isOfPackage)
    .flatMap((path) => sources.text(path) ?? [])
    .filter(({ text }) => text.includes(key) && text.includes('mapping'))
    .flatMap((file) => (/\.xml/.test(file.path) ? inXml : inYaml)(analysis, mapping, file));
  const inCode = ownFilesMatching(sources, MAY_CHOOSE_DRIVER)
    .filter(isOfPackage)
    .flatMap((path) => {
      const file = sources.open(path);
      if (file instanceof Unreadable) return [];
      const entries = file.text.includes(key) ? bundleMappingsInPhp(file) : [];
      return [
        ...entries.map((entry) => settingOf(analysis, mapping, path, entry)),
        ...driversMadeIn(file, mapping.library),
      ];
    });
  return [...inFiles, ...inCode];
}

const MAY_CHOOSE_DRIVER =
  /(?:Annotation|Attribute)\w*(?:Driver|Configuration)|['"]annotations?['"]|\bmappings?\b['"(]/;

function inYaml(analysis: Analysis, mapping: Mapping, file: SourceText): DriverSetting[] {
  const root = parseYaml(file);
  if (root.kind === 'invalid')
    return [{ path: file.path, driver: 'annotation', covers: () => true }];
  const { key } = bundleNamesOf(mapping.library);
  // The bundle's key stands at the top, or below `when@test`.
  const sections = [root, ...itemsOf(root)].flatMap((node) => nodeAt(node, key) ?? []);
  return sections.flatMap(nodesIn).flatMap((node) => {
    const entries = [...entriesOf(nodeAt(node, 'mappings'))].map(([name, value]) => {
      const type = value.kind === 'scalar' ? value : nodeAt(value, 'type');
      const quote = (type?.kind === 'scalar' && type.quote) || '';
      return settingOf(analysis, mapping, file.path, {
        name,
        type: stringOf(type),
        dir: stringOf(nodeAt(value, 'dir')),
        prefix: stringOf(nodeAt(value, 'prefix')),
        typeEdit: type && editOf(file, type, `${quote}attribute${quote}`),
      });
    });
    const auto = nodeAt(node, 'auto_mapping');
    const isAutomatic = auto?.kind === 'scalar' && auto.value === true;
    return isAutomatic ? [...entries, autoMapping(analysis, mapping, file.path)] : entries;
  });
}

function inXml(analysis: Analysis, mapping: Mapping, file: SourceText): DriverSetting[] {
  const root = parseXml(file);
  if (root.kind === 'invalid') return [];
  return elementsIn(root).flatMap(({ localName, attributes }) => {
    if (attributes.get('auto-mapping')?.value === 'true')
      return autoMapping(analysis, mapping, file.path);
    const name = localName === 'mapping' ? attributes.get('name')?.value : undefined;
    if (name === undefined) return [];
    const type = attributes.get('type');
    return settingOf(analysis, mapping, file.path, {
      name,
      type: type?.value,
      dir: attributes.get('dir')?.value,
      prefix: attributes.get('prefix')?.value,
      typeEdit: type && editOf(file, type.valueRange, 'attribute'),
    });
  });
}

/** `'mappings' => ['App' => ['type' => 'annotation', …]]`, or `->mapping('App')->type('annotation')`. */
function bundleMappingsInPhp(file: PhpFile): BundleMapping[] {
  const entryOf = (name: Node | null | undefined, settings: Map<string, Node | undefined>) => {
    const textOf = (node: Node | null | undefined) =>
      node?.kind === 'string' ? node.value : undefined;
    const type = settings.get('type');
    return {
      name: textOf(name) ?? '',
      type: type && (textOf(type) ?? file.textOf(type)),
      dir: textOf(settings.get('dir')),
      prefix: textOf(settings.get('prefix')),
      typeEdit: type && editOf(file, type, file.textOf(type).replace('annotation', 'attribute')),
    };
  };
  const itemsIn = (node: Node) =>
    node.kind === 'array' ? node.items.filter((item) => item !== null) : [];
  const keyOf = ({ key }: ArrayItem) => (key?.kind === 'string' ? key.value : '');
  const inArrays = file
    .nodesOf('arrayItem')
    .filter((item) => keyOf(item) === 'mappings')
    .flatMap(({ value }) => itemsIn(value))
    .map(({ key, value }) =>
      entryOf(key, new Map(itemsIn(value).map((item) => [keyOf(item), item.value]))),
    );
  const firstArgument = (call: MethodCall) => call.arguments.items[0]?.value;
  const inChains = file
    .nodesOf('methodCall')
    .filter((call) => calledName(call) === 'mapping')
    .map((call) => {
      const setters = callsChainedOn(call).map(
        (each) => [calledName(each) ?? '', firstArgument(each)] as const,
      );
      return entryOf(firstArgument(call), new Map(setters));
    });
  return [...inArrays, ...inChains];
}

function settingOf(
  analysis: Analysis,
  mapping: Mapping,
  path: string,
  entry: BundleMapping,
): DriverSetting {
  const { name, type, dir, prefix, typeEdit } = entry;
  const [, folder] = /^%kernel\.project_dir%\/(.*)$/.exec(toText(dir ?? '')) ?? [];
  const covers = (mapped: ClassInfo) => {
    if (prefix) return isInNamespace(mapped.name, prefix.replace(/^\\|\\$/g, ''));
    if (folder) return isWithin(mapped.place.path ?? '', posix.join(mapping.folder, folder, '.'));
    return bundleOf(analysis, mapping, mapped) === name;
  };
  if (type === 'annotation')
    return { path, driver: 'annotation', covers, edits: typeEdit && [typeEdit] };
  if (type === 'attribute') return { path, driver: 'attribute', covers };
  // XML and YAML mappings do not read the classes at all.
  return { path, driver: 'detected', covers: (mapped) => type === undefined && covers(mapped) };
}

function autoMapping(analysis: Analysis, mapping: Mapping, path: string): DriverSetting {
  return {
    path,
    driver: 'detected',
    covers: (mapped) => bundleOf(analysis, mapping, mapped) !== undefined,
  };
}

/** `ShopBundle`, for a class in `Acme\ShopBundle\Entity` beside `Acme\ShopBundle\ShopBundle`. */
function bundleOf(
  { sources }: Analysis,
  { library }: Mapping,
  mapped: ClassInfo,
): string | undefined {
  const [folder, below] = (mapped.place.path ?? '').split(`/${bundleNamesOf(library).classes}/`);
  if (below === undefined) return undefined;
  const bundle = sources
    .pathsMatching(/Bundle\.php$/)
    .find((path) => posix.dirname(path) === folder);
  return bundle && posix.basename(bundle, '.php');
}
