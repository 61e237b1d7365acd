import {
  className,
  defineTransform,
  fragment,
  graded,
  type Piece,
  php,
  refuse,
  stringLiteral,
} from '#editing';
import { declarationOfAttribute, toBytes } from '#syntax';
import { deprecatedAttribute } from '../../rules/migrate/custom.ts';
import type { ArgumentValue } from '../../rules/migrate/replacements.ts';
import {
  cautionForClass,
  cautionForValue,
  isRepeatable,
  problemWithClass,
} from './replacement-fit.ts';

export const replaceCustomAttribute = defineTransform(deprecatedAttribute, {
  explanation: `Replaces the attribute and changes its arguments (safe). An argument given by position gets its
    name if its place changes. It is unsafe if the new class or an added constant cannot be found, if the
    class is PHP's own or may not be allowed there, or if a value may not fit its parameter's type. There
    is no fix where the arguments would not fit the new constructor or cannot be told apart, or where PHP
    could not make the new attribute on that declaration, or twice.`,
  fix({ attribute, to, plan }, { edit, symbols }) {
    const problem = plan.problem ?? (to && problemWithClass(to, attribute, symbols));
    if (problem) return refuse(problem);
    const cautions = [
      to && cautionForClass(to, attribute, symbols),
      ...plan.add.map(([, value]) => cautionForValue(value, symbols)),
      plan.caution,
    ];
    const add = plan.add.map(([name, value]) => php.arguments`${name}: ${codeOf(value)}`);
    return graded(
      cautions.find(Boolean),
      to ? edit.replaceClassName(attribute.name, to) : [],
      [...plan.names].map(([argument, name]) => edit.nameArgument(argument, name)),
      edit.changeArguments(attribute, { drop: plan.drop, add }),
      // Repeats can all change in one pass; otherwise each must see what the one before it did.
      to && !isRepeatable(to, symbols)
        ? edit.relyOnAttributesOf(declarationOfAttribute(attribute))
        : [],
    );
  },
});

function codeOf(value: ArgumentValue): Piece {
  if (typeof value === 'string') return stringLiteral(toBytes(value));
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    const texts = value.length > 0 ? ['[', ...value.slice(1).map(() => ','), ']'] : ['[]'];
    return fragment('expression', texts, value.map(codeOf));
  }
  return php.expression`${className(value.owner)}::${value.name}`;
}
