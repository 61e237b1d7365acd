import { defineRule } from '#analysis';
import { descendantsOf, type PhpFile, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import type { FunctionNode, TagInDocblock } from './docblocks/model.ts';
import { describeFunction, isFunctionNode } from './docblocks/tag-targets.ts';
import { isAboutParameter, variableOf } from './docblocks/tags.ts';
import { eachDocblock } from './docblocks/visit.ts';

export const unknownParameter = defineRule<TagInDocblock>({
  id: 'phpdoc/unknown-parameter',
  summary: 'A `@param` names no parameter of its function.',
  explanation: `The parameter was renamed or removed, so the tag describes nothing. A function
    that reads \`func_get_args()\` is left alone, and so is one that announces a future parameter
    with a comment in its signature. Tags that describe the arguments of a variadic parameter one by
    one are not reported either.`,
  knownAs: ['parameter.notFound', 'InvalidDocblockParamName', 'UnusedDocblockParam'],
  check: ({ file, report }) =>
    eachDocblock(file, (docblock) => {
      const { node } = docblock;
      if (!docblock.isAttached || !isFunctionNode(node)) return;
      for (const tag of listsVariadicArguments(node, docblock.tags) ? [] : docblock.tags) {
        const variable = isAboutParameter(tag) && variableOf(tag);
        if (!variable || node.parameters.some(({ name }) => name.text === variable.name)) continue;
        if (mayTakeUndeclaredArguments(file, node, tag)) continue;
        const subject = `${writtenTagName(tag)} names $${variable.name}`;
        const message = `${subject}, which is no parameter of ${describeFunction(node)}.`;
        report(variable, message, { tag, docblock });
      }
    }),
});

/**
 * On `event(...$arguments)`, `@param $name` and `@param $payload` describe the arguments one by
 * one. The sign of this is that there are more tags than parameters.
 */
function listsVariadicArguments({ parameters }: FunctionNode, tags: readonly Tag[]): boolean {
  if (!parameters.at(-1)?.isVariadic) return false;
  const names = tags.filter(isAboutParameter).map((tag) => variableOf(tag)?.name);
  return new Set(names).size > parameters.length;
}

/**
 * Whether the function may take arguments that it does not declare: it has a commented-out
 * parameter, the tag has `...`, or the body calls `func_get_args()` or the like.
 */
function mayTakeUndeclaredArguments(
  file: PhpFile,
  node: FunctionNode,
  { value, description }: Tag,
): boolean {
  if (file.commentsIn(node.parameterList).some((each) => file.textOf(each).includes('$')))
    return true;
  const describesRestArguments =
    (value?.kind === 'variable' && value.isVariadic) || /^,? ?\.\.\./.test(description);
  if (describesRestArguments && !node.parameters.at(-1)?.isVariadic) return true;
  return descendantsOf(node).some(
    (inner) => inner.kind === 'name' && /^\\?func_(?:get_args?|num_args)$/i.test(inner.text),
  );
}
