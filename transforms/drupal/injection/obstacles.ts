/** Finds what would break if a class's constructor took one more argument. */

import { type Refusal, refuse } from '#editing';
import { type ClassInfo, calledFunction } from '#symbols';
import { descendantsOf, enclosing } from '#syntax';
import { factoryMethodOf } from '../../../rules/drupal/classes/factory-method.ts';
import { instantiationsOf } from '../../../rules/drupal/classes/instantiations.ts';
import { servicesWithClass } from '../../../rules/drupal/site/services.ts';
import { isInstantiation } from './factory-wiring.ts';
import { serviceProviderMentioning } from './service-wiring.ts';
import { ownConstructor, type TargetClass } from './wiring.ts';

export function obstacleToNewParameter(target: TargetClass): Refusal | undefined {
  const { analysis, info } = target;
  if (!info.isComplete) return refuse(`${info} has an unknown parent, interface or trait`);
  if (info.summary.isAbstract)
    return refuse(`${info} is abstract, so other modules may call its constructor`);
  const subclasses = analysis.symbols.descendantsOf(info);
  // Drupal's DependencySerializationTrait puts services back. A class's own list of properties does not.
  const serializer = [info, ...subclasses]
    .flatMap(({ methods }) =>
      ['__sleep', '__serialize', 'serialize'].flatMap((name) => methods.find(name) ?? []),
    )
    .find(({ writtenIn }) => writtenIn.place.origin === 'project');
  if (serializer)
    return refuse(`${serializer} would leave the service out when the object is serialized`);
  return [
    inConstructor(target),
    ...subclasses.map((subclass) => inSubclass(target, subclass)),
    ...[info, ...subclasses].map((each) => inOtherCode(target, each)),
  ].find(Boolean);
}

function inConstructor(target: TargetClass): Refusal | undefined {
  const { analysis, info, node, members, constructorCode } = target;
  const method = info.methods.find('__construct');
  const isFixedByAbstract = info.ancestors.some(
    ({ methods }) => methods.own('__construct')?.summary.isAbstract,
  );
  const cannotOverride =
    method &&
    !ownConstructor(target) &&
    (!constructorCode ||
      method.owner === info ||
      method.summary.isFinal ||
      method.visibility !== 'public');
  if (isFixedByAbstract || cannotOverride)
    return refuse(`${method} cannot be given another parameter`);
  const takesAnyArguments = (constructorCode ? descendantsOf(constructorCode.node) : []).some(
    (part) =>
      (part.kind === 'parameter' && part.isVariadic) ||
      (part.kind === 'call' && calledFunction(analysis.symbols, part)?.startsWith('func_')),
  );
  if (takesAnyArguments) return refuse(`${method} takes any number of arguments`);
  const instantiation = descendantsOf(node).find(
    (part) =>
      isInstantiation(part, info) &&
      enclosing(part, 'method')?.name.text !== factoryMethodOf(info)?.name,
  );
  return (
    instantiation &&
    refuse(`${info} is built with new`, { file: members.file, node: instantiation })
  );
}

/**
 * A subclass that inherits both the constructor and `create()` keeps working. Any other may not.
 */
function inSubclass({ analysis }: TargetClass, subclass: ClassInfo): Refusal | undefined {
  const hasOwnConstruction =
    subclass.summary.isAnonymous ||
    subclass.methods.own('__construct') ||
    factoryMethodOf(subclass)?.owner === subclass ||
    servicesWithClass(analysis, subclass).length > 0;
  return hasOwnConstruction
    ? refuse(`the subclass ${subclass} relies on the constructor`)
    : undefined;
}

/** A `new` outside the class, or a service provider that alters its definition. */
function inOtherCode(target: TargetClass, info: ClassInfo): Refusal | undefined {
  const { analysis, node, members } = target;
  const instantiation = instantiationsOf(analysis, info).find(
    ({ path, start }) =>
      info !== target.info || path !== members.file.path || start < node.start || start > node.end,
  );
  const file = instantiation && analysis.sources.text(instantiation.path);
  if (file) return refuse(`${info} is built with new`, { file, node: instantiation });
  const provider = serviceProviderMentioning(analysis, info);
  return provider ? refuse(`${provider} may change how ${info} is built`) : undefined;
}
