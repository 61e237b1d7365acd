import { className, fragment, type Piece, php, stringLiteral } from '../../src/fixing/code.ts';
import { graded, refuse } from '../../src/fixing/fix.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { deprecatedAttribute } from '../../src/rules/migrate/custom.ts';
import type { ArgumentValue } from '../../src/rules/migrate/replacements.ts';
import { flagsOf, targetsOf } from '../../src/symbols/attribute-flags.ts';
import type { Symbols } from '../../src/symbols/symbols.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import type { Declaration } from '../../src/syntax/nodes.ts';
import { findAttribute, holderOf } from '../../src/syntax/queries.ts';

export const replaceCustomAttribute = defineTransform(deprecatedAttribute, {
  explanation: `Replaces the attribute and changes its arguments (safe; unsafe if the new class cannot be
    found, is PHP's own, or does not plainly say where it is allowed). An argument given by position gets its name if its place changes. There is no fix where the
    arguments would not fit the new constructor or cannot be told apart, or where PHP would not allow
    the new attribute on that declaration, or twice.`,
  fix({ attribute, to, plan }, { edit, symbols }) {
    const holder = holderOf(attribute);
    const problem = plan.problem ?? (to && problemWith(to, holder, symbols));
    if (problem) return refuse(problem);
    const add = plan.add.map(([name, value]) => php.arguments`${name}: ${codeOf(value)}`);
    return graded(
      to && cautionFor(to, symbols),
      to ? edit.replaceClassName(attribute.name, to) : [],
      [...plan.names].map(([argument, name]) => edit.nameArgument(argument, name)),
      edit.changeArguments(attribute, { drop: plan.drop, add }),
      // Repeats can all change in one pass; otherwise each must see what the one before it did.
      to && !isRepeatable(to, symbols) ? edit.relyOnAttributesOf(holder) : [],
    );
  },
});

function problemWith(
  replacement: string,
  holder: Declaration,
  symbols: Symbols,
): string | undefined {
  if (findAttribute(holder, replacement) && !isRepeatable(replacement, symbols)) {
    return `it has #[${replacement}] already, which is not known to be repeatable`;
  }
  const info = symbols.findClass(replacement);
  if (
    info &&
    info.place.origin !== 'builtin' &&
    !info.summary.isPartial &&
    !info.attribute('Attribute')
  )
    return `${replacement} is not marked #[Attribute]`;
  const flags = info && flagsOf(info);
  const targets = targetsOf(holder);
  return flags && !targets.some(flags.allows)
    ? `#[${replacement}] is not allowed on a ${targets[0]}`
    : undefined;
}

function cautionFor(replacement: string, symbols: Symbols): string | undefined {
  if (!symbols.isClassDeclared(replacement)) return `the class ${replacement} was not found`;
  const info = symbols.findClass(replacement);
  if (info?.place.origin === 'builtin')
    return `PHP checks #[${replacement}] as it compiles, and a misplaced one is a fatal error`;
  return info && flagsOf(info) ? undefined : `it is not known where #[${replacement}] is allowed`;
}

function isRepeatable(name: string, symbols: Symbols): boolean {
  const info = symbols.findClass(name);
  return (info && flagsOf(info)?.isRepeatable) ?? false;
}

function codeOf(value: ArgumentValue): Piece {
  if (typeof value === 'string') return stringLiteral(toBytes(value));
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    const texts = value.length > 0 ? ['[', ...value.slice(1).map(() => ','), ']'] : ['[]'];
    return fragment('expression', texts, value.map(codeOf));
  }
  const [owner = '', constant = ''] = value.constant.split('::');
  return php.expression`${className(owner)}::${constant}`;
}
