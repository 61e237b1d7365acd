/** Classes that Drupal builds through a static `create()`. */
import {
  type Argument,
  type ClassInfo,
  callsMethod,
  className,
  copyOf,
  descendantsOf,
  type Located,
  locateMethod,
  type Method,
  type MethodInfo,
  type New,
  type NewMethod,
  type Node,
  type Piece,
  php,
  type Refusal,
  refuse,
  stringLiteral,
} from '../../../src/api/index.ts';
import { descendsFrom } from '../code.ts';
import { autowiredServices, type Dependency } from './dependency.ts';
import { copyParameters } from './parameters.ts';
import { autowiring, type Target, type Wiring } from './wiring.ts';

const CONTAINER = 'Symfony\\Component\\DependencyInjection\\ContainerInterface';

/** The interface by which Drupal knows to call `create()`, and what it passes after the container. */
interface Contract {
  name: string;
  parameters: string[];
}

const FOR_PLUGINS: Contract = {
  name: 'Drupal\\Core\\Plugin\\ContainerFactoryPluginInterface',
  parameters: ['array $configuration', '$plugin_id', '$plugin_definition'],
};
const FOR_OTHERS: Contract = {
  name: 'Drupal\\Core\\DependencyInjection\\ContainerInjectionInterface',
  parameters: [],
};

/** Entity handlers call theirs `createInstance()`. */
export function factoryOf({ methods }: ClassInfo): MethodInfo | undefined {
  return [methods.find('createInstance'), methods.find('create')].find(
    (method) =>
      method?.summary.isStatic &&
      method.summary.parameters[0]?.type?.endsWith('\\ContainerInterface'),
  );
}

export function isInstantiation(node: Node, info: ClassInfo): node is New {
  const name = node.kind === 'new' && node.class.kind === 'name' ? node.class.resolved : undefined;
  return name !== undefined && (name === 'static' || name === 'self' || info.is(name));
}

/** Gives nothing for a class that has no factory and that Drupal would not ask for one. */
export function factoryWiring(target: Target, isService: boolean): Wiring | Refusal | undefined {
  const { analysis, info, node, members } = target;
  const factory = factoryOf(info);
  const own = node.members.find(
    (member): member is Method => member.kind === 'method' && member.name.text === factory?.name,
  );
  if (own) return throughOwn(target, { file: members.file, node: own });
  if (!factory || factory.summary.isAbstract) return isService ? undefined : throughNew(target);
  const inherited = locateMethod(analysis.sources, factory);
  if (!inherited || factory.summary.isFinal) return refuse(`${factory} cannot be overridden`);
  if (!/\\Autowire\w*Trait$/.test(factory.writtenIn.name) && !autowires(inherited.node))
    return throughCopy(target, inherited);
  const contract = contractFor(info);
  const takesServices = target.position > (contract?.parameters.length ?? 0);
  const isCalled = !contract || descendsFrom(info, contract.name);
  return isCalled && (takesServices || !contract)
    ? autowiring(autowiredServices(info))
    : throughNew(target, inherited);
}

function autowires(factory: Method): boolean {
  return descendantsOf(factory).some(
    (node) => node.kind === 'staticCall' && callsMethod(node, 'createInstanceAutowired'),
  );
}

function throughOwn(target: Target, factory: Located<Method>): Wiring | Refusal {
  const { info, members, position } = target;
  const [creation, another] = descendantsOf(factory.node).filter((node) =>
    isInstantiation(node, info),
  );
  if (!creation || another || !passesByPosition(creation, position)) return unclear(factory);
  return wiringOf(factory.node, creation, (dependency) =>
    members.addArgument(creation, position, [fetching(factory.node, dependency)]),
  );
}

