/** Whether an attribute's argument is known to fit the type of its new parameter. */
import type { NativeType, Value } from '../../symbols/summary.ts';
import type { Symbols } from '../../symbols/symbols.ts';
import { foldCase } from '../../syntax/bytes.ts';
import type { ArgumentValue } from './replacements.ts';

const WIDER_TYPES: Record<string, string[]> = {
  int: ['float'],
  true: ['bool'],
  false: ['bool'],
  array: ['iterable'],
};

/** A value of an unknown type fits only what takes anything. */
export function fitsType(given: NativeType | undefined, wanted: NativeType | null): boolean {
  if (wanted === null || wanted === 'mixed') return true;
  const accepted = foldCase(wanted).split('|');
  const isAccepted = (type: string) =>
    [type, ...(WIDER_TYPES[type] ?? [])].some((each) => accepted.includes(each));
  return given !== undefined && foldCase(given).split('|').every(isAccepted);
}

export function nativeTypeOf(value: Value, symbols: Symbols): NativeType | undefined {
  switch (value.kind) {
    case 'bool':
      return String(value.value);
    case 'className':
      return 'string';
    case 'classConstant':
      return typeOfConstant(value.class, value.name, symbols);
    case 'constant':
    case 'flags':
    case 'unknown':
      return undefined;
    default:
      return value.kind;
  }
}

/** For a value from the configuration. */
export function typeOfSetting(value: ArgumentValue, symbols: Symbols): NativeType | undefined {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  if (typeof value === 'boolean' || value === null) return String(value);
  if (Array.isArray(value)) return 'array';
  const { owner, name } = value;
  return name === 'class' ? 'string' : typeOfConstant(owner, name, symbols);
}

function typeOfConstant(owner: string, name: string, symbols: Symbols): NativeType | undefined {
  const constant = symbols.findClass(owner)?.constants.find(name)?.summary;
  if (!constant) return undefined;
  if (constant.isEnumCase) return `\\${owner}`;
  // Constants can refer to each other in a circle, so only one is followed.
  const isPlain = constant.value.kind !== 'classConstant';
  return constant.type ?? (isPlain ? nativeTypeOf(constant.value, symbols) : undefined);
}
