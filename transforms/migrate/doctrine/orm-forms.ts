/** Where Doctrine ORM's attributes differ from its annotations. */

import type { FoundAnnotation } from '#symbols';
import { attributesOf, shortName } from '#syntax';
import type { AnnotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import type { NamedArgument } from '../../../rules/migrate/binding/values.ts';
import {
  asSiblingClass,
  withNames,
  withoutArguments,
} from '../../../rules/migrate/binding/values.ts';
import type { LibraryForms } from '../annotations/conversion.ts';
import type { Annotation } from '../annotations/read-annotation.ts';
import { nestedIn } from '../annotations/read-annotation.ts';

/** These take one value, whose parameter has the same place in every version. */
const ONLY_ARGUMENTS = ['value', 'overrides'];

const WITHOUT_ATTRIBUTE = /^(?:Named(?:Native)?Quer(?:y|ies)|SqlResultSetMappings?)$/;

export const ORM_FORMS: LibraryForms = {
  ignoresDuplicates: true,
  adapt(annotation, conversion) {
    const name = shortName(annotation.className);
    if (WITHOUT_ATTRIBUTE.test(name))
      throw new CannotMigrate(
        `@${name} has no attribute and is gone from ORM 3; move the query to a repository`,
        annotation.range,
      );
    if (name.endsWith('Overrides')) {
      const library = {
        name: 'Doctrine ORM',
        packages: ['doctrine/orm'],
        since: [2, 11, 0],
      } as const;
      conversion.require({ library });
    }
    if (annotation.arguments.every((each) => ONLY_ARGUMENTS.includes(each.name))) return annotation;
    // ORM 3 changes the order of some parameters, as in `Index` and `OneToMany`.
    return withNames(name === 'AssociationOverride' ? withOwnJoinColumns(annotation) : annotation);
  },
  arrange(annotations, { annotated }) {
    const isOnClass = annotated.declaration.kind === 'class';
    const isA = (name: string) => (annotation: Annotation) =>
      shortName(annotation.className) === name;
    // Of repeated annotations, the driver reads the last on a class and the first elsewhere.
    const read = annotations.filter((annotation) => {
      const name = shortName(annotation.className);
      if (name === 'Index' || name === 'UniqueConstraint') return true;
      if (name === 'JoinColumns' && annotations.some(isA('JoinColumn'))) return false;
      return (
        annotation === (isOnClass ? annotations.findLast(isA(name)) : annotations.find(isA(name)))
      );
    });
    return read.flatMap(flattened);
  },
};

/**
 * Whether the annotation driver passes over an annotation that the attribute driver would read: an
 * `@Index` outside `@Table`, a `@JoinColumn` beside `@ManyToMany`, or a `@JoinTable` without it.
 */
export function isIgnoredByOrm(found: FoundAnnotation, annotated: AnnotatedDeclaration): boolean {
  const names = [
    ...annotated.annotations.map(({ className }) => shortName(className)),
    ...attributesOf(annotated.declaration).map(({ name }) => shortName(name.resolved)),
  ];
  switch (shortName(found.className)) {
    case 'Index':
    case 'UniqueConstraint':
    case 'InverseJoinColumn':
      return true;
    case 'JoinColumn':
    case 'JoinColumns':
      return names.includes('ManyToMany');
    case 'JoinTable':
      return !names.includes('ManyToMany');
    default:
      return false;
  }
}

/** The attribute driver does not look inside `Table`, and reads nested join columns only from 2.15.1. */
function flattened(annotation: Annotation): Annotation[] {
  const nested = (name: string) => nestedIn(annotation, name);
  switch (shortName(annotation.className)) {
    case 'Table': {
      const table = withoutArguments(annotation, 'indexes', 'uniqueConstraints');
      const indexes = [...nested('indexes'), ...nested('uniqueConstraints')];
      return table.arguments.length === 0 && indexes.length > 0 ? indexes : [table, ...indexes];
    }
    case 'JoinColumns':
      return nested('value');
    case 'JoinTable':
      return [
        withoutArguments(annotation, 'joinColumns', 'inverseJoinColumns'),
        ...nested('joinColumns'),
        ...nested('inverseJoinColumns').map((column) =>
          asSiblingClass(column, 'InverseJoinColumn'),
        ),
      ];
    default:
      return [annotation];
  }
}

/** The attribute driver takes the columns of an overridden join table from the override itself. */
function withOwnJoinColumns(override: Annotation): Annotation {
  const [table] = nestedIn(override, 'joinTable');
  const rest = withoutArguments(override, 'inverseJoinColumns');
  if (!table) return rest;
  const isColumns = ({ name }: NamedArgument) => /^(?:inverseJ|j)oinColumns$/.test(name);
  const instantiation = withoutArguments(table, 'joinColumns', 'inverseJoinColumns');
  return {
    ...override,
    arguments: [
      ...withoutArguments(rest, 'joinTable', 'joinColumns').arguments,
      { name: 'joinTable', value: { kind: 'new', instantiation } },
      ...table.arguments.filter(isColumns),
    ],
  };
}
