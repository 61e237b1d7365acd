/** The libraries whose annotations have a rule of their own. `migrate/annotations` takes all others. */
import type { Requirement, Version } from '#project';
import type { AnnotationClass } from '#symbols';
import type { PhpVersion } from '#syntax';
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

function library(
  name: string,
  composerPackage: string,
  since: Version,
  php?: PhpVersion,
): Pick<AnnotationLibrary, 'name' | 'requirement'> {
  return { name, requirement: { php, library: { name, packages: [composerPackage], since } } };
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

export const DOCTRINE_ORM: AnnotationLibrary = {
  ...library('Doctrine ORM', 'doctrine/orm', [2, 9, 0]),
  namespaces: ['Doctrine\\ORM\\Mapping'],
  blocks: 'Doctrine ORM 3',
};

export const DOCTRINE_ODM: AnnotationLibrary = {
  ...library('Doctrine MongoDB ODM', 'doctrine/mongodb-odm', [2, 3, 0]),
  namespaces: ['Doctrine\\ODM\\MongoDB\\Mapping'],
};

export const GEDMO: AnnotationLibrary = {
  ...library('Gedmo', 'gedmo/doctrine-extensions', [3, 5, 0]),
  namespaces: ['Gedmo\\Mapping\\Annotation'],
};

export const JMS_SERIALIZER: AnnotationLibrary = {
  ...library('JMS Serializer', 'jms/serializer', [3, 14, 0]),
  namespaces: ['JMS\\Serializer\\Annotation'],
};

export const SENSIO_NAMESPACE = 'Sensio\\Bundle\\FrameworkExtraBundle\\Configuration';

export const SENSIO: AnnotationLibrary = {
  ...library('SensioFrameworkExtraBundle', 'sensio/framework-extra-bundle', [6, 1, 0]),
  namespaces: [SENSIO_NAMESPACE],
  blocks: 'Symfony 7',
};

export const SWAGGER: AnnotationLibrary = {
  ...library('swagger-php', 'zircote/swagger-php', [4, 1, 0], 801),
  namespaces: ['OpenApi\\Annotations'],
  baseClasses: ['OpenApi\\Annotations\\AbstractAnnotation'],
};

/** The version of Drupal that a plug-in needs depends on its type, so the transform checks it. */
export const DRUPAL: AnnotationLibrary = {
  name: 'Drupal',
  namespaces: [],
  baseClasses: ['Drupal\\Component\\Annotation\\AnnotationInterface'],
  requirement: {},
  blocks: 'Drupal 13',
};

const LIBRARIES: readonly AnnotationLibrary[] = [
  SYMFONY_ROUTING,
  SYMFONY_VALIDATOR,
  SYMFONY_SERIALIZER,
  DOCTRINE_ORM,
  DOCTRINE_ODM,
  GEDMO,
  JMS_SERIALIZER,
  SENSIO,
  SWAGGER,
  DRUPAL,
];

/** A class's own namespace decides before what it extends. */
export function libraryOf({ className, info }: AnnotationClass): AnnotationLibrary | undefined {
  const holds = ({ namespaces }: AnnotationLibrary) =>
    namespaces.some((namespace) => isInNamespace(className, namespace));
  const reads = ({ baseClasses = [] }: AnnotationLibrary) =>
    baseClasses.some((base) => info?.isSubtypeOf(base) === 'yes');
  return LIBRARIES.find(holds) ?? LIBRARIES.find(reads);
}
