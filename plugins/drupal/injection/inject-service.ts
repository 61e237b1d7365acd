import {
  type Analysis,
  type ClassDeclaration,
  type ClassInfo,
  defineTransform,
  type Edit,
  Editor,
  enclosing,
  enclosingFunction,
  isConstructor,
  locateClass,
  locateMethod,
  MemberEditor,
  type Method,
  type PhpFile,
  php,
  type Refusal,
  refuse,
  type StaticCall,
  unsafe,
} from '../../../src/api/index.ts';
import { globalCall } from '../rules/global-call.ts';
import { findService, problemInServices, servicesWithClass } from '../services.ts';
import { addParameter, addProperty, PHP_8 } from './constructor.ts';
import { autowiredServices, type Dependency, dependencyOn } from './dependency.ts';
import { factoryWiring } from './factories.ts';
import { newHolder, parameterName, propertyHolding } from './holders.ts';
import { obstacleTo } from './obstacles.ts';
import { requestOf } from './requests.ts';
import { serviceWiring } from './service-wiring.ts';
import { mayRunBefore } from './timing.ts';
import { autowiring, ownConstructor, type Target, type Wiring } from './wiring.ts';

const CAUTION =
  'rebuild the container, and check any plug-in manager or outside code that builds the class itself';

/** How the code reaches the service, once the edits are made. */
type Access = { kind: 'property' | 'parameter'; name: string; edits: Edit[] };

export const injectService = defineTransform(globalCall, {
  explanation: `Unsafe. Turns \`\\Drupal::service()\`, and shortcuts such as \`\\Drupal::config()\`,
    into constructor injection. The same fix changes or writes \`create()\`, or adds the argument in
    \`services.yml\`, whose comments and layout stay. A service that the class already has is used.
    There is no fix if the service is unknown, is not shared, needs the class in turn, or comes from
    a module that this one does not depend on; nor if a subclass, a \`new\` or a service provider
    relies on the constructor as it is.`,
  fix({ call, method, owner }, context) {
    const { file, edit } = context;
    const request = requestOf(call, context.typesOf(file));
    if (!request) return refuse('the call does not stand for one fixed service');
    const problem = problemInServices(context);
    if (problem) return refuse(problem);
    const dependency = dependencyOn(context, request.id, owner);
    if (dependency.kind === 'refusal') return dependency;
    const target = targetOf(context, file, owner, method.parent as ClassDeclaration);
    const access = accessTo(target, dependency, call, method);
    if (access.kind === 'refusal') return access;
    const { kind, name, edits } = access;
    const code = kind === 'property' ? php.expression`$this->${name}` : php.expression`$${name}`;
    return unsafe(CAUTION, edit.replace(request.range, code, request.suffix), edits);
  },
});

function targetOf(
  analysis: Analysis,
  file: PhpFile,
  info: ClassInfo,
  node: ClassDeclaration,
): Target {
  const own = node.members.find(
    (each): each is Method => each.kind === 'method' && isConstructor(each),
  );
  const inherited = info.methods.find('__construct');
  const initializer = own
    ? { file, node: own }
    : inherited && locateMethod(analysis.sources, inherited);
  const position =
    (initializer?.node.parameters ?? []).findLastIndex(
      (each) => !each.default && !each.isVariadic,
    ) + 1;
  return { analysis, info, node, members: new MemberEditor(file), initializer, position };
}

function accessTo(
  target: Target,
  dependency: Dependency,
  call: StaticCall,
  method: Method,
): Access | Refusal {
  const wirings = wiringsOf(target);
  if (!Array.isArray(wirings)) return wirings;
  const isInConstructor = method === ownConstructor(target);
  if (isInConstructor && (enclosingFunction(call) !== method || isFallback(call)))
    return refuse('the constructor makes the call only in some cases');
  const position = positionOf(target, wirings, dependency);
  const parameter = isInConstructor ? method.parameters[position] : undefined;
  if (parameter) return { kind: 'parameter', name: parameter.name.text, edits: [] };
  const name = position < 0 ? undefined : propertyHolding(target, position);
  if (name && mayRunBefore(target, method, name))
    return refuse(`${method.name.text}() may run before the constructor has set $${name}`);
  if (name) return { kind: 'property', name, edits: [] };
  return obstacleTo(target) ?? inject(target, wirings, dependency, isInConstructor && method);
}

