/** Follows the type arguments of a generic class up to its parents, interfaces and traits. */
import type { ClassInfo } from '#symbols';
import { foldCase } from '#syntax';
import { ancestorTypeArgumentsOf, templatesOf } from './declared/class-docs.ts';
import { MIXED, type ObjectType, type TemplateType, type Type } from './model/type.ts';
import { substitute } from './substitute.ts';
import type { TypeSystem } from './type-system.ts';

/** The type that each template stands for, by the template's id. */
export type Bindings = Map<string, Type>;

/**
 * The type of `$this` inside a class. In a generic class it is `static<T>`, with the class's own
 * templates.
 */
export function thisTypeOf(system: TypeSystem, info: ClassInfo): ObjectType {
  return { kind: 'object', name: info.name, arguments: templatesOf(system, info), isStatic: true };
}

/**
 * Pairs templates with type arguments. A template with no argument takes its default, or else its
 * bound.
 */
export function bindTemplates(
  system: TypeSystem,
  templates: readonly TemplateType[],
  given: readonly (Type | undefined)[],
): Bindings {
  const bindings: Bindings = new Map();
  for (const [index, template] of templates.entries()) {
    const fallback = template.default ?? template.bound;
    bindings.set(
      template.id,
      given[index] ?? substitute(system, fallback, { templates: bindings }),
    );
  }
  return bindings;
}

/**
 * What the templates of a parent, interface or trait stand for in one object. For a class with
 * `@extends Repository<User>`, the `T` of `Repository` is `User`.
 */
export function templateBindingsFor(
  system: TypeSystem,
  type: ObjectType,
  ancestor: ClassInfo,
): Bindings {
  const templates = templatesOf(system, ancestor);
  if (templates.length === 0) return new Map();
  const info = system.findClass(type.name);
  return bindTemplates(
    system,
    templates,
    (info && typeArgumentsOfAncestor(system, info, type.arguments, ancestor)) ?? [],
  );
}

/**
 * Rewrites a type that an ancestor or a trait declares, as one class sees it. Below
 * `@extends Repository<User>`, the parent's `@return T` becomes `User`.
 */
export function asInheritedBy(
  system: TypeSystem,
  heir: ClassInfo,
  declaredIn: ClassInfo,
  type: Type,
): Type {
  const templates = templateBindingsFor(system, thisTypeOf(system, heir), declaredIn);
  return substitute(system, type, { templates });
}

/**
 * An object's type arguments as one of its supertypes: `int` and `User` for
 * `ArrayObject<int, User>` as a `Traversable`.
 */
export function typeArgumentsAs(
  system: TypeSystem,
  type: ObjectType,
  ancestorName: string,
): Type[] | undefined {
  const ancestor = system.findClass(ancestorName);
  if (!ancestor || system.findClass(type.name)?.isSubtypeOf(ancestorName) !== 'yes')
    return undefined;
  return [...templateBindingsFor(system, type, ancestor).values()];
}

function typeArgumentsOfAncestor(
  system: TypeSystem,
  info: ClassInfo,
  given: readonly Type[],
  ancestor: ClassInfo,
): readonly Type[] | undefined {
  const own = templatesOf(system, info);
  // In `Collection<User>` and `Iterator<User>`, the one argument is the value's type, although the
  // key's template comes first.
  const skipsKey = given.length === 1 && own.length >= 2 && /Key$|^T?K$/.test(own[0]?.name ?? '');
  const aligned = skipsKey ? [own[0]?.bound ?? MIXED, ...given] : given;
  if (info.is(ancestor.name)) return aligned;
  const templates = bindTemplates(system, own, aligned);
  const leadsToAncestor = (above: ClassInfo) => above.lineage.has(foldCase(ancestor.name));
  const routes = [...(info.parent ? [info.parent] : []), ...info.interfaces, ...info.traits].filter(
    leadsToAncestor,
  );
  // An interface can be inherited along several paths. Prefer one that has type arguments.
  const route = routes.find((above) => ancestorTypeArgumentsOf(system, info, above)) ?? routes[0];
  if (!route) return undefined;
  const passed = ancestorTypeArgumentsOf(system, info, route) ?? [];
  return typeArgumentsOfAncestor(
    system,
    route,
    passed.map((type) => substitute(system, type, { templates })),
    ancestor,
  );
}
