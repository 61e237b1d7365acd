/** Reads what `db.php`, `rpc.php` and `cron.php` return, without running them. */

import type { Sources } from '#project';
import { valueOfExpression } from '#symbols';
import { type Expression, hasModifier, type PhpFile, type Range } from '#syntax';
import { type AliasedClass, namesClass } from '../project/classes.ts';
import { fileNameOf, hasSibling } from '../project/files.ts';

export interface Entry {
  name: string;
  at: Range;
  value: Expression;
}

interface Entries {
  all: Entry[];
  /** Whether there are no others: no spread, and no key that is worked out or left out. */
  isComplete: boolean;
  get(name: string): Expression | undefined;
}

export function isDefinitionFile(sources: Sources, path: string, name: string): boolean {
  return fileNameOf(path) === name && hasSibling(sources, path, 'block.json');
}

export function returnedBy(file: PhpFile): Expression | undefined {
  const statements = file.root.statements.flatMap((statement) =>
    statement.kind === 'namespace' ? statement.statements : statement,
  );
  const found = statements.find(({ kind }) => kind === 'return');
  return (found?.kind === 'return' && found.value) || undefined;
}

/** Nothing, unless it is an array written out. */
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

/** Whether its value is there to be read, so that a wrong one is certainly wrong. */
export function isLiteral(value: Expression): boolean {
  return ['string', 'int', 'float', 'bool', 'null', 'array'].includes(
    valueOfExpression(value).kind,
  );
}

export function textOf(value: Expression | undefined): string | undefined {
  const known = value && valueOfExpression(value);
  return known?.kind === 'string' ? known.value : undefined;
}

/** The attribute of each public method that has it, with the method's name. */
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
