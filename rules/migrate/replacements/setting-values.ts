/** Between the values that `phplx.json` can hold and those of PHP's constant expressions. */

import type { Value } from '#symbols';
import { isRelativeClassName, toText } from '#syntax';
import type { SettingValue } from './option.ts';

/** For a value from the configuration. The items of an array make no difference to a native type. */
export function valueOfSetting(value: SettingValue): Value {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'string') return { kind: 'string', value };
  if (typeof value === 'boolean') return { kind: 'bool', value };
  if (typeof value === 'number') return { kind: Number.isInteger(value) ? 'int' : 'float', value };
  if (Array.isArray(value)) return { kind: 'array', items: [] };
  const { owner, name } = value;
  return name === 'class'
    ? { kind: 'className', name: owner }
    : { kind: 'classConstant', class: owner, name };
}

/** Nothing for a value that `phplx.json` could not hold. */
export function settingOfValue(value: Value): SettingValue | undefined {
  if (value.kind !== 'array') return scalarSettingOf(value);
  const items = value.items.map((item) => (item.key ? undefined : scalarSettingOf(item.value)));
  return items.every((item) => item !== undefined) ? items : undefined;
}

function scalarSettingOf(value: Value): Exclude<SettingValue, unknown[]> | undefined {
  switch (value.kind) {
    case 'null':
      return null;
    case 'string':
      return toText(value.value);
    case 'int':
    case 'bool':
      return value.value;
    case 'className':
      return { owner: value.name, name: 'class' };
    case 'classConstant':
      return isRelativeClassName(value.class)
        ? undefined
        : { owner: value.class, name: value.name };
    default:
      return undefined;
  }
}
