/** Finds a service that the class already gets through its constructor, or else injects it. */
import { type Edit, Editor, type Refusal, refuse } from '#editing';
import { locateClass } from '#symbols';
import { enclosing, enclosingFunction, type Method, type StaticCall } from '#syntax';
import { findService } from '../../../rules/drupal/site/services.ts';
import { wiringsOf } from './class-wirings.ts';
import { addParameter, addProperty, PHP_8 } from './constructor.ts';
import type { Dependency } from './dependency.ts';
import { mayRunBeforeAssignment } from './initialization-order.ts';
import { obstacleToNewParameter } from './obstacles.ts';
import { parameterName, propertyForService, propertyHolding } from './properties.ts';
import { ownConstructor, type TargetClass, type Wiring } from './wiring.ts';

/** How the code reaches the service once the edits are made: `$this->name`, or `$name`. */
type Access = { kind: 'property' | 'parameter'; name: string; edits: Edit[] };

export function accessToService(
  target: TargetClass,
  dependency: Dependency,
  call: StaticCall,
  method: Method,
): Access | Refusal {
  const wirings = wiringsOf(target);
  if (!Array.isArray(wirings)) return wirings;
  const isInConstructor = method === ownConstructor(target);
  if (isInConstructor && (enclosingFunction(call) !== method || isFallback(call)))
    return refuse('the constructor makes the call only in some cases');
  const position = positionOfInjected(target, wirings, dependency);
  const parameter = isInConstructor ? method.parameters[position] : undefined;
  if (parameter) return { kind: 'parameter', name: parameter.name.text, edits: [] };
  const name = position < 0 ? undefined : propertyHolding(target, position);
  if (name && mayRunBeforeAssignment(target, method, name))
    return refuse(`${method.name.text}() may run before the constructor has set $${name}`);
  if (name) return { kind: 'property', name, edits: [] };
  return (
    obstacleToNewParameter(target) ?? inject(target, wirings, dependency, isInConstructor && method)
  );
}

/**
 * Whether the call is conditional, as in `$time ?? \Drupal::time()`. That is how Drupal keeps old
 * callers working after a constructor has gained a parameter.
 */
function isFallback(call: StaticCall): boolean {
  const isRightOperand = call.parent?.kind === 'binary' && call.parent.right === call;
  const isCoalescing = call.parent?.kind === 'assignment' && call.parent.operator === '??=';
  return isRightOperand || isCoalescing || enclosing(call, 'if', 'ternary') !== undefined;
}

/**
 * The position of the constructor parameter that already gets this service in every wiring, or -1.
 */
function positionOfInjected(
  { analysis }: TargetClass,
  wirings: Wiring[],
  { service }: Dependency,
): number {
  const isGivenAt = (index: number) =>
    wirings.every(({ given }) => findService(analysis, given[index] ?? '') === service);
  return wirings[0]?.given.findIndex((_, index) => isGivenAt(index)) ?? -1;
}

/**
 * Adds the service to the constructor, and to everything that calls it. If the call is in the
 * constructor itself (`usingConstructor`), a parameter is enough. Otherwise it needs a property.
 */
function inject(
  target: TargetClass,
  wirings: Wiring[],
  dependency: Dependency,
  usingConstructor: Method | false,
): Access | Refusal {
  const { analysis, members } = target;
  const needsAttribute =
    wirings.some(({ isAutowired }) => isAutowired) &&
    findService(analysis, dependency.type) !== dependency.service;
  if (needsAttribute && analysis.project.phpVersionOf(members.file.path) < PHP_8)
    return refuse(`autowiring "${dependency.id}" takes an attribute, and so PHP 8`);
  const added = { dependency, needsAttribute };
  const serviceProperty = usingConstructor ? undefined : propertyForService(target, dependency);
  const name = usingConstructor ? parameterName(target, dependency) : serviceProperty?.name;
  if (!name) return refuse(`the names for "${dependency.id}" are taken`);
  const parts = [
    serviceProperty
      ? addProperty(target, added, serviceProperty)
      : addParameter(target, usingConstructor as Method, added, name),
    ...wirings.map((wiring) => wiring.pass(dependency)),
  ];
  const refusal = parts.find((part): part is Refusal => !Array.isArray(part));
  const edits = [...parts.filter(Array.isArray).flat(), ...relyOnSubclasses(target)];
  return refusal ?? { kind: serviceProperty ? 'property' : 'parameter', name, edits };
}

/**
 * Keeps other fixes from changing a subclass in the same pass. One that got a constructor of its
 * own would call `parent::__construct()` with the old arguments.
 */
function relyOnSubclasses({ analysis, info }: TargetClass): Edit[] {
  return analysis.symbols
    .descendantsOf(info)
    .flatMap((subclass) => locateClass(analysis.sources, subclass) ?? [])
    .map(({ file, node }) => new Editor(file).relyOn(node));
}
