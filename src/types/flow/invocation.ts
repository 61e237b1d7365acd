/** Passing arguments to a signature: templates, callbacks, references, and the result. */

import type { Argument, ArgumentList, Expression } from '#syntax';
import { isClosure, parameterFor } from '../arguments.ts';
import { refine } from '../combine.ts';
import { iteratedTypesOf } from '../elements.ts';
import { bind } from '../generics.ts';
import { TemplateInference } from '../infer-templates.ts';
import { isTooLarge } from '../model/traverse.ts';
import {
  membersOf,
  NULL,
  objectOf,
  type ParameterType,
  type Signature,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { mapUnion } from '../model/union.ts';
import { isSupertypeOf } from '../relations.ts';
import { substitute } from '../substitute.ts';
import { expose } from './aliases.ts';
import { noteAssertions } from './assertions.ts';
import { evaluateClosure } from './closures.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { narrow, store } from './places.ts';

/** One call of one signature. */
export class Invocation {
  private readonly inference: TemplateInference;
  private readonly given = new Map<string, Argument>();

  constructor(
    private readonly flow: Flow,
    private readonly signature: Signature,
    private readonly list: ArgumentList | null,
  ) {
    this.inference = new TemplateInference(
      flow.system,
      new Set(signature.templates?.map(({ id }) => id)),
    );
  }

  /** With `evaluates` off, another signature of the same call has already evaluated the arguments. */
  passArguments(evaluates: boolean): void {
    const { flow } = this;
    const items = this.list?.items ?? [];
    const callbacks: [Argument, ParameterType | undefined][] = [];
    for (const [position, argument] of items.entries()) {
      const parameter = parameterFor(this.signature.parameters, argument, position);
      if (parameter && !this.given.has(parameter.name)) this.given.set(parameter.name, argument);
      // A callback goes last, so that its parameters can have the types of the other arguments.
      if (evaluates && isClosure(argument.value)) callbacks.push([argument, parameter]);
      else
        this.pass(
          argument,
          parameter,
          evaluates ? evaluate(flow, argument.value) : flow.typeOf(argument.value),
        );
    }
    for (const [argument, parameter] of callbacks)
      this.pass(argument, parameter, this.evaluateCallback(argument, parameter));
    if (items.some(({ isSpread }) => isSpread)) return;
    for (const { name, type, defaultType } of this.signature.parameters) {
      if (defaultType && defaultType.kind !== 'unknown' && !this.given.has(name))
        this.inference.match(type, defaultType);
    }
  }

  /** A declared type as it is for this call. */
  resolve(type: Type): Type {
    const { system } = this.flow;
    const declared = this.signature.templates ?? [];
    const templates = bind(
      system,
      declared,
      declared.map(({ id }) => this.inference.bindings.get(id)),
    );
    const isSpread = this.list?.items.some((item) => item.isSpread);
    const values = this.signature.parameters.map(({ name, defaultType }) => {
      const argument = this.given.get(name);
      return [
        name,
        argument ? this.flow.typeOf(argument.value) : isSpread ? UNKNOWN : (defaultType ?? UNKNOWN),
      ] as const;
    });
    const resolved = substitute(system, type, { templates, arguments: new Map(values) });
    return isTooLarge(resolved) ? UNKNOWN : resolved;
  }

  get result(): Type {
    const { returnType, nativeReturnType = UNKNOWN } = this.signature;
    const resolved = this.resolve(returnType);
    const { system } = this.flow;
    const holds =
      resolved === returnType || isSupertypeOf(system, nativeReturnType, resolved) === 'yes';
    const type = holds ? resolved : refine(system, nativeReturnType, resolved);
    return mapUnion(type, (member) => (member.kind === 'void' ? NULL : member));
  }

  /** What the call does to its arguments and to its receiver. */
  applyEffects(call: Expression, receiver: Expression | undefined): void {
    const { flow, signature } = this;
    for (const [position, argument] of (this.list?.items ?? []).entries()) {
      const parameter = parameterFor(signature.parameters, argument, position);
      const { value, isSpread } = argument;
      const takers = isSpread ? signature.parameters.slice(position) : [parameter];
      if (!takers.some((each) => each?.isReference)) continue;
      const before = flow.typeOf(value);
      // PHP checks a reference's type on the way in only, and the callee can keep it.
      if (!flow.system.trustsDocs) this.giveUp(call, value);
      else if (parameter && !isSpread)
        store(flow, value, this.resolve(parameter.outType ?? parameter.type));
      flow.state.types.set(value, before);
    }
    const { selfOut, assertions = [] } = signature;
    if (selfOut && receiver) narrow(flow, flow.scope, receiver, () => this.resolve(selfOut));
    if (assertions.length === 0) return;
    const resolved = assertions.map((assertion) => ({
      ...assertion,
      type: this.resolve(assertion.type),
    }));
    noteAssertions(flow, call, resolved, (name) =>
      name === 'this' ? receiver : this.given.get(name)?.value,
    );
  }

  /** PHP's own functions are done with a reference when they return. */
  private giveUp(call: Expression, value: Expression): void {
    const { flow } = this;
    const callee =
      call.kind === 'call' && call.callee.kind === 'name'
        ? flow.system.findFunction(call.callee)
        : undefined;
    if (callee?.place.origin !== 'builtin' || /bind/.test(callee.name)) expose(flow, value);
    store(flow, value, UNKNOWN);
  }

  private pass({ isSpread }: Argument, parameter: ParameterType | undefined, type: Type): void {
    if (parameter)
      this.inference.match(
        parameter.type,
        isSpread ? iteratedTypesOf(this.flow.system, type).value : type,
      );
  }

  private evaluateCallback({ value }: Argument, parameter: ParameterType | undefined): Type {
    const wanted = membersOf(parameter?.type ?? UNKNOWN).flatMap(
      (member) => ('signature' in member && member.signature) || [],
    );
    const parameters =
      wanted.length === 1 ? wanted[0]?.parameters.map(({ type }) => this.resolve(type)) : undefined;
    const thisType = parameter?.closureThis && this.resolve(parameter.closureThis);
    const type = isClosure(value)
      ? evaluateClosure(this.flow, value, { parameters, thisType })
      : objectOf('Closure');
    this.flow.state.types.set(value, type);
    return type;
  }
}