/** As in `$time ?? \Drupal::time()`, which keeps old callers working. */
function isFallback(call: StaticCall): boolean {
  const isRightOperand = call.parent?.kind === 'binary' && call.parent.right === call;
  const isCoalescing = call.parent?.kind === 'assignment' && call.parent.operator === '??=';
  return isRightOperand || isCoalescing || enclosing(call, 'if', 'ternary') !== undefined;
}

function wiringsOf(target: Target): Wiring[] | Refusal {
  const { analysis, info } = target;
  const services = servicesWithClass(analysis, info);
  const found = [
    ...services.map((service) => serviceWiring(target, service)),
    factoryWiring(target, services.length > 0),
  ];
  const wirings = found.filter((each) => each?.kind === 'wiring');
  if (services.length === 0 && isHookClass(info)) wirings.push(autowiring(autowiredServices(info)));
  const refusal = found.find((each) => each?.kind === 'refusal');
  if (refusal || wirings.length > 0) return refusal ?? wirings;
  return refuse(`${info} is in no services.yml and has no create()`);
}

/** Drupal makes an autowired service of each of these. */
function isHookClass({ name, summary }: ClassInfo): boolean {
  const attributes = [summary, ...summary.methods].flatMap((each) => each.attributes);
  return (
    /^Drupal\\\w+\\Hook\\/.test(name) &&
    attributes.some((each) => each.name === 'Drupal\\Core\\Hook\\Attribute\\Hook')
  );
}

/** The parameter that gets the service however the class is built, or -1. */
function positionOf({ analysis }: Target, wirings: Wiring[], { service }: Dependency): number {
  const isGivenAt = (index: number) =>
    wirings.every(({ given }) => findService(analysis, given[index] ?? '') === service);
  return wirings[0]?.given.findIndex((_, index) => isGivenAt(index)) ?? -1;
}

function inject(
  target: Target,
  wirings: Wiring[],
  dependency: Dependency,
  onlyUser: Method | false,
): Access | Refusal {
  const { analysis, members } = target;
  const needsAttribute =
    wirings.some(({ isAutowired }) => isAutowired) &&
    findService(analysis, dependency.type) !== dependency.service;
  if (needsAttribute && analysis.project.phpVersionOf(members.file.path) < PHP_8)
    return refuse(`autowiring "${dependency.id}" takes an attribute, and so PHP 8`);
  const addition = { dependency, needsAttribute };
  const holder = onlyUser ? undefined : newHolder(target, dependency);
  const name = onlyUser ? parameterName(target, dependency) : holder?.name;
  if (!name) return refuse(`the names for "${dependency.id}" are taken`);
  const parts = [
    holder
      ? addProperty(target, addition, holder)
      : addParameter(target, onlyUser as Method, addition, name),
    ...wirings.map((wiring) => wiring.pass(dependency)),
  ];
  const refusal = parts.find((part): part is Refusal => !Array.isArray(part));
  const edits = [...parts.filter(Array.isArray).flat(), ...holdSubclasses(target)];
  return refusal ?? { kind: holder ? 'property' : 'parameter', name, edits };
}

/** A subclass that got a constructor in the same pass would call the old one. */
function holdSubclasses({ analysis, info }: Target): Edit[] {
  return analysis.symbols
    .descendantsOf(info)
    .flatMap((subclass) => locateClass(analysis.sources, subclass) ?? [])
    .map(({ file, node }) => new Editor(file).relyOn(node));
}
