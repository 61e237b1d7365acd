/** Binds arguments to a constructor's parameters, and checks them as PHP does when it makes the object. */
import type { Answer, ClassInfo, NativeType, ParameterSummary, Symbols, Value } from '#symbols';
import { shortName } from '#syntax';
import {
  FLOAT,
  INT,
  isSupertypeOf,
  objectOf,
  type Type,
  TypeSystem,
  typeOfNative,
  typeOfValue,
  union,
} from '#types';
import { CannotMigrate } from './cannot-migrate.ts';
import { coerce } from './coercion.ts';
import { type ArgumentValue, type NamedArgument, summaryOf } from './values.ts';

/** Nothing where a parent or trait is unknown, and might have the constructor. */
export function constructorParametersOf(info: ClassInfo): ParameterSummary[] | undefined {
  if (info.methods.has('__construct') === 'no') return [];
  return info.methods.find('__construct')?.summary.parameters;
}

export interface BoundArgument extends NamedArgument {
  /** `unknown` where phplx cannot tell the value's type, as for a constant that it does not find. */
  fits: Exclude<Answer, 'no'>;
}

export class Binder {
  private readonly system: TypeSystem;

  constructor(private readonly symbols: Symbols) {
    this.system = new TypeSystem(symbols, [], false);
  }

  /**
   * The arguments as they must be written for this class's constructor, with scalars converted to their
   * parameters' types. Throws `CannotMigrate` where PHP would not take them.
   */
  bind(info: ClassInfo, given: readonly NamedArgument[]): BoundArgument[] {
    const parameters = constructorParametersOf(info);
    if (!parameters) throw new CannotMigrate(`a class above ${info} was not found`);
    const problem = problemWithNames(
      info.name,
      parameters,
      given.map(({ name }) => name),
    );
    if (problem) throw new CannotMigrate(problem);
    let isInPlace = true;
    return given.map((argument, position) => {
      isInPlace &&= Boolean(argument.isPositional) && parameters[position]?.name === argument.name;
      const type = parameterFor(parameters, argument.name)?.type ?? null;
      return { ...this.converted(info, argument, type), isPositional: isInPlace };
    });
  }

  /** Whether PHP takes a value of the given type for the wanted one, even under `strict_types`. */
  fits(given: Type, wanted: NativeType | null, owner?: ClassInfo): Answer {
    const declared = typeOfNative(wanted ?? 'mixed', owner);
    const takesFloat = isSupertypeOf(this.system, declared, FLOAT) === 'yes';
    return isSupertypeOf(this.system, takesFloat ? union(declared, INT) : declared, given);
  }

  typeOf(value: ArgumentValue): Type {
    if (value.kind !== 'new') return this.typeOfSummary(summaryOf(value));
    const { className } = value.instantiation;
    return objectOf(this.symbols.findClassOrAlias(className)?.name ?? className);
  }

  typeOfSummary(value: Value): Type {
    return typeOfValue(this.system, value);
  }

  private converted(
    info: ClassInfo,
    argument: NamedArgument,
    type: NativeType | null,
  ): BoundArgument {
    const fits = this.fits(this.typeOf(argument.value), type, info);
    if (fits !== 'no') return { ...argument, fits };
    const value = coerce(argument.value, type as NativeType);
    if (value) return { ...argument, value, fits: 'yes' };
    throw new CannotMigrate(
      `the argument "${argument.name}" of ${shortName(info.name)} must be of the type ${type}`,
    );
  }
}

/** An argument that no parameter is named for goes to the `...$rest`. */
export function parameterFor(
  parameters: readonly ParameterSummary[],
  name: string | undefined,
): ParameterSummary | undefined {
  return parameters.find((each) => each.name === name || each.isVariadic);
}

/** Why these names are no full set of arguments. An argument that has only a position is `undefined`. */
export function problemWithNames(
  className: string,
  parameters: readonly ParameterSummary[] | undefined,
  names: readonly (string | undefined)[],
): string | undefined {
  const twice = names.find((name, index) => name && names.indexOf(name) < index);
  if (twice) return `the argument "${twice}" would be given twice`;
  if (!parameters) return undefined;
  const missing = parameters.find(
    (each) => !each.default && !each.isVariadic && !names.includes(each.name),
  );
  if (missing) return `${className} needs the argument "${missing.name}"`;
  const extra = names.findIndex((name) => !parameterFor(parameters, name));
  if (extra < 0) return undefined;
  return `${className} takes no argument ${names[extra] ? `"${names[extra]}"` : extra + 1}`;
}