/** The parent's factory would call the new constructor with the old arguments. */
function throughCopy(target: Target, factory: Located<Method>): Wiring | Refusal {
  const { file, node } = factory;
  const [only, another] = node.body?.statements ?? [];
  const creation = only?.kind === 'return' && !another ? only.value : null;
  const isStatic =
    creation?.kind === 'new' &&
    creation.class.kind === 'name' &&
    creation.class.resolved === 'static';
  if (!isStatic || !passesByPosition(creation, target.position)) return unclear(factory);
  const parameters = copyParameters(factory);
  const values = argumentsOf(creation).map((argument) => copyOf(file, argument));
  if (!parameters || !values.every((value) => value !== undefined)) return unclear(factory);
  return wiringOf(node, creation, (dependency) => {
    const all = values.toSpliced(target.position, 0, [fetching(node, dependency)]);
    const method = newFactory(target, parameters, all, factory);
    return [target.members.addMethod(target.node, method)];
  });
}

function throughNew(target: Target, overridden?: Located<Method>): Wiring | Refusal | undefined {
  const { info, node, members, position } = target;
  const contract = contractFor(info);
  if (!contract) return undefined;
  const isTaken = !overridden && info.methods.find('create')?.summary.isAbstract === false;
  if (isTaken || position !== contract.parameters.length)
    return refuse(`${info} has no create() that shows what its constructor takes`);
  const parameters = [
    [className(CONTAINER), ' $container'],
    ...contract.parameters.map((parameter) => [parameter]),
  ];
  const values = contract.parameters.map((parameter) => [parameter.replace('array ', '')]);
  const pass = (dependency: Dependency) => {
    const all = [...values, [fetching(undefined, dependency)]];
    return [
      ...(descendsFrom(info, contract.name) ? [] : [members.addInterface(node, contract.name)]),
      members.addMethod(node, newFactory(target, parameters, all, overridden)),
    ];
  };
  return { kind: 'wiring', given: [], isAutowired: false, pass };
}

function contractFor(info: ClassInfo): Contract | undefined {
  if (descendsFrom(info, FOR_PLUGINS.name, 'Drupal\\Component\\Plugin\\PluginBase'))
    return FOR_PLUGINS;
  const isResolved =
    descendsFrom(info, FOR_OTHERS.name, 'Drupal\\Core\\Form\\FormInterface') ||
    /^Drupal\\\w+\\Controller\\/.test(info.name);
  return isResolved ? FOR_OTHERS : undefined;
}

function newFactory(
  { members }: Target,
  parameters: Piece[][],
  values: Piece[][],
  overridden: Located<Method> | undefined,
): NewMethod {
  const type = overridden?.node.returnType;
  const lines = values.map((value, index) => {
    return [members.file.indentUnit, ...value, index < values.length - 1 ? ',' : ''];
  });
  return {
    doc: [['{@inheritdoc}']],
    head: `public static function ${overridden?.node.name.text ?? 'create'}`,
    parameters,
    returnType: type ? (copyOf(overridden.file, type) ?? ['self']) : undefined,
    body: [['return new static('], ...lines, [');']],
  };
}

function wiringOf(factory: Method, creation: New, pass: Wiring['pass']): Wiring {
  const given = argumentsOf(creation).map(({ value }) => {
    if (value.kind !== 'methodCall' || !callsMethod(value, 'get')) return null;
    const [id, behaviour] = value.arguments.items;
    const isContainer =
      value.object.kind === 'variable' && value.object.name === containerIn(factory);
    return isContainer && id?.value.kind === 'string' && !behaviour ? id.value.value : null;
  });
  return { kind: 'wiring', given, isAutowired: false, pass };
}

function fetching(factory: Method | undefined, { id }: Dependency): Piece {
  const key = id.includes('\\') ? php.expression`${className(id)}::class` : stringLiteral(id);
  return php.expression`$${containerIn(factory)}->get(${key})`;
}

function containerIn(factory: Method | undefined): string {
  return factory?.parameters[0]?.name.text ?? 'container';
}

function argumentsOf(creation: New): Argument[] {
  return creation.arguments?.items ?? [];
}

function passesByPosition(creation: New, count: number): boolean {
  const items = argumentsOf(creation);
  return items.length >= count && items.every(({ name, isSpread }) => !name && !isSpread);
}

function unclear({ file, node }: Located<Method>): Refusal {
  const reason = `${node.name.text}() does not simply pass each argument to the constructor`;
  return refuse(reason, { file, node: node.name });
}
