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
import type { TargetClass, Wiring } from './wiring.ts';

const CONTAINER = 'Symfony\\Component\\DependencyInjection\\ContainerInterface';

/**
 * The interface that tells Drupal to call `create()`, and the parameters that follow `$container`.
 */
interface FactoryInterface {
  name: string;
  parameters: string[];
}

const FOR_PLUGINS: FactoryInterface = {
  name: 'Drupal\\Core\\Plugin\\ContainerFactoryPluginInterface',
  parameters: ['array $configuration', '$plugin_id', '$plugin_definition'],
};
const FOR_OTHERS: FactoryInterface = {
  name: 'Drupal\\Core\\DependencyInjection\\ContainerInjectionInterface',
  parameters: [],
};

/**
 * Writes `create()` from scratch, and adds its interface. That works only if the constructor needs
 * no more than Drupal passes anyway: nothing, or a plug-in's three standard arguments.
 */
export function wiringByNewFactory(
  target: TargetClass,
  overridden?: Located<Method>,
): Wiring | Refusal | undefined {
  const { info, node, members, position } = target;
  const factoryInterface = factoryInterfaceFor(info);
  if (!factoryInterface) return undefined;
  const isTaken = !overridden && info.methods.find('create')?.summary.isAbstract === false;
  if (isTaken || position !== factoryInterface.parameters.length)
    return refuse(`${info} has no create() that shows what its constructor takes`);
  const parameters = [
    [className(CONTAINER), ' $container'],
    ...factoryInterface.parameters.map((parameter) => [parameter]),
  ];
  const values = factoryInterface.parameters.map((parameter) => [parameter.replace('array ', '')]);
  const pass = (dependency: Dependency) => {
    const all = [...values, [containerGetCall(undefined, dependency)]];
    return [
      ...(descendsFrom(info, factoryInterface.name)
        ? []
        : [members.addInterface(node, factoryInterface.name)]),
      members.addMethod(node, newFactory(target, parameters, all, overridden)),
    ];
  };
  return { kind: 'wiring', given: [], isAutowired: false, pass };
}

/** Drupal calls `create()` on plug-ins, forms and controllers. Other classes have no interface. */
export function factoryInterfaceFor(info: ClassInfo): FactoryInterface | undefined {
  if (descendsFrom(info, FOR_PLUGINS.name, 'Drupal\\Component\\Plugin\\PluginBase'))
    return FOR_PLUGINS;
  const isBuiltByClassResolver =
    descendsFrom(info, FOR_OTHERS.name, 'Drupal\\Core\\Form\\FormInterface') ||
    /^Drupal\\\w+\\Controller\\/.test(info.name);
  return isBuiltByClassResolver ? FOR_OTHERS : undefined;
}

export function newFactory(
  { analysis, members }: TargetClass,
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

/** Writes `$container->get('renderer')`, or `$container->get(Renderer::class)`. */
export function containerGetCall(factory: Method | undefined, { id }: Dependency): Piece {
  const key = id.includes('\\') ? php.expression`${className(id)}::class` : stringLiteral(id);
  return php.expression`$${containerVariableOf(factory)}->get(${key})`;
}

export function containerVariableOf(factory: Method | undefined): string {
  return factory?.parameters[0]?.name.text ?? 'container';
}
