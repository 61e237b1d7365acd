/** The PHP for an attribute and its arguments. */
import {
  type ArgumentCode,
  arrayCode,
  attributeCode,
  className,
  classNameAs,
  type Fragment,
  newCode,
  type Piece,
  php,
  stringLiteral,
} from '#editing';
import type { PhpFile } from '#syntax';
import type {
  ArgumentValue,
  ClassName,
  Instantiation,
} from '../../../rules/migrate/binding/values.ts';

export function codeOfAttribute(file: PhpFile, attribute: Instantiation): Fragment {
  return attributeCode(referenceTo(attribute), codeOfArguments(file, attribute));
}

export function codeOfValue(file: PhpFile, value: ArgumentValue): Piece {
  switch (value.kind) {
    case 'string':
      return quoted(value.value);
    case 'bool':
      return value.text ?? String(value.value);
    case 'null':
      return value.text ?? 'null';
    case 'array':
      return arrayCode(
        value.items.map((item) => ({
          key: item.key ? codeOfValue(file, item.key) : undefined,
          value: codeOfValue(file, item.value),
        })),
      );
    case 'classConstant':
      return php.expression`${referenceTo(value)}::${value.name}`;
    case 'new':
      return newCode(referenceTo(value.instantiation), codeOfArguments(file, value.instantiation));
    case 'source':
      return file.textOf(file.outerRange(value.node));
    default:
      return value.text;
  }
}

function codeOfArguments(file: PhpFile, instantiation: Instantiation): ArgumentCode[] {
  return instantiation.arguments.map(({ name, value, isPositional }) => ({
    name: isPositional ? undefined : name,
    value: codeOfValue(file, value),
  }));
}

function referenceTo({ className: name, written }: ClassName) {
  return written ? classNameAs(written, name) : className(name);
}

/** Double quotes where they spare backslashes, as in `"is_granted('EDIT')"`. */
export function quoted(bytes: string): string {
  const readsBetter = bytes.includes("'") && !/["$\\]|[^ -~\x80-\xff]/.test(bytes);
  return readsBetter ? `"${bytes}"` : stringLiteral(bytes);
}
