import type { Rule } from '#analysis';
import { defineTransform, refuse, type Transform, templateEditOf, unsafe } from '#editing';
import { choiceOf, type NearMiss } from '../../rules/blockstudio/typos/suggestions.ts';

export function correcting<Options>(rule: Rule<NearMiss, Options>): Transform<NearMiss, Options> {
  return defineTransform(rule, {
    explanation:
      'Replaces a near miss with the name that it is nearest to. It is unsafe, because that name is a guess, and code that did nothing starts to work. There is no fix where two names are equally near, or where either name needs escapes or other syntax.',
    fix({ file, mention, meant }) {
      const [name, rival] = meant;
      if (name === undefined) return undefined;
      if (rival !== undefined) return refuse(`it could be ${choiceOf(meant)}`);
      if (file.textOf(mention) !== mention.name)
        return refuse('the name is not written as a plain string');
      const spelling = mention.isBare ? /^(?!\d)[\w\x80-\xff]+$/ : /^[\w\x80-\xff/-]+$/;
      if (!spelling.test(name)) return refuse(`"${name}" cannot be written in this place as it is`);
      return unsafe(`check that "${name}" is what was meant`, templateEditOf(file, mention, name));
    },
  });
}
