/** Makes an annotation class of the project's own an attribute class too. */
import type { Analysis } from '#analysis';
import { className, type Edit, Editor, type Fragment, fragment, php } from '#editing';
import { type ClassInfo, locateClass } from '#symbols';
import { type AnnotationValueNode, type Declaration, parseAnnotations } from '#syntax';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';

/** Doctrine's names of targets that PHP has too, in the order in which they are usually written. */
const TARGETS = ['CLASS', 'PROPERTY', 'METHOD', 'FUNCTION'];
const TARGET_OF_KIND: Record<string, string> = {
  class: 'CLASS',
  propertyList: 'PROPERTY',
  parameter: 'PROPERTY',
  method: 'METHOD',
  function: 'FUNCTION',
};

export function isUnmarkedOwnClass(info: ClassInfo): boolean {
  return info.place.origin === 'project' && !info.attribute('Attribute');
}

/**
 * Adds `#[\Attribute(…)]`, with the targets of the class's `@Target`. Any annotation may be repeated, so
 * the attribute may too. The edit rests on the class alone, so every use of it makes the same one.
 */
export function attributeMarker({ sources }: Analysis, info: ClassInfo, usedOn: Declaration): Edit {
  const located = locateClass(sources, info);
  if (!located) throw new CannotMigrate(`${info.name} is declared more than once`);
  const targets = declaredTargetsOf(info);
  if (targets && !targets.includes(TARGET_OF_KIND[usedOn.kind] ?? ''))
    throw new CannotMigrate(`the @Target of ${info.name} does not allow it here`);
  const flags = [...(targets ?? ['ALL']).map((target) => `TARGET_${target}`), 'IS_REPEATABLE'];
  // On a line of its own, the attribute is a comment to PHP 7.
  return new Editor(located.file).addAttribute(located.node, markerCode(flags), true);
}

/** Nothing where the class may stand anywhere. */
function declaredTargetsOf({ summary }: ClassInfo): string[] | undefined {
  const [target] = parseAnnotations(summary.doc ?? '', 0, (name) => /(?:^|\\)Target$/i.test(name));
  if (target?.kind !== 'annotation') return undefined;
  const names = target.arguments.flatMap(({ value }) => stringsIn(value));
  return names.includes('ALL') ? undefined : TARGETS.filter((name) => names.includes(name));
}

function stringsIn(value: AnnotationValueNode): string[] {
  if (value.kind === 'array') return value.items.flatMap((item) => stringsIn(item.value));
  return value.kind === 'string' ? [value.value] : [];
}

function markerCode(flags: readonly string[]): Fragment {
  const attribute = className('Attribute', 'existing');
  const constants = flags.map((flag) => php.expression`${attribute}::${flag}`);
  const separators = flags.slice(1).map(() => ' | ');
  const joined = fragment('expression', ['', ...separators, ''], constants);
  return php.attribute`${attribute}(${joined})`;
}
