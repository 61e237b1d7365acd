/**
 * Passes the arguments of a call to one signature. It infers the templates, gives callbacks their
 * parameter types, updates by-reference arguments, and works out the result.
 */

import type { Argument, ArgumentList, Expression } from '#syntax';
import { isClosure, parameterFor } from '../arguments.ts';
import { iteratedTypesOf } from '../elements.ts';
import { bindTemplates } from '../generics.ts';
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
import { refineNativeType } from '../set-operations.ts';
import { substitute } from '../substitute.ts';
import { isSupertypeOf } from '../subtyping.ts';
import { noteAssertions } from './assertions.ts';
import { evaluateClosure } from './closures.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { markVolatile } from './references.ts';
import { narrow, storeType } from './scope-updates.ts';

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

  /**
   * `evaluates` is false if another possible callee of this call has already evaluated the
   * arguments.
   */
  passArguments(evaluates: boolean): void {
    const { flow } = this;
    const items = this.list?.items ?? [];
    const callbacks: [Argument, ParameterType | undefined][] = [];
    for (const [position, argument] of items.entries()) {
      const parameter = parameterFor(this.signature.parameters, argument, position);
      if (parameter && !this.given.has(parameter.name)) this.given.set(parameter.name, argument);
      // Closures go last, so that in `array_map(fn ($user) => …, $users)` the type of `$user` can
      // come from `$users`.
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

  /** Fills in a declared type's templates and conditional types from the arguments of this call. */
  resolve(type: Type): Type {
    const { system } = this.flow;
    const declared = this.signature.templates ?? [];
    const templates = bindTemplates(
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
    const type = holds ? resolved : refineNativeType(system, nativeReturnType, resolved);
    return mapUnion(type, (member) => (member.kind === 'void' ? NULL : member));
  }

  /**
   * Applies `@param-out`, `@self-out` and assertions, and updates the arguments that are passed by
   * reference.
   */
  applyEffects(call: Expression, receiver: Expression | undefined): void {
    const { flow, signature } = this;
    for (const [position, argument] of (this.list?.items ?? []).entries()) {
      const parameter = parameterFor(signature.parameters, argument, position);
      const { value, isSpread } = argument;
      const receivingParameters = isSpread ? signature.parameters.slice(position) : [parameter];
      if (!receivingParameters.some((each) => each?.isReference)) continue;
      const before = flow.typeOf(value);
      // PHP checks the type of a by-reference argument only on entry, and the callee can keep the
      // reference.
      if (!flow.system.trustsDocs) this.forgetReferenceArgument(call, value);
      else if (parameter && !isSpread)
        storeType(flow, value, this.resolve(parameter.outType ?? parameter.type));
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

  /**
   * Makes a by-reference argument unknown. It also becomes volatile, unless the callee is one of
   * PHP's own functions: those keep no reference, except ones like `mysqli_stmt_bind_param()`.
   */
  private forgetReferenceArgument(call: Expression, value: Expression): void {
    const { flow } = this;
    const callee =
      call.kind === 'call' && call.callee.kind === 'name'
        ? flow.system.findFunction(call.callee)
        : undefined;
    if (callee?.place.origin !== 'builtin' || /bind/.test(callee.name)) markVolatile(flow, value);
    storeType(flow, value, UNKNOWN);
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
