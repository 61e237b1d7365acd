/** Reads what a block's `db.php`, `rpc.php` and `cron.php` define, without running them. */

import type { Sources } from '#project';
import { valueOfExpression } from '#symbols';
import { type Expression, hasModifier, type PhpFile, type Range } from '#syntax';
import { type AliasedClass, namesClass } from '../project/class-names.ts';
import { fileNameOf, hasSibling } from '../project/files.ts';

/** One `'name' => value` of an array. */
export interface Entry {
  name: string;
  at: Range;
  value: Expression;
}

interface Entries {
  all: Entry[];
  /**
   * Whether these are all the entries: the array has no spread, and every key is a plain string.
   */
  isComplete: boolean;
  get(name: string): Expression | undefined;
}

/** Whether the file has this name, such as `db.php`, and lies beside a `block.json`. */
export function isDefinitionFile(sources: Sources, path: string, name: string): boolean {
  return fileNameOf(path) === name && hasSibling(sources, path, 'block.json');
}

/** The value of the file's top-level `return`. */
export function returnedValueOf(file: PhpFile): Expression | undefined {
  const statements = file.root.statements.flatMap((statement) =>
    statement.kind === 'namespace' ? statement.statements : statement,
  );
  const found = statements.find(({ kind }) => kind === 'return');
  return (found?.kind === 'return' && found.value) || undefined;
}

/** The entries of an array literal that have string keys, or nothing for any other expression. */
export function entriesOf(array: Expression | undefined): Entries | undefined {
  if (array?.kind !== 'array') return undefined;
  const all = array.items.flatMap((item) =>
    item?.key?.kind === 'string' ? { name: item.key.value, at: item.key, value: item.value } : [],
  );
  return {
    all,
    isComplete: all.length === array.items.length,
    get: (name) => all.findLast((entry) => entry.name === name)?.value,
  };
}

/** Whether the value is known without running the code. Only then can it be reported as wrong. */
export function isLiteral(value: Expression): boolean {
  return ['string', 'int', 'float', 'bool', 'null', 'array'].includes(
    valueOfExpression(value).kind,
  );
}

export function constantStringOf(value: Expression | undefined): string | undefined {
  const known = value && valueOfExpression(value);
  return known?.kind === 'string' ? known.value : undefined;
}

/**
 * The public methods that have an attribute such as `#[Rpc]`: each one's name, and the attribute.
 */
export function attributedMethods(file: PhpFile, className: AliasedClass) {
  return file
    .nodesOf('method')
    .filter((method) => !hasModifier(method, 'private') && !hasModifier(method, 'protected'))
    .flatMap(({ name, attributeGroups }) =>
      attributeGroups
        .flatMap(({ attributes }) => attributes)
        .filter((attribute) => namesClass(attribute.name, className))
        .map((attribute) => ({ name: name.text, attribute })),
    );
}
