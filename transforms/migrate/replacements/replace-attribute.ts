/** The fix that gives an attribute another class, other arguments, or both. */

import type { Analysis } from '#analysis';
import type { Fix, Piece, Refusal, TransformContext } from '#editing';
import { className, classNameAs, fragment, graded, php, refuse, stringLiteral } from '#editing';
import { textMatches, Unreadable } from '#project';
import type { Attribute, Name } from '#syntax';
import { declarationOfAttribute, sameName, shortName, toBytes } from '#syntax';
import { phpFilesWithWord } from '#types';
import { isRepeatable } from '../../../rules/migrate/binding/attribute-class.ts';
import type { ArgumentPlan } from '../../../rules/migrate/replacements/argument-plan.ts';
import type { SettingValue } from '../../../rules/migrate/replacements/option.ts';
import { classNamedBy } from '../annotations/readers.ts';
import { cautionForClass, cautionForValue, problemWithClass } from './replacement-fit.ts';

export function replaceAttribute(
  context: TransformContext<unknown>,
  attribute: Attribute,
  to: string | undefined,
  plan: ArgumentPlan,
  knownCaution?: string,
): Fix | Refusal {
  const { edit, symbols } = context;
  const problem = plan.problem ?? (to && problemWithClass(to, attribute, symbols));
  if (problem) return refuse(problem);
  const cautions = [
    knownCaution,
    to && cautionForClass(to, attribute, symbols),
    ...plan.add.map(([, value]) => cautionForValue(value, symbols)),
    plan.caution,
    to && cautionForReaders(context, attribute.name.resolved, to),
  ];
  const add = plan.add.map(([name, value]) => php.arguments`${name}: ${codeOf(value)}`);
  // Repeats can all change in one pass; otherwise each must see what the one before it did.
  const mustTakeTurns = to && !isRepeatable(symbols.findClass(to));
  return graded(
    cautions.find(Boolean),
    to ? edit.replaceClassName(attribute.name, referenceLike(attribute.name, to)) : [],
    [...plan.names].map(([argument, name]) => edit.nameArgument(argument, name)),
    edit.changeArguments(attribute, { drop: plan.drop, add }),
    mustTakeTurns ? edit.relyOnAttributesOf(declarationOfAttribute(attribute)) : [],
  );
}

/** `Serializer\Groups` keeps its spelling where the class only moves to another namespace. */
function referenceLike({ text }: Name, to: string) {
  const keepsAlias = /^[^\\]+\\/.test(text) && shortName(text) === shortName(to);
  return keepsAlias ? classNameAs(text, to) : to;
}

/** `getAttributes(Old::class)` goes by the name as it is written, so it misses even an alias's original. */
function cautionForReaders(
  { shared, sources }: Analysis,
  from: string,
  to: string,
): string | undefined {
  const reader = shared(`migrate/reader of ${from} but not ${to}`, () => {
    const mentioning = phpFilesWithWord(sources, shortName(from)).filter(
      (path) => !sources.project.isVendor(path),
    );
    const found = mentioning.find((path) => {
      const file = textMatches(sources, path, /::\s*class|instanceof|['"]/i) && sources.open(path);
      if (!file || file instanceof Unreadable) return false;
      const named = file.nodes.flatMap((node) => classNamedBy(node) ?? []);
      return (
        named.some((name) => sameName(name, from)) && !named.some((name) => sameName(name, to))
      );
    });
    return found ?? null;
  });
  return reader ? `${toBytes(reader)} looks for ${from}, and would not find ${to}` : undefined;
}

function codeOf(value: SettingValue): Piece {
  if (typeof value === 'string') return stringLiteral(toBytes(value));
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    const texts = value.length > 0 ? ['[', ...value.slice(1).map(() => ','), ']'] : ['[]'];
    return fragment('expression', texts, value.map(codeOf));
  }
  return php.expression`${className(value.owner)}::${value.name}`;
}
