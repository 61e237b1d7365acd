/** Gives a constructor one more service, in the style that the class has. */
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
import { AUTOWIRE, type Dependency } from './dependency.ts';
import { type Holder, snakeCase } from './holders.ts';
import { copyParameters } from './parameters.ts';
import { ownConstructor, type Target } from './wiring.ts';

/** It brought promotion and attributes. Any PHP 7 counts as 7.4, so typed properties wait too. */
export const PHP_8 = 800;

interface Addition {
  dependency: Dependency;
  /** Autowiring cannot tell the service from the type. */
  needsAttribute: boolean;
}

/** As a parameter only. */
export function addParameter(target: Target, method: Method, addition: Addition, name: string) {
  const code = parameterFor(addition, name, '');
  return target.members.addParameter(method, target.position, code, docFor(addition, name));
}

/** As a parameter that a property keeps. It is never private or readonly: forms are serialized. */
export function addProperty(target: Target, addition: Addition, holder: Holder): Edit[] | Refusal {
  const { analysis, members, node, position } = target;
  const own = ownConstructor(target);
  const version = analysis.project.phpVersionOf(members.file.path);
  const promotes =
    !own?.parameters.length || own.parameters.some(({ modifiers }) => modifiers.length > 0);
  if (promotes && version >= PHP_8 && !holder.isInherited) {
    const code = parameterFor(addition, holder.name, 'protected ');
    if (!own) return addConstructor(target, code, []);
    return members.addParameter(own, position, code, docFor(addition, holder.name));
  }
  const name = snakeCase(holder.name);
  const type = className(addition.dependency.type);
  const assignment = php.statement`$this->${holder.name} = $${name};`;
  const declaration =
    version >= PHP_8
      ? php.member`protected ${type} $${holder.name};`
      : php.member`protected $${holder.name};`;
  const doc = [[describe(addition)], [], ['@var ', className(addition.dependency.type, 'full')]];
  const property = holder.isInherited ? [] : [members.addProperty(node, doc, [declaration])];
  if (!own?.body) {
    const edits = addConstructor(target, parameterFor(addition, name, ''), [[assignment]]);
    return Array.isArray(edits) ? [...property, ...edits] : edits;
  }
  const statement = members.addStatement(own.body, placeOfAssignment(own), [assignment]);
  return [...property, ...addParameter(target, own, addition, name), statement];
}

/** First, wherever the constructor runs other code, which could already need the service. */
function placeOfAssignment({ body }: Method): number {
  const statements = body?.statements ?? [];
  const onlyStores = statements.every(
    (statement) => asPropertyAssignment(statement)?.value.kind === 'variable',
  );
  return onlyStores ? statements.length : 0;
}

function addConstructor(target: Target, parameter: Piece[], body: Piece[][]): Edit[] | Refusal {
  const { analysis, info, node, members, initializer, position } = target;
  const inherited = initializer ? copyParameters(analysis.symbols, initializer) : [];
  if (!inherited) return refuse("the parent's constructor has a parameter that cannot be repeated");
  const names = initializer?.node.parameters.map(({ name }) => `$${name.text}`).join(', ');
  const method = {
    doc: [[`Constructs a new ${shortName(info.name)} object.`]],
    head: 'public function __construct',
    parameters: inherited.toSpliced(position, 0, parameter),
    body: initializer ? [...body, [php.statement`parent::__construct(${names ?? ''});`]] : body,
  };
  return [members.addMethod(node, method)];
}

function parameterFor({ dependency, needsAttribute }: Addition, name: string, modifier: string) {
  const id = stringLiteral(dependency.id);
  const attribute = ['#[', php.attribute`${className(AUTOWIRE)}(service: ${id})`, '] '];
  const code = php.parameter`${className(dependency.type)} $${name}`;
  return [...(needsAttribute ? attribute : []), modifier, code];
}

function docFor(addition: Addition, name: string): Piece[][] {
  const type = className(addition.dependency.type, 'full');
  return [['@param ', type, ` $${name}`], [`  ${describe(addition)}`]];
}

function describe({ dependency }: Addition): string {
  return `The ${dependency.service.id.replaceAll('*/', '')} service.`;
}
