import { defineRule } from '#analysis';
import { descendantsOf, type PhpFile, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import type { Callable, TagAtSite } from './docblocks/model.ts';
import { eachDocblock } from './docblocks/sites.ts';
import { describeCallable, isCallable } from './docblocks/slots.ts';
import { isAboutParameter, variableOf } from './docblocks/tags.ts';

export const unknownParameter = defineRule<TagAtSite>({
  id: 'phpdoc/unknown-parameter',
  summary: 'A `@param` names no parameter of its function.',
  explanation: `The parameter was renamed or removed, and the tag now says nothing. A function that
    reads \`func_get_args()\`, or that announces a parameter in a comment in its signature, is left alone,
    and so are tags that describe the arguments of a variadic parameter one by one.`,
  knownAs: ['parameter.notFound', 'InvalidDocblockParamName', 'UnusedDocblockParam'],
  check: ({ file, report }) =>
    eachDocblock(file, (site) => {
      const { node } = site;
      if (!site.isAttached || !isCallable(node)) return;
      for (const tag of spellsOutVariadic(node, site.tags) ? [] : site.tags) {
        const variable = isAboutParameter(tag) && variableOf(tag);
        if (!variable || node.parameters.some(({ name }) => name.text === variable.name)) continue;
        if (mayTakeUndeclared(file, node, tag)) continue;
        const subject = `${writtenTagName(tag)} names $${variable.name}`;
        const message = `${subject}, which is no parameter of ${describeCallable(node)}.`;
        report(variable, message, { tag, site });
      }
    }),
});

/** More tags than parameters, on `event(...$arguments)`, describe the arguments one by one. */
function spellsOutVariadic({ parameters }: Callable, tags: readonly Tag[]): boolean {
  if (!parameters.at(-1)?.isVariadic) return false;
  const names = tags.filter(isAboutParameter).map((tag) => variableOf(tag)?.name);
  return new Set(names).size > parameters.length;
}

function mayTakeUndeclared(file: PhpFile, node: Callable, { value, description }: Tag): boolean {
  if (file.commentsIn(node.parameterList).some((each) => file.textOf(each).includes('$')))
    return true;
  const isRest =
    (value?.kind === 'variable' && value.isVariadic) || /^,? ?\.\.\./.test(description);
  if (isRest && !node.parameters.at(-1)?.isVariadic) return true;
  return descendantsOf(node).some(
    (inner) => inner.kind === 'name' && /^\\?func_(?:get_args?|num_args)$/i.test(inner.text),
  );
}
