import type { MethodInfo, SignatureSummary } from '#symbols';
import type { CallNode, FileTypes } from '#types';

export interface Callee {
  /** For messages: `Cart::add()` or `total()`. */
  name: string;
  summary: SignatureSummary;
  method?: MethodInfo;
}

/**
 * The functions and methods that a call can run. A method's receiver is inferred only if
 * `wantsMethod` accepts its name, since inference is slow.
 */
export function calleesOf(
  types: FileTypes,
  node: CallNode,
  wantsMethod: (name: string) => boolean = () => true,
): Callee[] {
  const isNamedFunction = node.kind === 'call' && node.callee.kind === 'name';
  if (!isNamedFunction && !wantsMethod(methodNameOf(node))) return [];
  return types.reachOf(node).targets.flatMap((target): Callee | never[] => {
    if (target.kind === 'function') return { name: `${target.name}()`, summary: target.summary };
    const { method } = target;
    return method ? { name: `${method}`, summary: method.summary, method } : [];
  });
}

function methodNameOf(node: CallNode): string {
  if (node.kind === 'new') return '__construct';
  if (node.kind === 'call') return '__invoke';
  return node.name.kind === 'identifier' ? node.name.text : '';
}
