/** Finds the code that sees private members from outside: reflection, and `method_exists()`. */

import type { DeclarationKind } from '#editing';
import type { Call, MethodCall, New, Node, PhpFile } from '#syntax';
import { calledName, foldCase } from '#syntax';
import type { Observer, ObserverFinder } from '../observer.ts';
import { observerAt } from '../observer.ts';
import { classesNamedBy, codeAround, mayBeReflector, reflectedBy, sourcesOf } from './reflected.ts';

/** The methods of `ReflectionClass`. Those that take a name reach only members of that name. */
const LOOKUPS: [method: RegExp, of: DeclarationKind, takesName: boolean][] = [
  [/^getmethods$/, 'method', false],
  [/^(?:get|has)method$/, 'method', true],
  [/^get(?:default|static)?properties$/, 'property', false],
  [/^(?:(?:get|has)property|[gs]etstaticpropertyvalue)$/, 'property', true],
  [/^get(?:reflection)?constants$/, 'constant', false],
  [/^(?:get|has|getreflection)constant$/, 'constant', true],
];

/** Each takes a class or an object, and then a name. */
const BY_NAME: Record<string, DeclarationKind> = {
  method_exists: 'method',
  reflectionmethod: 'method',
  property_exists: 'property',
  reflectionproperty: 'property',
  reflectionclassconstant: 'constant',
};

export const memberLookups: ObserverFinder = {
  pattern: /Reflect|(?:method|property)_exists\s*\([^'"]*(?:['"]\w*['"]\s*\.|\$\w+\s*\)|")/i,
  find: (file) => [
    ...file.nodesOf('methodCall').flatMap((call) => throughReflectionClass(file, call)),
    ...[...file.nodesOf('call'), ...file.nodesOf('new')].flatMap((call) => byName(file, call)),
  ],
};

function throughReflectionClass(file: PhpFile, call: MethodCall): Observer[] {
  const [, of, takesName] = LOOKUPS.find(([name]) => name.test(calledName(call) ?? '')) ?? [];
  if (!of || !mayBeReflector(call.object)) return [];
  const argument = call.arguments.items[0]?.value;
  const targets = reflectedBy(call.object);
  // Routes and requests have a `getMethods()` or a `getMethod()` too.
  const isReflection =
    targets.some((target) => target.of) || /refl|class/i.test(file.textOf(call.object));
  if (!isReflection || (takesName && !argument) || seesOnlyPublic(file, call)) return [];
  const names = takesName && argument ? globOfText(argument) : undefined;
  return targets.map(({ className }) => observerAt(file, call, { of, className, names }));
}

function byName(file: PhpFile, call: Call | New): Observer[] {
  const callee =
    call.kind === 'call'
      ? calledName(call)
      : call.class.kind === 'name' && foldCase(call.class.resolved);
  const of = callee && Object.hasOwn(BY_NAME, callee) ? BY_NAME[callee] : undefined;
  const [owner, name] = call.arguments?.items.map(({ value }) => value) ?? [];
  // A name that is spelled out is a use of that member, and the rule has seen it.
  if (!of || !owner || !name || name.kind === 'string') return [];
  return classesNamedBy(owner).map((className) =>
    observerAt(file, call, { of, className, names: globOfText(name) }),
  );
}

function seesOnlyPublic(file: PhpFile, call: MethodCall): boolean {
  const filter = file.textOf(call.arguments);
  if (/IS_(?:PUBLIC|PROTECTED)/.test(filter)) return !/IS_(?:PRIVATE|STATIC|FINAL)|~/.test(filter);
  return codeAround(file, call).some(
    (node) => node.kind === 'methodCall' && calledName(node) === 'ispublic',
  );
}

/** `get*Attribute` for `'get' . ucfirst($key) . 'Attribute'`. */
function globOfText(node: Node, depth = 0): string {
  const join = (parts: Node[]) => parts.map((part) => globOfText(part, depth)).join('');
  if (node.kind === 'string') return node.value;
  if (node.kind === 'interpolation') return join(node.parts);
  if (node.kind === 'assignment') return globOfText(node.value, depth);
  if (node.kind === 'binary' && node.operator === '.') return join([node.left, node.right]);
  const [source, other] = node.kind === 'variable' && depth < 2 ? sourcesOf(node) : [];
  return source && !other ? globOfText(source, depth + 1) : '*';
}
