import { defineTransform, graded, refuse, removeArgumentName } from '#editing';
import type { SignatureSummary, Symbols } from '#symbols';
import type { Argument } from '#syntax';
import {
  type CallNode,
  type CallTarget,
  type FileTypes,
  isSignatureEnforced,
  type Reach,
} from '#types';
import { namedArguments } from '../../rules/psalm/named-arguments.ts';

export const makePositional = defineTransform(namedArguments, {
  explanation: `Turns \`send(to: $address)\` into \`send($address)\`, if each argument is already
    in its parameter's position. That is safe if PHP guarantees which function is called. It is
    unsafe if only a docblock says so, and in an attribute, whose argument names reflection can
    read.

    There is no fix for arguments that are out of order, skip a parameter or are unpacked, or if
    an override in the project names its parameters differently.`,
  fix(found, { file, symbols, typesOf }) {
    if (!found) return undefined;
    const { list, callees, call } = found;
    if (list.items.some(({ isSpread }) => isSpread))
      return refuse('the positions of unpacked arguments are not known');
    for (const { name, summary } of callees) {
      const misplaced = firstMisplacedArgument(list.items, summary);
      if (misplaced) {
        const reason = `${misplaced.name?.text}: is not in the place of that parameter of ${name}`;
        return refuse(reason, { file, node: misplaced });
      }
    }
    const types = typesOf(file);
    const override = (call ? overridesIn(symbols, types.reachOf(call)) : []).find(({ summary }) =>
      firstMisplacedArgument(list.items, summary),
    );
    if (override) return refuse(`${override} names its parameters differently`);
    return graded(
      call ? cautionFor(types.guaranteed, call) : 'getArguments() gives the names as keys',
      list.items.flatMap((argument) => removeArgumentName(file, argument)),
    );
  },
});

function cautionFor(types: FileTypes, call: CallNode): string | undefined {
  const { targets, isComplete } = types.reachOf(call);
  if (!isComplete) return 'only a docblock or a conditional declaration says what the call reaches';
  const hasKnownSignature = (target: CallTarget) =>
    target.kind === 'function' ||
    (target.method && isSignatureEnforced(target.method, types.classAt(call)));
  return targets.every(hasKnownSignature)
    ? undefined
    : 'the call may reach __call(), or a method with other parameters';
}

/**
 * The first named argument that would go to another parameter without its name. One that goes to a
 * variadic parameter counts too, since its name becomes an array key.
 */
function firstMisplacedArgument(
  given: Argument[],
  { parameters }: SignatureSummary,
): Argument | undefined {
  return given.find(({ name }, position) => {
    const parameter = parameters[position];
    return name && (name.text !== parameter?.name || parameter.isVariadic);
  });
}

function overridesIn(symbols: Symbols, { targets }: Reach) {
  return targets.flatMap((target) =>
    target.kind === 'method' && !target.isExact
      ? symbols
          .descendantsOf(target.receiver)
          .flatMap((descendant) => descendant.methods.find(target.name) ?? [])
      : [],
  );
}
