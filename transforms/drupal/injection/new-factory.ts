/** Writes a `create()` for a class that has none of its own. */

import {
  className,
  copyOf,
  type NewMethod,
  type Piece,
  php,
  type Refusal,
  refuse,
  stringLiteral,
} from '#editing';
import type { ClassInfo, Located } from '#symbols';
import type { Method } from '#syntax';
import { descendsFrom } from '../../../rules/drupal/classes/class-code.ts';
import type { Dependency } from './dependency.ts';
import type { Target, Wiring } from './wiring.ts';

const CONTAINER = 'Symfony\\Component\\DependencyInjection\\ContainerInterface';

/** The interface by which Drupal knows to call `create()`, and what it passes after the container. */
interface Contract {
  name: string;
  parameters: string[];
}

const FOR_PLUGINS: Contract = {
  name: 'Drupal\\Core\\Plugin\\ContainerFactoryPluginInterface',
  parameters: ['array $configuration', '$plugin_id', '$plugin_definition'],
};
const FOR_OTHERS: Contract = {
  name: 'Drupal\\Core\\DependencyInjection\\ContainerInjectionInterface',
  parameters: [],
};

export function throughNew(
  target: Target,
  overridden?: Located<Method>,
): Wiring | Refusal | undefined {
  const { info, node, members, position } = target;
  const contract = contractFor(info);
  if (!contract) return undefined;
  const isTaken = !overridden && info.methods.find('create')?.summary.isAbstract === false;
  if (isTaken || position !== contract.parameters.length)
    return refuse(`${info} has no create() that shows what its constructor takes`);
  const parameters = [
    [className(CONTAINER), ' $container'],
    ...contract.parameters.map((parameter) => [parameter]),
  ];
  const values = contract.parameters.map((parameter) => [parameter.replace('array ', '')]);
  const pass = (dependency: Dependency) => {
    const all = [...values, [fetching(undefined, dependency)]];
    return [
      ...(descendsFrom(info, contract.name) ? [] : [members.addInterface(node, contract.name)]),
      members.addMethod(node, newFactory(target, parameters, all, overridden)),
    ];
  };
  return { kind: 'wiring', given: [], isAutowired: false, pass };
}

export function contractFor(info: ClassInfo): Contract | undefined {
  if (descendsFrom(info, FOR_PLUGINS.name, 'Drupal\\Component\\Plugin\\PluginBase'))
    return FOR_PLUGINS;
  const isResolved =
    descendsFrom(info, FOR_OTHERS.name, 'Drupal\\Core\\Form\\FormInterface') ||
    /^Drupal\\\w+\\Controller\\/.test(info.name);
  return isResolved ? FOR_OTHERS : undefined;
}

export function newFactory(
  { analysis, members }: Target,
  parameters: Piece[][],
  values: Piece[][],
  overridden: Located<Method> | undefined,
): NewMethod {
  const type = overridden?.node.returnType;
  const lines = values.map((value, index) => {
    return [members.file.indentUnit, ...value, index < values.length - 1 ? ',' : ''];
  });
  return {
    doc: [['{@inheritdoc}']],
    head: `public static function ${overridden?.node.name.text ?? 'create'}`,
    parameters,
    returnType: type ? (copyOf(analysis.symbols, overridden.file, type) ?? ['self']) : undefined,
    body: [['return new static('], ...lines, [');']],
  };
}

export function fetching(factory: Method | undefined, { id }: Dependency): Piece {
  const key = id.includes('\\') ? php.expression`${className(id)}::class` : stringLiteral(id);
  return php.expression`$${containerIn(factory)}->get(${key})`;
}

export function containerIn(factory: Method | undefined): string {
  return factory?.parameters[0]?.name.text ?? 'container';
}
