/** What Symfony has in place of each attribute of SensioFrameworkExtraBundle. */

import type { Attribute, Declaration, Expression, Parameter } from '#syntax';
import {
  attributesOf,
  classNamesIn,
  declarationOfAttribute,
  enclosingClass,
  foldCase,
  shortName,
} from '#syntax';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import type { Instantiation, NamedArgument } from '../../../rules/migrate/binding/values.ts';
import { stringValue } from '../../../rules/migrate/binding/values.ts';
import { expressionObject, forExpressionVoter } from './security-expression.ts';

export interface Successor {
  attribute: Instantiation;
  /** The Composer package that has it. */
  composerPackage: string;
  /** Where it goes, if not in the place of the old attribute. */
  parameter?: Parameter;
  caution?: string | undefined;
}

/** The arguments by name. The first, which has several names, is `data`. */
type Given = ReadonlyMap<string, Expression>;

interface Source {
  given: Given;
  holder: Declaration;
}

/** The parameters of each attribute, since the bundle may be removed already. */
const SENSIO_ATTRIBUTES: Record<
  string,
  [parameters: string[], successor: (source: Source) => Successor]
> = {
  IsGranted: [['data', 'subject', 'message', 'statusCode'], isGranted],
  Security: [['data', 'message', 'statusCode'], security],
  Template: [['data', 'vars', 'isStreamable'], template],
  ParamConverter: [['data', 'class', 'options', 'isOptional'], mapEntity],
  Entity: [['data', 'expr', 'class', 'options', 'isOptional'], mapEntity],
  Cache: [
    [
      ...['values', 'expires', 'maxage', 'smaxage', 'public', 'mustRevalidate', 'vary'],
      ...['lastModified', 'etag', 'maxstale', 'staleWhileRevalidate', 'staleIfError'],
    ],
    cache,
  ],
};

const IS_GRANTED = 'Symfony\\Component\\Security\\Http\\Attribute\\IsGranted';
const SECURITY_PACKAGE = 'symfony/security-http';

const ENTITY_OPTIONS = new Map([
  ['id', 'id'],
  ['mapping', 'mapping'],
  ['exclude', 'exclude'],
  ['strip_null', 'stripNull'],
  ['entity_manager', 'objectManager'],
  ['evict_cache', 'evictCache'],
  ['expr', 'expr'],
]);

/** Throws `CannotMigrate` where Symfony has nothing like it. */
export function successorOf(attribute: Attribute): Successor {
  const name = shortName(attribute.name.resolved);
  const [parameters, successor] =
    (Object.hasOwn(SENSIO_ATTRIBUTES, name) && SENSIO_ATTRIBUTES[name]) || [];
  if (!parameters || !successor) throw new CannotMigrate('Symfony has no attribute for it');
  const given = new Map<string, Expression>();
  for (const [position, argument] of (attribute.arguments?.items ?? []).entries()) {
    const parameter = argument.name?.text ?? parameters[position] ?? '';
    if (!parameters.includes(parameter))
      throw new CannotMigrate(
        `Symfony's attribute has no "${parameter}"; write a value resolver or a listener`,
        argument,
      );
    if (parameter === parameters[0] && argument.value.kind === 'array')
      throw new CannotMigrate('its options are given as one array; name them first', argument);
    given.set(parameter, argument.value);
  }
  return successor({ given, holder: declarationOfAttribute(attribute) });
}

/** The arguments that keep their text, under their new names. */
function carriedOver(given: Given, newNames: Record<string, string | null>): NamedArgument[] {
  return [...given].flatMap(([oldName, node]) => {
    const name = Object.hasOwn(newNames, oldName) ? newNames[oldName] : oldName;
    return name ? { name, value: { kind: 'source', node }, isPositional: oldName === 'data' } : [];
  });
}

function isGranted({ given }: Source): Successor {
  const attribute = { className: IS_GRANTED, arguments: carriedOver(given, { data: 'attribute' }) };
  return { attribute, composerPackage: SECURITY_PACKAGE };
}

