/**
 * Works out what a reflection object stands for, from the function in which it is used. It asks for no
 * types, so it gives the same answer in `vendor/` as in the project.
 */

import type { DeclarationKind } from '#editing';
import type { Node, PhpFile, Variable } from '#syntax';
import {
  calledName,
  classNamesIn,
  descendantsOf,
  enclosing,
  enclosingClass,
  foldCase,
  isCallOf,
  isMagicConstant,
  isRelativeClassName,
  isThis,
  isWritten,
  mentionsOfVariable,
  parameterOfVariable,
  sameName,
  valueAssignedTo,
  withoutLeadingSeparator,
} from '#syntax';
import type { Target } from '../observer.ts';

const REFLECTORS: Record<string, DeclarationKind> = {
  reflectionclass: 'class',
  reflectionobject: 'class',
  reflectionenum: 'class',
  reflectionmethod: 'method',
  reflectionproperty: 'property',
  reflectionclassconstant: 'constant',
  reflectionparameter: 'parameter',
  reflectionfunction: 'function',
};

/** The methods that lead from one reflection object to others of the same class. */
const STEPS: [RegExp, DeclarationKind][] = [
  [/^get(?:methods?|constructor|prototype)$/, 'method'],
  [/^getpropert(?:y|ies)$/, 'property'],
  [/^get(?:reflectionconstants?|cases?)$/, 'constant'],
  [/^getparameters$/, 'parameter'],
  [/^get(?:parentclass|declaringclass|interfaces|traits)$/, 'class'],
];

const ANYTHING: Target[] = [{}];

/** `[{ of: 'method', className: 'Cart' }]` for `(new ReflectionClass(Cart::class))->getMethod($name)`. */
export function reflectedBy(node: Node, seen = new Set<Node>()): Target[] {
  if (seen.has(node)) return [];
  seen.add(node);
  switch (node.kind) {
    case 'new': {
      const of = node.class.kind === 'name' ? REFLECTORS[foldCase(node.class.resolved)] : undefined;
      const subject = node.arguments?.items[0]?.value;
      if (!of || !subject) return ANYTHING;
      return classesNamedBy(subject).map((className) => ({ of, className }));
    }
    case 'methodCall': {
      const of = STEPS.find(([name]) => name.test(calledName(node) ?? ''))?.[1];
      return of
        ? orAnything(reflectedBy(node.object, seen)).map(({ className }) => ({ of, className }))
        : ANYTHING;
    }
    case 'indexFetch':
      return reflectedBy(node.target, seen);
    case 'variable':
      return orAnything(
        sourcesOf(node).flatMap((source) => (source ? reflectedBy(source, seen) : ANYTHING)),
      );
    case 'parameter': {
      const kinds = classNamesIn(node.type).map(({ resolved }) => ({
        of: REFLECTORS[foldCase(resolved)],
      }));
      return orAnything(kinds);
    }
    default:
      return ANYTHING;
  }
}

/** Whether the expression can be a reflection object at all, unlike a parameter of another class. */
export function mayBeReflector(node: Node): boolean {
  const sources = node.kind === 'variable' ? sourcesOf(node) : [node];
  if (isThis(node)) return /reflect/i.test(enclosingClass(node)?.extends?.resolved ?? '');
  return (
    sources.length === 0 ||
    sources.some((source) => {
      const names =
        source?.kind === 'parameter'
          ? classNamesIn(source.type)
          : source?.kind === 'new' && source.class.kind === 'name'
            ? [source.class]
            : [];
      return names.length === 0 || names.some(({ resolved }) => /reflect/i.test(resolved));
    })
  );
}

/** The classes of an object, or those that a string names. `undefined` stands for any class. */
export function classesNamedBy(node: Node, seen = new Set<Node>()): (string | undefined)[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const ownClass = () => [enclosingClass(node)?.fullName];
  if (isThis(node) || isMagicConstant(node, '__CLASS__')) return ownClass();
  switch (node.kind) {
    case 'name':
      return isRelativeClassName(node.resolved) ? ownClass() : [node.resolved];
    case 'string':
      return [withoutLeadingSeparator(node.value.split('::')[0] as string)];
    case 'classConstantFetch':
      return node.name.kind === 'identifier' && sameName(node.name.text, 'class')
        ? classesNamedBy(node.class, seen)
        : [undefined];
    case 'new':
      return node.class.kind === 'class' ? [node.class.fullName] : classesNamedBy(node.class, seen);
    case 'call': {
      const subject = node.arguments.items[0]?.value;
      if (isCallOf(node, 'get_called_class')) return ownClass();
      if (!isCallOf(node, 'get_class')) return [undefined];
      return subject ? classesNamedBy(subject, seen) : ownClass();
    }
    case 'variable': {
      const names = sourcesOf(node).flatMap((source) =>
        source ? classesNamedBy(source, seen) : [undefined],
      );
      return names.length > 0 ? names : [undefined];
    }
    case 'parameter': {
      const names = classNamesIn(node.type);
      const isOnlyClasses =
        node.type &&
        descendantsOf(node.type).every(
          (each) => each.kind !== 'keywordType' || each.name === 'null',
        );
      return isOnlyClasses ? names.flatMap((name) => classesNamedBy(name, seen)) : [undefined];
    }
    default:
      return [undefined];
  }
}

/** All that gives a variable a value: its parameter, assignments and `foreach`. `undefined` is an unknown source. */
export function sourcesOf(variable: Variable): (Node | undefined)[] {
  const written = mentionsOfVariable(variable).flatMap((mention) => {
    const { parent } = mention;
    if (parent?.kind === 'foreach' && parent.value === mention) return parent.subject;
    return isWritten(mention) ? [valueAssignedTo(mention)] : [];
  });
  const parameter = parameterOfVariable(variable);
  return parameter ? [parameter, ...written] : written;
}

/** The function around a node, or else its whole file. */
export function codeAround(file: PhpFile, node: Node): Node[] {
  return descendantsOf(enclosing(node, 'method', 'function') ?? file.root);
}

function orAnything(targets: Target[]): Target[] {
  return targets.length > 0 ? targets : ANYTHING;
}
