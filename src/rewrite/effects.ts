/** What evaluating an expression can do, and what can change its value. */

import type { FileAnalysis } from '#analysis';
import { calledFunction } from '#symbols';
import type { Expression, IndexFetch, Node, NodeKind, PropertyFetch } from '#syntax';
import {
  baseOf,
  descendantsOf,
  enclosingFunction,
  findIndirectAccess,
  isThis,
  occurrencesOfVariable,
  propertyNameOf,
} from '#syntax';
import { canAccess, isCall, isClosure, membersOf } from '#types';

/** `constant`: always the same value. `read`: it looks at variables. `effect`: it may change something, or make an object. */
export type EffectKind = 'constant' | 'read' | 'effect';

const READS: NodeKind[] = [
  'variable',
  'dynamicVariable',
  'staticPropertyFetch',
  'propertyFetch',
  'indexFetch',
  'closure',
  'arrowFunction',
];
const EFFECTS: NodeKind[] = [
  'methodCall',
  'staticCall',
  'new',
  'assignment',
  'update',
  'clone',
  'print',
  'throw',
  'yield',
  'yieldFrom',
  'include',
  'eval',
  'exit',
  'shellCommand',
];
/** Functions of PHP that only look at their arguments. */
const PURE_FUNCTION =
  /^(?:is_(?:null|array|string|int|float|bool|object|numeric|scalar)|strlen|strto(?:lower|upper)|[lr]?trim|substr|str_(?:contains|starts_with|ends_with)|get_class|gettype|abs|array_(?:keys|values|key_exists))$/;
const MAGIC_READ = /function\s+&?(?:__get|offsetGet)\s*\(/i;

export function effectOf(analysis: FileAnalysis, expression: Node): EffectKind {
  // A closure's body does not run where the closure is made.
  const nodes = isClosure(expression)
    ? [expression]
    : descendantsOf(expression, (node) => !isClosure(node));
  if (nodes.some((node) => hasOwnEffect(analysis, node))) return 'effect';
  return nodes.some((node) => READS.includes(node.kind) && !isThis(node)) ? 'read' : 'constant';
}

export function isPureCall({ symbols }: FileAnalysis, node: Node): boolean {
  return node.kind === 'call' && PURE_FUNCTION.test(calledFunction(symbols, node) ?? '');
}

function hasOwnEffect(analysis: FileAnalysis, node: Node): boolean {
  if (node.kind === 'call') return !isPureCall(analysis, node);
  return (
    EFFECTS.includes(node.kind) ||
    ((node.kind === 'propertyFetch' || node.kind === 'indexFetch') && mayRunCode(analysis, node))
  );
}

/** Through `__get()`, a hook or `offsetGet()`. A value of unknown type counts if the project has such a method. */
function mayRunCode(
  { types, symbols, sources }: FileAnalysis,
  fetch: PropertyFetch | IndexFetch,
): boolean {
  return membersOf(types.of(baseOf(fetch) as Expression)).some((type) => {
    if (['array', 'string', 'null'].includes(type.kind)) return false;
    const info = type.kind === 'object' ? symbols.findClass(type.name) : undefined;
    if (!info) return sources.phpFilesMatching(MAGIC_READ).length > 0;
    if (fetch.kind === 'indexFetch') return true;
    const property = info.properties.find(propertyNameOf(fetch) ?? '');
    if (property && canAccess(types.classAt(fetch), property)) return property.summary.hasHooks;
    return info.methods.has('__get') !== 'no';
  });
}

/** Whether evaluating `effect` can change what `read` gives. It cannot reach a local variable that it does not name. */
export function mayChange(effect: Node | undefined, read: Node): boolean {
  const nodes = descendantsOf(read);
  if (
    nodes.some(
      (node) =>
        isCall(node) || (READS.includes(node.kind) && node.kind !== 'variable' && !isClosure(node)),
    )
  )
    return true;
  const owner = enclosingFunction(read);
  return nodes.some((node) => {
    if (node.kind !== 'variable' || isThis(node)) return false;
    // Outside a function, every variable is global.
    if (
      !owner ||
      findIndirectAccess(owner, node.name) ||
      occurrencesOfVariable(owner, node.name).some(isBoundByReference)
    )
      return true;
    return (
      effect !== undefined &&
      descendantsOf(effect).some((each) => each.kind === 'variable' && each.name === node.name)
    );
  });
}

function isBoundByReference({ parent }: Node): boolean {
  if (parent?.kind === 'assignment') return parent.operator === '=&';
  return (
    parent?.kind === 'staticVariable' ||
    ((parent?.kind === 'closureUse' || parent?.kind === 'arrayItem') && parent.isReference)
  );
}
