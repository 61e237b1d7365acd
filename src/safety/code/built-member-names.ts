/** Finds the code of a class that could reach one of its private members by a name that it builds. */

import type { Analysis } from '#analysis';
import type { DeclarationKind } from '#editing';
import { locateClass } from '#symbols';
import type { Identifier, Node, PhpFile, StringLiteral, Variable } from '#syntax';
import {
  calledName,
  descendantsOf,
  isMagicConstant,
  isRelativeClassName,
  isThis,
  isWritten,
  mentionsOfVariable,
  parameterOfVariable,
  sameName,
} from '#syntax';

/** From inside the class, each of these sees private members. */
const TAKES_NAME: Partial<Record<DeclarationKind, RegExp>> = {
  method:
    /^(?:call_user_func(?:_array)?|forward_static_call(?:_array)?|is_callable|get_class_methods)$/,
  constant: /^(?:constant|defined)$/,
  property: /^(?:get_class_vars|get_object_vars)$/,
};

/** The class's traits count too, also those in `vendor/`, and so do the classes that use a trait. */
export function findBuiltMemberName(
  { sources, symbols }: Analysis,
  className: string,
  kind: DeclarationKind,
): { file: PhpFile; node: Node } | undefined {
  const owner = symbols.findClass(className);
  const users = owner?.kind === 'trait' ? symbols.descendantsOf(owner) : [];
  for (const info of [owner ?? [], users].flat().flatMap((each) => [each, ...each.allTraits])) {
    const located = locateClass(sources, info);
    const node = located && descendantsOf(located.node).find((each) => buildsName(each, kind));
    if (node) return { file: located.file, node };
  }
  return undefined;
}

function buildsName(node: Node, kind: DeclarationKind): boolean {
  // `self::class . '::as' . $format`
  if (node.kind === 'string')
    return kind !== 'property' && node.value.includes('::') && isJoinedWithVariable(node);
  // `$handler = [$this];`, which gets its method's name later.
  if (node.kind === 'array') {
    const [first, second, third] = node.items.map((item) => item?.value);
    return kind === 'method' && !third && isOwnClassOrObject(first) && second?.kind !== 'string';
  }
  if (node.kind !== 'call' || !TAKES_NAME[kind]?.test(calledName(node) ?? '')) return false;
  const argument = node.arguments.items[0]?.value;
  if (/^get_/.test(calledName(node) ?? '')) return true;
  // A callback that the caller passes in is made outside the class, where private members are hidden.
  const isPassedIn =
    argument?.kind === 'propertyFetch' ||
    (argument?.kind === 'variable' && isOnlyParameter(argument));
  return (
    !(kind === 'method' && isPassedIn) &&
    !['string', 'array', 'closure', 'arrowFunction'].includes(argument?.kind ?? '')
  );
}

function isOnlyParameter(variable: Variable): boolean {
  return (
    parameterOfVariable(variable) !== undefined && !mentionsOfVariable(variable).some(isWritten)
  );
}

/** A part of `A::$x` or `A::run$x` that can be a name, unlike the `A::run() failed: $x` of a message. */
function isJoinedWithVariable(text: StringLiteral): boolean {
  const isJoined =
    text.parent?.kind === 'interpolation' ||
    (text.parent?.kind === 'binary' && text.parent.operator === '.');
  return /^[\w\\%]*::[\w%]*$/.test(text.value) && (isJoined || text.value.includes('%'));
}

function isOwnClassOrObject(node: Node | undefined): boolean {
  if (node?.kind === 'classConstantFetch')
    return (
      node.class.kind === 'name' &&
      isRelativeClassName(node.class.resolved) &&
      sameName((node.name as Identifier).text ?? '', 'class')
    );
  return node !== undefined && (isThis(node) || isMagicConstant(node, '__CLASS__'));
}
