/** Finds the service in the class, or else puts it there. */
import { type Edit, Editor, type Refusal, refuse } from '#editing';
import { locateClass } from '#symbols';
import { enclosing, enclosingFunction, type Method, type StaticCall } from '#syntax';
import { findService } from '../../../rules/drupal/site/services.ts';
import { wiringsOf } from './class-wirings.ts';
import { addParameter, addProperty, PHP_8 } from './constructor.ts';
import type { Dependency } from './dependency.ts';
import { newHolder, parameterName, propertyHolding } from './holders.ts';
import { obstacleTo } from './obstacles.ts';
import { mayRunBefore } from './timing.ts';
import { ownConstructor, type Target, type Wiring } from './wiring.ts';

/** How the code reaches the service, once the edits are made. */
type Access = { kind: 'property' | 'parameter'; name: string; edits: Edit[] };

export function accessTo(
  target: Target,
  dependency: Dependency,
  call: StaticCall,
  method: Method,
): Access | Refusal {
  const wirings = wiringsOf(target);
  if (!Array.isArray(wirings)) return wirings;
  const isInConstructor = method === ownConstructor(target);
  if (isInConstructor && (enclosingFunction(call) !== method || isFallback(call)))
    return refuse('the constructor makes the call only in some cases');
  const position = positionOf(target, wirings, dependency);
  const parameter = isInConstructor ? method.parameters[position] : undefined;
  if (parameter) return { kind: 'parameter', name: parameter.name.text, edits: [] };
  const name = position < 0 ? undefined : propertyHolding(target, position);
  if (name && mayRunBefore(target, method, name))
    return refuse(`${method.name.text}() may run before the constructor has set $${name}`);
  if (name) return { kind: 'property', name, edits: [] };
  return obstacleTo(target) ?? inject(target, wirings, dependency, isInConstructor && method);
}

/** As in `$time ?? \Drupal::time()`, which keeps old callers working. */
function isFallback(call: StaticCall): boolean {
  const isRightOperand = call.parent?.kind === 'binary' && call.parent.right === call;
  const isCoalescing = call.parent?.kind === 'assignment' && call.parent.operator === '??=';
  return isRightOperand || isCoalescing || enclosing(call, 'if', 'ternary') !== undefined;
}

/** The parameter that gets the service however the class is built, or -1. */
function positionOf({ analysis }: Target, wirings: Wiring[], { service }: Dependency): number {
  const isGivenAt = (index: number) =>
    wirings.every(({ given }) => findService(analysis, given[index] ?? '') === service);
  return wirings[0]?.given.findIndex((_, index) => isGivenAt(index)) ?? -1;
}

function inject(
  target: Target,
  wirings: Wiring[],
  dependency: Dependency,
  onlyUser: Method | false,
): Access | Refusal {
  const { analysis, members } = target;
  const needsAttribute =
    wirings.some(({ isAutowired }) => isAutowired) &&
    findService(analysis, dependency.type) !== dependency.service;
  if (needsAttribute && analysis.project.phpVersionOf(members.file.path) < PHP_8)
    return refuse(`autowiring "${dependency.id}" takes an attribute, and so PHP 8`);
  const addition = { dependency, needsAttribute };
  const holder = onlyUser ? undefined : newHolder(target, dependency);
  const name = onlyUser ? parameterName(target, dependency) : holder?.name;
  if (!name) return refuse(`the names for "${dependency.id}" are taken`);
  const parts = [
    holder
      ? addProperty(target, addition, holder)
      : addParameter(target, onlyUser as Method, addition, name),
    ...wirings.map((wiring) => wiring.pass(dependency)),
  ];
  const refusal = parts.find((part): part is Refusal => !Array.isArray(part));
  const edits = [...parts.filter(Array.isArray).flat(), ...holdSubclasses(target)];
  return refusal ?? { kind: holder ? 'property' : 'parameter', name, edits };
}

/** A subclass that got a constructor in the same pass would call the old one. */
function holdSubclasses({ analysis, info }: Target): Edit[] {
  return analysis.symbols
    .descendantsOf(info)
    .flatMap((subclass) => locateClass(analysis.sources, subclass) ?? [])
    .map(({ file, node }) => new Editor(file).relyOn(node));
}