function security({ given, holder }: Source): Successor {
  const written = given.get('data');
  if (written?.kind !== 'string') throw new CannotMigrate('its expression is not a plain string');
  const parameters = holder.kind === 'method' ? holder.parameters.map(({ name }) => name.text) : [];
  const { expression, subject } = forExpressionVoter(written.value, parameters);
  const list: NamedArgument[] = [
    { name: 'attribute', value: expressionObject(expression), isPositional: true },
    ...(subject ? [{ name: 'subject', value: subject }] : []),
    ...carriedOver(given, { data: null }),
  ];
  return {
    attribute: { className: IS_GRANTED, arguments: list },
    composerPackage: SECURITY_PACKAGE,
    caution:
      'Sensio denies every visitor who is not logged in, while Symfony asks the expression about them too',
  };
}

function template({ given, holder }: Source): Successor {
  const list = carriedOver(given, { data: 'template', isStreamable: 'stream' });
  const className = 'Symfony\\Bridge\\Twig\\Attribute\\Template';
  const composerPackage = 'symfony/twig-bridge';
  if (given.has('data')) return { attribute: { className, arguments: list }, composerPackage };
  const name = guessedTemplateOf(holder);
  return {
    attribute: {
      className,
      arguments: [{ name: 'template', value: stringValue(name), isPositional: true }, ...list],
    },
    composerPackage,
    caution: `Sensio guesses the template for each request, and ${name} is its guess for HTML`,
  };
}

/** `App\Controller\BlogPostController::showAction()` has `blog_post/show.html.twig`. */
function guessedTemplateOf(method: Declaration): string {
  const [, controller] =
    /^App\\Controller\\(.+)Controller$/.exec(enclosingClass(method)?.fullName ?? '') ?? [];
  if (!controller || method.kind !== 'method')
    throw new CannotMigrate("Symfony's #[Template] needs the name of the template; give it first");
  const action =
    method.name.text === '__invoke' ? '' : `/${method.name.text.replace(/Action$/, '')}`;
  const path = `${controller}${action}`.replaceAll('\\', '/').replace(/([a-z\d])([A-Z])/g, '$1_$2');
  return `${foldCase(path)}.html.twig`;
}

function cache({ given, holder }: Source): Successor {
  const owner = holder.kind === 'class' ? holder : enclosingClass(holder);
  const hasCache = (node: Declaration) =>
    attributesOf(node).some(({ name }) => shortName(name.resolved) === 'Cache');
  const isOnBoth =
    owner &&
    hasCache(owner) &&
    owner.members.some((each) => each.kind === 'method' && hasCache(each));
  return {
    attribute: {
      className: 'Symfony\\Component\\HttpKernel\\Attribute\\Cache',
      arguments: carriedOver(given, { maxstale: 'maxStale' }),
    },
    composerPackage: 'symfony/http-kernel',
    caution: isOnBoth
      ? "Sensio lets a method's #[Cache] replace its class's, while Symfony applies both"
      : undefined,
  };
}

function mapEntity({ given, holder }: Source): Successor {
  const name = given.get('data');
  const parameter =
    holder.kind === 'method' && name?.kind === 'string'
      ? holder.parameters.find((each) => each.name.text === name.value)
      : undefined;
  if (!parameter) throw new CannotMigrate('it names no parameter of this method');
  const [type] = classNamesIn(parameter.type);
  if (!type || /^DateTime/i.test(type.resolved))
    throw new CannotMigrate(
      `$${parameter.name.text} is no entity; see #[MapDateTime] and value resolvers`,
    );
  const options = given.get('options');
  if (options && options.kind !== 'array')
    throw new CannotMigrate('its options are not a plain array');
  const fromOptions = (options?.items ?? []).map((item): NamedArgument => {
    const option = item?.key?.kind === 'string' ? item.key.value : '';
    const newName = ENTITY_OPTIONS.get(option);
    if (!item || !newName)
      throw new CannotMigrate(`#[MapEntity] has no option "${option}"; use "expr"`, options);
    return { name: newName, value: { kind: 'source', node: item.value } };
  });
  // `#[MapEntity]` takes the class, and whether it is optional, from the parameter's type.
  const list = [
    ...carriedOver(given, { data: null, class: null, options: null, isOptional: null }),
    ...fromOptions,
  ];
  return {
    attribute: { className: 'Symfony\\Bridge\\Doctrine\\Attribute\\MapEntity', arguments: list },
    composerPackage: 'symfony/doctrine-bridge',
    parameter,
    caution:
      "Sensio's converter runs before #[MapEntity] until the bundle is removed or its request.converters is off",
  };
}
