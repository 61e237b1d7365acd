/**
 * How PHP converts a scalar for a parameter of another scalar type. Doctrine passes `length="255"` from
 * a file without `strict_types`, so it arrives as an int. An attribute obeys the `strict_types` of its
 * own file, and must be given the int.
 */

import type { NativeType } from '#symbols';
import type { ArgumentValue } from './values.ts';
import { stringValue } from './values.ts';

const NUMERIC = /^[ \t\n\r\v\f]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[ \t\n\r\v\f]*$/i;

/** What the parameter would receive, or nothing where PHP would throw or lose precision. */
export function coerce(given: ArgumentValue, type: NativeType): ArgumentValue | undefined {
  const value =
    given.kind === 'source' && given.node.kind === 'string' ? stringValue(given.node.value) : given;
  const scalar = scalarOf(value);
  if (scalar === undefined) return undefined;
  const accepted = type.split('|');
  const number = numberOf(scalar);
  // PHP tries the types of a union in this order. A string such as "1.0" prefers the float.
  const prefersFloat = accepted.includes('float') && /[.e]/i.test(textOf(value));
  if (accepted.includes('int') && Number.isSafeInteger(number) && !prefersFloat)
    return { kind: 'int', text: String(number) };
  if (accepted.includes('float') && Number.isFinite(number))
    return {
      kind: 'float',
      text: Number.isInteger(number) ? (number as number).toFixed(1) : String(number),
    };
  // What PHP does with 1.5 for a type that holds `int` differs between its versions.
  if (accepted.includes('int') && number !== undefined) return undefined;
  if (accepted.includes('string')) return stringOf(value);
  if (accepted.includes('bool')) return { kind: 'bool', value: scalar !== '0' && Boolean(scalar) };
  return undefined;
}

function scalarOf(value: ArgumentValue): string | number | boolean | undefined {
  if (value.kind === 'int' || value.kind === 'float') return Number(value.text);
  return value.kind === 'string' || value.kind === 'bool' ? value.value : undefined;
}

function textOf(value: ArgumentValue): string {
  return value.kind === 'string' ? value.value : '';
}

function numberOf(scalar: string | number | boolean): number | undefined {
  if (typeof scalar !== 'string') return Number(scalar);
  const [, digits] = NUMERIC.exec(scalar) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

function stringOf(value: ArgumentValue): ArgumentValue | undefined {
  if (value.kind === 'bool') return { kind: 'string', value: value.value ? '1' : '' };
  if (value.kind === 'int') return { kind: 'string', value: value.text };
  // PHP prints a float with 14 digits and switches to an exponent sooner than JavaScript does.
  const text = value.kind === 'float' ? String(Number(value.text)) : '';
  return /^-?(?!0\.0000)[\d.]{1,14}$/.test(text) ? { kind: 'string', value: text } : undefined;
}
