/**
 * Gives types to `\Drupal::service('renderer')`, `$container->get('renderer')` and
 * `$entityTypeManager->getStorage('node')`.
 */
import { type Call, callsMethod, type MethodCall, type StaticCall } from '#syntax';
import {
  argumentFor,
  membersOf,
  NULL,
  objectOf,
  type ProviderContext,
  stringValueOf,
  type Type,
  type TypeProvider,
  union,
  withoutNull,
} from '#types';
import { isDrupalCall } from '../classes/class-code.ts';
import { storageOf } from '../site/entity-types.ts';
import { classesOfService } from '../site/services.ts';

const CONTAINERS = [
  'Psr\\Container\\ContainerInterface',
  'Symfony\\Component\\DependencyInjection\\ContainerInterface',
  'Drupal\\Component\\DependencyInjection\\ContainerInterface',
];
const ENTITY_TYPE_MANAGERS = ['Drupal\\Core\\Entity\\EntityTypeManagerInterface'];
/** With this second argument, the container's `get()` returns `null` for a missing service. */
const NULL_ON_INVALID_REFERENCE = 2;

export const drupalTypes: TypeProvider = { returnType };

function returnType(call: Call | MethodCall | StaticCall, context: ProviderContext) {
  if (call.kind === 'call') return undefined;
  if (call.kind === 'staticCall')
    return isDrupalCall(call) && callsMethod(call, 'service')
      ? typeOfService(call, context)
      : undefined;
  if (callsMethod(call, 'get') && isCalledOn(call, CONTAINERS, context))
    return typeOfService(call, context);
  if (!callsMethod(call, 'getStorage') || !isCalledOn(call, ENTITY_TYPE_MANAGERS, context))
    return undefined;
  const id = firstStringArgument(call, 'entity_type_id', context);
  const storage = id && storageOf(context, id);
  return storage ? objectOf(storage) : undefined;
}

function typeOfService(call: MethodCall | StaticCall, context: ProviderContext): Type | undefined {
  const id = firstStringArgument(call, 'id', context);
  const classes = id === undefined ? [] : classesOfService(context, id);
  if (classes.length === 0) return undefined;
  const behaviour = call.arguments.items[1] && context.typeOf(call.arguments.items[1].value);
  const isKnown = behaviour?.kind === 'int' && behaviour.value !== undefined;
  const mayBeNull = behaviour && (!isKnown || behaviour.value === NULL_ON_INVALID_REFERENCE);
  return union(...classes.map((name) => objectOf(name)), ...(mayBeNull ? [NULL] : []));
}

function firstStringArgument(
  call: MethodCall | StaticCall,
  name: string,
  { typeOf }: ProviderContext,
) {
  const argument = argumentFor(call, 0, name);
  return argument && stringValueOf(typeOf(argument.value));
}

function isCalledOn(
  call: MethodCall,
  classes: string[],
  { typeOf, symbols }: ProviderContext,
): boolean {
  const isAmong = (name: string) =>
    classes.includes(name) ||
    classes.some((each) => symbols.findClass(name)?.isSubtypeOf(each) === 'yes');
  const receivers = membersOf(withoutNull(typeOf(call.object)));
  return (
    receivers.length > 0 && receivers.every((type) => type.kind === 'object' && isAmong(type.name))
  );
}
