/** Classes that Drupal builds through a static `create()`. */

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
import { factoryOf } from '../../../rules/drupal/classes/factory-method.ts';
import { autowiredServices } from './dependency.ts';
import { containerIn, contractFor, fetching, newFactory, throughNew } from './new-factory.ts';
import { copyParameters } from './parameters.ts';
import { autowiring, type Target, type Wiring } from './wiring.ts';

export function isInstantiation(node: Node, info: ClassInfo): node is New {
  const name = node.kind === 'new' && node.class.kind === 'name' ? node.class.resolved : undefined;
  return name !== undefined && (name === 'static' || name === 'self' || info.is(name));
}

/** Gives nothing for a class that has no factory and that Drupal would not ask for one. */
export function factoryWiring(target: Target, isService: boolean): Wiring | Refusal | undefined {
  const { analysis, info, node, members } = target;
  const factory = factoryOf(info);
  const own = node.members.find(
    (member): member is Method => member.kind === 'method' && member.name.text === factory?.name,
  );
  if (own) return throughOwn(target, { file: members.file, node: own });
  if (!factory || factory.summary.isAbstract) return isService ? undefined : throughNew(target);
  const inherited = locateMethod(analysis.sources, factory);
  if (!inherited || factory.summary.isFinal) return refuse(`${factory} cannot be overridden`);
  if (!/\\Autowire\w*Trait$/.test(factory.writtenIn.name) && !autowires(inherited.node))
    return throughCopy(target, inherited);
  const contract = contractFor(info);
  const takesServices = target.position > (contract?.parameters.length ?? 0);
  const isCalled = !contract || descendsFrom(info, contract.name);
  return isCalled && (takesServices || !contract)
    ? autowiring(autowiredServices(info))
    : throughNew(target, inherited);
}

function autowires(factory: Method): boolean {
  return descendantsOf(factory).some(
    (node) => node.kind === 'staticCall' && callsMethod(node, 'createInstanceAutowired'),
  );
}

function throughOwn(target: Target, factory: Located<Method>): Wiring | Refusal {
  const { info, members, position } = target;
  const [creation, another] = descendantsOf(factory.node).filter((node) =>
    isInstantiation(node, info),
  );
  if (!creation || another || !passesByPosition(creation, position)) return unclear(factory);
  return wiringOf(factory.node, creation, (dependency) =>
    members.addArgument(creation, position, [fetching(factory.node, dependency)]),
  );
}

/** The parent's factory would call the new constructor with the old arguments. */
function throughCopy(target: Target, factory: Located<Method>): Wiring | Refusal {
  const { file, node } = factory;
  const [only, another] = node.body?.statements ?? [];
  const creation = only?.kind === 'return' && !another ? only.value : null;
  const isStatic =
    creation?.kind === 'new' &&
    creation.class.kind === 'name' &&
    creation.class.resolved === 'static';
  if (!isStatic || !passesByPosition(creation, target.position)) return unclear(factory);
  const { symbols } = target.analysis;
  const parameters = copyParameters(symbols, factory);
  const values = argumentsOf(creation).map((argument) => copyOf(symbols, file, argument));
  if (!parameters || !values.every((value) => value !== undefined)) return unclear(factory);
  return wiringOf(node, creation, (dependency) => {
    const all = values.toSpliced(target.position, 0, [fetching(node, dependency)]);
    const method = newFactory(target, parameters, all, factory);
    return [target.members.addMethod(target.node, method)];
  });
}

function wiringOf(factory: Method, creation: New, pass: Wiring['pass']): Wiring {
  const given = argumentsOf(creation).map(({ value }) => {
    if (value.kind !== 'methodCall' || !callsMethod(value, 'get')) return null;
    const [id, behaviour] = value.arguments.items;
    const isContainer =
      value.object.kind === 'variable' && value.object.name === containerIn(factory);
    return isContainer && id?.value.kind === 'string' && !behaviour ? id.value.value : null;
  });
  return { kind: 'wiring', given, isAutowired: false, pass };
}

function argumentsOf(creation: New): Argument[] {
  return creation.arguments?.items ?? [];
}

function passesByPosition(creation: New, count: number): boolean {
  const items = argumentsOf(creation);
  return items.length >= count && items.every(({ name, isSpread }) => !name && !isSpread);
}

function unclear({ file, node }: Located<Method>): Refusal {
  const reason = `${node.name.text}() does not simply pass each argument to the constructor`;
  return refuse(reason, { file, node: node.name });
}
