/** Passes the new service in a class that Drupal builds through a static `create()`. */

import { copyOf, type Refusal, refuse } from '#editing';
import { type ClassInfo, type Located, locateMethod } from '#symbols';
import {
  type Argument,
  callsMethod,
  descendantsOf,
  type Method,
  type New,
  type Node,
} from '#syntax';
import { descendsFrom } from '../../../rules/drupal/classes/class-code.ts';
import { factoryMethodOf } from '../../../rules/drupal/classes/factory-method.ts';
import { copyParameters } from './copy-parameters.ts';
import { autowiredServices } from './dependency.ts';
import {
  containerGetCall,
  containerVariableOf,
  factoryInterfaceFor,
  newFactory,
  wiringByNewFactory,
} from './new-factory.ts';
import { autowiring, type TargetClass, type Wiring } from './wiring.ts';

/** Whether the node is `new static`, `new self` or `new ThisClass`. */
export function isInstantiation(node: Node, info: ClassInfo): node is New {
  const name = node.kind === 'new' && node.class.kind === 'name' ? node.class.resolved : undefined;
  return name !== undefined && (name === 'static' || name === 'self' || info.is(name));
}

/**
 * Edits the class's own `create()`, overrides an inherited one, or writes one. There is no wiring
 * if the class has no `create()` and Drupal would never call one.
 */
export function factoryWiring(
  target: TargetClass,
  isService: boolean,
): Wiring | Refusal | undefined {
  const { analysis, info, node, members } = target;
  const factory = factoryMethodOf(info);
  const ownFactory = node.members.find(
    (member): member is Method => member.kind === 'method' && member.name.text === factory?.name,
  );
  if (ownFactory) return wiringByOwnFactory(target, { file: members.file, node: ownFactory });
  if (!factory || factory.summary.isAbstract)
    return isService ? undefined : wiringByNewFactory(target);
  const inherited = locateMethod(analysis.sources, factory);
  if (!inherited || factory.summary.isFinal) return refuse(`${factory} cannot be overridden`);
  if (!/\\Autowire\w*Trait$/.test(factory.writtenIn.name) && !autowires(inherited.node))
    return wiringByCopiedFactory(target, inherited);
  // The inherited `create()` autowires. That is enough, unless Drupal does not call it for this
  // class, or the constructor takes no services yet.
  const factoryInterface = factoryInterfaceFor(info);
  const takesServices = target.position > (factoryInterface?.parameters.length ?? 0);
  const isCalled = !factoryInterface || descendsFrom(info, factoryInterface.name);
  return isCalled && (takesServices || !factoryInterface)
    ? autowiring(autowiredServices(info))
    : wiringByNewFactory(target, inherited);
}

function autowires(factory: Method): boolean {
  return descendantsOf(factory).some(
    (node) => node.kind === 'staticCall' && callsMethod(node, 'createInstanceAutowired'),
  );
}

/** Adds `$container->get(…)` to the one `new static(…)` in the class's own `create()`. */
function wiringByOwnFactory(target: TargetClass, factory: Located<Method>): Wiring | Refusal {
  const { info, members, position } = target;
  const [newExpression, another] = descendantsOf(factory.node).filter((node) =>
    isInstantiation(node, info),
  );
  if (!newExpression || another || !passesByPosition(newExpression, position))
    return refuseUnclearFactory(factory);
  return wiringOf(factory.node, newExpression, (dependency) =>
    members.addArgument(newExpression, position, [containerGetCall(factory.node, dependency)]),
  );
}

/**
 * Overrides the parent's `create()` with a copy that passes the service too. The inherited one
 * would call the new constructor with the old arguments.
 */
function wiringByCopiedFactory(target: TargetClass, factory: Located<Method>): Wiring | Refusal {
  const { file, node } = factory;
  const [only, another] = node.body?.statements ?? [];
  const newExpression = only?.kind === 'return' && !another ? only.value : null;
  const isStatic =
    newExpression?.kind === 'new' &&
    newExpression.class.kind === 'name' &&
    newExpression.class.resolved === 'static';
  if (!isStatic || !passesByPosition(newExpression, target.position))
    return refuseUnclearFactory(factory);
  const { symbols } = target.analysis;
  const parameters = copyParameters(symbols, factory);
  const values = argumentsOf(newExpression).map((argument) => copyOf(symbols, file, argument));
  if (!parameters || !values.every((value) => value !== undefined))
    return refuseUnclearFactory(factory);
  return wiringOf(node, newExpression, (dependency) => {
    const all = values.toSpliced(target.position, 0, [containerGetCall(node, dependency)]);
    const method = newFactory(target, parameters, all, factory);
    return [target.members.addMethod(target.node, method)];
  });
}

/** Reads which service each argument of `new static($container->get('a'), …)` is. */
function wiringOf(factory: Method, newExpression: New, pass: Wiring['pass']): Wiring {
  const given = argumentsOf(newExpression).map(({ value }) => {
    if (value.kind !== 'methodCall' || !callsMethod(value, 'get')) return null;
    const [id, behaviour] = value.arguments.items;
    const isContainer =
      value.object.kind === 'variable' && value.object.name === containerVariableOf(factory);
    return isContainer && id?.value.kind === 'string' && !behaviour ? id.value.value : null;
  });
  return { kind: 'wiring', given, isAutowired: false, pass };
}

function argumentsOf(newExpression: New): Argument[] {
  return newExpression.arguments?.items ?? [];
}

function passesByPosition(newExpression: New, count: number): boolean {
  const items = argumentsOf(newExpression);
  return items.length >= count && items.every(({ name, isSpread }) => !name && !isSpread);
}

function refuseUnclearFactory({ file, node }: Located<Method>): Refusal {
  const reason = `${node.name.text}() does not simply pass each argument to the constructor`;
  return refuse(reason, { file, node: node.name });
}
