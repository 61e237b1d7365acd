/** Writes, in the place of a call, the call that the deprecated function or method forwards to. */

import { isDeepStrictEqual } from 'node:util';
import type { FileAnalysis } from '#analysis';
import type { Fix, Piece, Refusal } from '#editing';
import { className, refuse, withCautions } from '#editing';
import { UsageError } from '#project';
import type { PatternMatch, Snippet } from '#rewrite';
import { nodesIn, parametersOfCall, parseSnippet, substitute } from '#rewrite';
import type { MethodInfo, SignatureSummary } from '#symbols';
import { locateFunction, locateMethod, valueOfExpression } from '#symbols';
import type { Expression, Name, Node } from '#syntax';
import {
  baseOf,
  descendantsOf,
  isDiscarded,
  isRelativeClassName,
  isThis,
  resolveName,
  shortName,
} from '#syntax';
import type { AnyCall, CallTarget } from '#types';
import { isCall } from '#types';
import { conversionHazard, receivingParameter } from './conversions.ts';
import { bindArguments, forwardedExpressionOf } from './forwarding.ts';
import { overrideHazard } from './overrides.ts';
import type { Origin } from './successors.ts';
import { checkSuccessors, originIn, relativeClasses } from './successors.ts';

export function inlineCall(use: FileAnalysis, call: AnyCall, target: CallTarget): Fix | Refusal {
  const method = target.kind === 'method' ? target.method : undefined;
  const located =
    target.kind === 'function'
      ? locateFunction(use.sources, target)
      : method && locateMethod(use.sources, method);
  if (!located) return refuse('it has more than one declaration');
  const { file, node: callee } = located;
  const expression = forwardedExpressionOf(callee, !isDiscarded(call));
  if (typeof expression === 'string') return refuse(expression);
  const match = bindArguments(
    call,
    callee.parameters,
    callee.parameters.map(({ name }) => name.text),
  );
  if (typeof match === 'string') return refuse(match);

  const origin = originIn(use, file, method?.owner, [expression]);
  if (
    descendantsOf(expression).some(
      (node) =>
        isCall(node) &&
        origin.analysis.types
          .reachOf(node)
          .targets.some((each) => summaryOf(each) === summaryOf(target)),
    )
  )
    return refuse('it calls itself');
  settleDefaults(match, origin);
  const doubts = checkSuccessors(use, call, origin);
  if (!Array.isArray(doubts)) return doubts;
  const { classFor, problem, caution } = relativeClasses(
    use,
    call.kind === 'call' ? undefined : baseOf(call),
    origin,
  );
  if (problem) return refuse(problem);

  const parametersOf = (node: Node) => parametersOfCall(origin.analysis, node);
  const { outcome } = substitute({
    analysis: use,
    match,
    template: {
      file,
      kind: 'expression',
      nodes: [expression],
      isStrict: true,
      classFor,
      parametersOf,
    },
  });
  if (outcome.kind === 'refusal') return outcome;
  const isClassDropped =
    call.kind === 'staticCall' && call.class.kind !== 'name' && call.class.kind !== 'variable';
  return withCautions(
    outcome,
    overrideHazard(use, call, target),
    conversionHazard(use, match, origin, summaryOf(target) as SignatureSummary),
    caution,
    isClassDropped ? 'the expression before :: would no longer be evaluated' : undefined,
    ...doubts,
  );
}

function summaryOf(target: CallTarget): SignatureSummary | undefined {
  return target.kind === 'function' ? target.summary : target.method?.summary;
}

/** An omitted argument stays omitted where the successor has the same default. Any other default is written out. */
function settleDefaults({ bindings }: PatternMatch, origin: Origin): void {
  const { symbols } = origin.analysis;
  const [expression] = origin.expressions as [Expression];
  for (const [name, binding] of bindings) {
    if (binding.kind !== 'own') continue;
    const own = symbols.resolveValue(valueOfExpression(binding.node));
    const uses = descendantsOf(expression).filter(
      (node) => node.kind === 'variable' && node.name === name,
    );
    binding.isOptional = uses.every((node) => {
      const other = receivingParameter(origin, node)?.default;
      return (
        other &&
        !JSON.stringify(own).includes('"unknown"') &&
        isDeepStrictEqual(own, symbols.resolveValue(other))
      );
    });
    if (uses.length > 0) origin.expressions.push(binding.node);
  }
}

/** PhpStorm's template, such as `%class%->save(%parameter0%)`. Nothing proves that it does the same. */
export function followReplacement(
  use: FileAnalysis,
  call: AnyCall,
  target: CallTarget,
  replacement: string,
): Fix | Refusal {
  const { name, parameters } = summaryOf(target) as SignatureSummary;
  const method = target.kind === 'method' ? target.method : undefined;
  const written = call.kind === 'call' ? undefined : baseOf(call);
  const text = replacement
    .replaceAll('%parametersList%', '...$all')
    .replace(/%parameter(\d+)%/g, (whole, index: string) =>
      parameters[Number(index)] ? `$${parameters[Number(index)]?.name}` : whole,
    )
    .replaceAll('%name%', shortName(name))
    .replace(/%class%(?=\s*\??->)/g, '$this')
    .replaceAll('%class%', 'self');
  const takesAll = text.includes('...$all');
  const declared = takesAll
    ? [{ isVariadic: true, default: null }]
    : parameters.map(({ isVariadic }) => ({ isVariadic, default: null }));
  const given = declared.slice(
    0,
    takesAll || call.arguments.items.some((item) => item.name)
      ? undefined
      : call.arguments.items.length,
  );
  const match = bindArguments(
    call,
    given,
    takesAll ? ['all'] : parameters.map((each) => each.name),
  );
  if (typeof match === 'string') return refuse(match);
  const template = snippetOf(text);
  const isBound = (node: Node) =>
    node.kind !== 'variable' || isThis(node) || match.bindings.has(node.name);
  if (template?.kind !== 'expression' || !nodesIn(template).every(isBound))
    return refuse(`its replacement "${replacement}" does not fit this call`);
  const scope =
    target.kind === 'function'
      ? target.summary.scope
      : (method as MethodInfo).writtenIn.summary.scope;
  const classFor = ({ text: spelt, resolved }: Name): Piece[] | undefined => {
    if (isRelativeClassName(resolved))
      return written?.kind === 'name' ? [written.text] : method && [className(method.owner.name)];
    const local = resolveName(spelt, 'class', scope);
    return use.symbols.isClassDeclared(local) ? [className(local)] : undefined;
  };
  const { outcome } = substitute({ analysis: use, match, template: { ...template, classFor } });
  return outcome.kind === 'refusal'
    ? outcome
    : withCautions(outcome, "only PhpStorm's attribute says that the replacement does the same");
}

function snippetOf(text: string): Snippet | undefined {
  try {
    return parseSnippet(text, 'the replacement', 'expression');
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
