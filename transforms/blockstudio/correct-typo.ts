import type { Rule } from '#analysis';
import { defineTransform, refuse, type Transform, templateEditOf, unsafe } from '#editing';
import { listAlternatives, type Typo } from '../../rules/blockstudio/typos/suggestions.ts';

/** Gives a rule about unknown names the fix that writes the suggested name. */
export function withTypoFix<Options>(rule: Rule<Typo, Options>): Transform<Typo, Options> {
  return defineTransform(rule, {
    explanation: `Replaces a mistyped name with the closest known one. It is unsafe, because that
      name is a guess, and because code that did nothing starts to work. There is no fix where two
      names are equally close, or where either name needs escapes or other syntax.`,
    fix({ file, writtenName, suggestions }) {
      const [name, another] = suggestions;
      if (name === undefined) return undefined;
      if (another !== undefined) return refuse(`it could be ${listAlternatives(suggestions)}`);
      if (file.textOf(writtenName) !== writtenName.name)
        return refuse('the name is not written as a plain string');
      const allowedName = writtenName.isUnquoted ? /^(?!\d)[\w\x80-\xff]+$/ : /^[\w\x80-\xff/-]+$/;
      if (!allowedName.test(name))
        return refuse(`"${name}" cannot be written in this place as it is`);
      return unsafe(
        `check that "${name}" is what was meant`,
        templateEditOf(file, writtenName, name),
      );
    },
  });
}
