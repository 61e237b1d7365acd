/** Code that supports old and new versions of a library often has each annotation as an attribute too. */
import { isDeepStrictEqual } from 'node:util';
import { type Symbols, valueOfExpression } from '#symbols';
import { type Argument, attributesOf, type Declaration, type Expression } from '#syntax';
import { constructorParametersOf } from '../../../rules/migrate/binding/binder.ts';
import {
  type ArgumentValue,
  argumentNamed,
  type Instantiation,
  summaryOf,
} from '../../../rules/migrate/binding/values.ts';

/** Whether the declaration has this attribute already, with the same arguments. */
export function isWrittenAsAttribute(
  symbols: Symbols,
  declaration: Declaration,
  wanted: Instantiation,
): boolean {
  return attributesOf(declaration).some(({ name, arguments: list }) =>
    isSameObject(symbols, name.resolved, list?.items ?? [], wanted),
  );
}

function isSameObject(
  symbols: Symbols,
  className: string,
  written: readonly Argument[],
  wanted: Instantiation,
): boolean {
  const info = symbols.findClassOrAlias(className);
  if (!info || info !== symbols.findClassOrAlias(wanted.className)) return false;
  const parameters = constructorParametersOf(info) ?? [];
  return (
    written.length === wanted.arguments.length &&
    written.every((argument, position) => {
      const value = argumentNamed(wanted, argument.name?.text ?? parameters[position]?.name ?? '');
      return value !== undefined && isSameValue(symbols, argument.value, value);
    })
  );
}

function isSameValue(symbols: Symbols, written: Expression, wanted: ArgumentValue): boolean {
  if (written.kind === 'new' && written.class.kind === 'name' && wanted.kind === 'new') {
    const list = written.arguments?.items ?? [];
    return isSameObject(symbols, written.class.resolved, list, wanted.instantiation);
  }
  if (written.kind === 'array' && wanted.kind === 'array') {
    return (
      written.items.length === wanted.items.length &&
      wanted.items.every(({ key, value }, index) => {
        const item = written.items[index];
        if (!item || item.isSpread || !isSameValue(symbols, item.value, value)) return false;
        return item.key && key ? isSameValue(symbols, item.key, key) : !item.key && !key;
      })
    );
  }
  const [first, second] = [valueOfExpression(written), summaryOf(wanted)].map((value) => {
    const known = symbols.resolveValue(value);
    return known.kind === 'className' ? { kind: 'string', value: known.name } : known;
  });
  return first?.kind !== 'unknown' && isDeepStrictEqual(first, second);
}
