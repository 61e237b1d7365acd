/** Adds a service to a constructor, in the style that the class already uses. */
import {
  className,
  type Edit,
  type Piece,
  php,
  type Refusal,
  refuse,
  stringLiteral,
} from '#editing';
import { type Method, shortName } from '#syntax';
import { asPropertyAssignment } from '../../../rules/drupal/classes/class-code.ts';
import { copyParameters } from './copy-parameters.ts';
import { AUTOWIRE, type Dependency } from './dependency.ts';
import { type ServiceProperty, snakeCase } from './properties.ts';
import { ownConstructor, type TargetClass } from './wiring.ts';

/**
 * PHP 8 brought promoted properties and attributes. Typed properties are also written only from PHP
 * 8, because phplx treats every PHP 7 as 7.4, and the project may run on 7.3.
 */
export const PHP_8 = 800;

interface NewParameter {
  dependency: Dependency;
  /** Whether it needs `#[Autowire(service: …)]`, because its type does not identify the service. */
  needsAttribute: boolean;
}

/** Adds a parameter and no property, for a service that only the constructor uses. */
export function addParameter(
  target: TargetClass,
  method: Method,
  added: NewParameter,
  name: string,
) {
  const code = parameterFor(added, name, '');
  return target.members.addParameter(method, target.position, code, docFor(added, name));
}

/**
 * Adds a parameter, and a property that stores it. The property is never private or readonly:
 * Drupal serializes forms and plug-ins, and restores their services from a parent class.
 */
export function addProperty(
  target: TargetClass,
  added: NewParameter,
  serviceProperty: ServiceProperty,
): Edit[] | Refusal {
  const { analysis, members, node, position } = target;
  const existing = ownConstructor(target);
  const version = analysis.project.phpVersionOf(members.file.path);
  const promotes =
    !existing?.parameters.length ||
    existing.parameters.some(({ modifiers }) => modifiers.length > 0);
  if (promotes && version >= PHP_8 && !serviceProperty.isInherited) {
    const code = parameterFor(added, serviceProperty.name, 'protected ');
    if (!existing) return addConstructor(target, code, []);
    return members.addParameter(existing, position, code, docFor(added, serviceProperty.name));
  }
  const name = snakeCase(serviceProperty.name);
  const type = className(added.dependency.type);
  const assignment = php.statement`$this->${serviceProperty.name} = $${name};`;
  const declaration =
    version >= PHP_8
      ? php.member`protected ${type} $${serviceProperty.name};`
      : php.member`protected $${serviceProperty.name};`;
  const doc = [[describeService(added)], [], ['@var ', className(added.dependency.type, 'full')]];
  const property = serviceProperty.isInherited
    ? []
    : [members.addProperty(node, doc, [declaration])];
  if (!existing?.body) {
    const edits = addConstructor(target, parameterFor(added, name, ''), [[assignment]]);
    return Array.isArray(edits) ? [...property, ...edits] : edits;
  }
  const statement = members.addStatement(existing.body, indexOfAssignment(existing), [assignment]);
  return [...property, ...addParameter(target, existing, added, name), statement];
}

/**
 * Where `$this->name = $name;` goes: last, if the constructor only stores its parameters. Otherwise
 * first, since the other code may already need the service.
 */
function indexOfAssignment({ body }: Method): number {
  const statements = body?.statements ?? [];
  const onlyStoresParameters = statements.every(
    (statement) => asPropertyAssignment(statement)?.value.kind === 'variable',
  );
  return onlyStoresParameters ? statements.length : 0;
}

/** Writes a constructor. If the class inherits one, it repeats its parameters and calls it. */
function addConstructor(
  target: TargetClass,
  parameter: Piece[],
  body: Piece[][],
): Edit[] | Refusal {
  const { analysis, info, node, members, constructorCode, position } = target;
  const inherited = constructorCode ? copyParameters(analysis.symbols, constructorCode) : [];
  if (!inherited) return refuse("the parent's constructor has a parameter that cannot be repeated");
  const names = constructorCode?.node.parameters.map(({ name }) => `$${name.text}`).join(', ');
  const method = {
    doc: [[`Constructs a new ${shortName(info.name)} object.`]],
    head: 'public function __construct',
    parameters: inherited.toSpliced(position, 0, parameter),
    body: constructorCode ? [...body, [php.statement`parent::__construct(${names ?? ''});`]] : body,
  };
  return [members.addMethod(node, method)];
}

function parameterFor(
  { dependency, needsAttribute }: NewParameter,
  name: string,
  modifier: string,
) {
  const id = stringLiteral(dependency.id);
  const attribute = ['#[', php.attribute`${className(AUTOWIRE)}(service: ${id})`, '] '];
  const code = php.parameter`${className(dependency.type)} $${name}`;
  return [...(needsAttribute ? attribute : []), modifier, code];
}

function docFor(added: NewParameter, name: string): Piece[][] {
  const type = className(added.dependency.type, 'full');
  return [['@param ', type, ` $${name}`], [`  ${describeService(added)}`]];
}

function describeService({ dependency }: NewParameter): string {
  return `The ${dependency.service.id.replaceAll('*/', '')} service.`;
}
