/** The arguments of a generic class, as each class above it sees them. */
import type { ClassInfo } from '#symbols';
import { foldCase } from '#syntax';
import { ancestorTypeArgumentsOf, templatesOf } from './declared/class-docs.ts';
import { MIXED, type ObjectType, objectOf, type TemplateType, type Type } from './model/type.ts';
import { substitute } from './substitute.ts';
import type { TypeSystem } from './type-system.ts';

export type Bindings = Map<string, Type>;

/** `$this` inside a class: generic in its own templates. */
export function thisTypeOf(system: TypeSystem, info: ClassInfo): ObjectType {
  return { ...objectOf(info.name, templatesOf(system, info)), isStatic: true };
}

/** A class's templates for these arguments. One that is not given takes its default or its bound. */
export function bind(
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

/** The templates of a parent, interface or trait, for an object of a class below it. */
export function templateBindingsFor(
  system: TypeSystem,
  type: ObjectType,
  ancestor: ClassInfo,
): Bindings {
  const templates = templatesOf(system, ancestor);
  if (templates.length === 0) return new Map();
  const info = system.findClass(type.name);
  return bind(system, templates, (info && climb(system, info, type.arguments, ancestor)) ?? []);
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

/** For `ArrayObject<int, User>` as `Traversable`: `int` and `User`. */
export function argumentsAs(
  system: TypeSystem,
  type: ObjectType,
  ancestorName: string,
): Type[] | undefined {
  const ancestor = system.findClass(ancestorName);
  if (!ancestor || system.findClass(type.name)?.isSubtypeOf(ancestorName) !== 'yes')
    return undefined;
  return [...templateBindingsFor(system, type, ancestor).values()];
}

function climb(
  system: TypeSystem,
  info: ClassInfo,
  given: readonly Type[],
  ancestor: ClassInfo,
): readonly Type[] | undefined {
  const own = templatesOf(system, info);
  // `Collection<User>` and `Iterator<User>` name the value alone.
  const skipsKey = given.length === 1 && own.length >= 2 && /Key$|^T?K$/.test(own[0]?.name ?? '');
  const aligned = skipsKey ? [own[0]?.bound ?? MIXED, ...given] : given;
  if (info.is(ancestor.name)) return aligned;
  const templates = bind(system, own, aligned);
  const leadsUp = (above: ClassInfo) => above.lineage.has(foldCase(ancestor.name));
  const routes = [...(info.parent ? [info.parent] : []), ...info.interfaces, ...info.traits].filter(
    leadsUp,
  );
  // Of several ways up, only one may have been given arguments.
  const route = routes.find((above) => ancestorTypeArgumentsOf(system, info, above)) ?? routes[0];
  if (!route) return undefined;
  const passed = ancestorTypeArgumentsOf(system, info, route) ?? [];
  return climb(
    system,
    route,
    passed.map((type) => substitute(system, type, { templates })),
    ancestor,
  );
}
