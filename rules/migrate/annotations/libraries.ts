/** The libraries whose annotations have a rule of their own. `migrate/annotations` takes all others. */
import type { Requirement } from '#project';
import type { AnnotationClass } from '#symbols';
import { isInNamespace } from '#syntax';

export interface AnnotationLibrary {
  /** As its users call it: `Symfony Routing`. */
  name: string;
  /** Where its annotation classes are. */
  namespaces: readonly string[];
  /** It also reads any subclass of these, such as a project's own constraint. */
  baseClasses?: readonly string[];
  /** The first version that reads attributes. */
  requirement: Requirement;
  /** The first version that reads no annotations. */
  blocks?: string;
}

function symfony(
  name: string,
  component: string,
): Pick<AnnotationLibrary, 'name' | 'requirement' | 'blocks'> {
  const packages = [`symfony/${component}`, 'symfony/symfony'];
  return {
    name,
    requirement: { library: { name, packages, since: [5, 2, 0] } },
    blocks: 'Symfony 7',
  };
}

export const SYMFONY_ROUTING: AnnotationLibrary = {
  ...symfony('Symfony Routing', 'routing'),
  namespaces: ['Symfony\\Component\\Routing'],
  baseClasses: [
    'Symfony\\Component\\Routing\\Annotation\\Route',
    'Symfony\\Component\\Routing\\Attribute\\Route',
  ],
};

export const SYMFONY_VALIDATOR: AnnotationLibrary = {
  ...symfony('Symfony Validator', 'validator'),
  namespaces: [
    'Symfony\\Component\\Validator',
    'Symfony\\Bridge\\Doctrine\\Validator',
    'Symfony\\Component\\Security\\Core\\Validator',
  ],
  baseClasses: ['Symfony\\Component\\Validator\\Constraint'],
};

export const SYMFONY_SERIALIZER: AnnotationLibrary = {
  ...symfony('Symfony Serializer', 'serializer'),
  namespaces: ['Symfony\\Component\\Serializer'],
};

const LIBRARIES: readonly AnnotationLibrary[] = [
  SYMFONY_ROUTING,
  SYMFONY_VALIDATOR,
  SYMFONY_SERIALIZER,
];

/** A class's own namespace decides before what it extends. */
export function libraryOf({ className, info }: AnnotationClass): AnnotationLibrary | undefined {
  const holds = ({ namespaces }: AnnotationLibrary) =>
    namespaces.some((namespace) => isInNamespace(className, namespace));
  const reads = ({ baseClasses = [] }: AnnotationLibrary) =>
    baseClasses.some((base) => info?.isSubtypeOf(base) === 'yes');
  return LIBRARIES.find(holds) ?? LIBRARIES.find(reads);
}
