/** Attributes whose old class an upgrade removes, so that nothing is left to read. */

import type { Version } from '#project';
import { sameName } from '#syntax';

interface MovedAttribute {
  from: string;
  to: string;
  /** Parameters that have another name, in the same place. */
  rename?: Record<string, string>;
  /** The first version with the new class. */
  since: Version;
  blocks: string;
}

function movedOutOfAnnotation(component: string, names: string[]): MovedAttribute[] {
  return names.map((name) => ({
    from: `Symfony\\Component\\${component}\\Annotation\\${name}`,
    to: `Symfony\\Component\\${component}\\Attribute\\${name}`,
    since: [6, 4, 0],
    blocks: 'Symfony 8',
  }));
}

function renamedInContainer(
  from: string,
  to: string,
  rest: Omit<MovedAttribute, 'from' | 'to'>,
): MovedAttribute {
  const namespace = 'Symfony\\Component\\DependencyInjection\\Attribute';
  return { from: `${namespace}\\${from}`, to: `${namespace}\\${to}`, ...rest };
}

const MOVED_ATTRIBUTES: readonly MovedAttribute[] = [
  ...movedOutOfAnnotation('Routing', ['Route']),
  ...movedOutOfAnnotation('Serializer', [
    'Context',
    'DiscriminatorMap',
    'Groups',
    'Ignore',
    'MaxDepth',
    'SerializedName',
    'SerializedPath',
  ]),
  renamedInContainer('TaggedIterator', 'AutowireIterator', {
    since: [6, 4, 0],
    blocks: 'Symfony 8',
  }),
  renamedInContainer('TaggedLocator', 'AutowireLocator', {
    rename: { tag: 'services' },
    since: [6, 4, 0],
    blocks: 'Symfony 8',
  }),
  renamedInContainer('MapDecorated', 'AutowireDecorated', {
    since: [6, 3, 0],
    blocks: 'Symfony 7',
  }),
];

export function findMovedAttribute(className: string): MovedAttribute | undefined {
  return MOVED_ATTRIBUTES.find(({ from }) => sameName(from, className));
}
