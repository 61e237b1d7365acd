/** The PHP for one of PHPUnit's attributes. */

import { arrayCode, attributeCode, className, type Fragment, type Piece, php } from '#editing';
import {
  ATTRIBUTE_NAMESPACE,
  type MetadataAttribute,
} from '#frameworks/phpunit/metadata/attributes';
import type { Value } from '#symbols';
import { withoutLeadingSeparator } from '#syntax';
import { quoted } from '../printing/instantiation-code.ts';

/** A file that imports the whole namespace, as in `#[PHPUnit\Test]`, keeps that style. */
export function codeOfAttribute({ name, values }: MetadataAttribute): Fragment {
  return attributeCode(
    className(`${ATTRIBUTE_NAMESPACE}\\${name}`, 'prefix'),
    values.map((value) => ({ value: codeOfValue(value) })),
  );
}

function codeOfValue(value: Value): Piece {
  switch (value.kind) {
    case 'string':
      return quoted(value.value);
    case 'className':
      return php.expression`${className(withoutLeadingSeparator(value.name))}::class`;
    case 'int':
    case 'bool':
      return String(value.value);
    case 'float':
      return /[.e]/.test(String(value.value)) ? String(value.value) : `${value.value}.0`;
    case 'null':
      return 'null';
    case 'array':
      return arrayCode(
        value.items.map((item) => ({
          key: item.key ? codeOfValue(item.key) : undefined,
          value: codeOfValue(item.value),
        })),
      );
    default:
      throw new Error(`no annotation holds a value of the kind "${value.kind}"`);
  }
}
