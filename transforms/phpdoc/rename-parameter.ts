import { DocblockEditor, defineTransform, refuse, safe } from '#editing';
import { isAboutParameter, variableOf } from '../../rules/phpdoc/docblocks/tags.ts';
import { unknownParameter } from '../../rules/phpdoc/unknown-parameter.ts';
import { intendedParameter } from './parameters/intended-parameter.ts';

export const renameParameter = defineTransform(unknownParameter, {
  explanation: `Gives the tag the name of the parameter that it was meant for. That parameter must
    have no tag, and must allow the documented type. Also, either the tag is at that parameter's
    position while all the other tags are right, or the two names differ only in case and
    underscores. It is safe unless the project or one of its libraries reads docblocks at run
    time.`,
  fix({ tag, docblock }, context) {
    const name = variableOf(tag)?.name;
    const tags = docblock.tags.filter(
      (each) => isAboutParameter(each) && variableOf(each)?.name === name,
    );
    const parameter = tags
      .map((each) => intendedParameter({ tag: each, docblock }, context))
      .find(Boolean);
    if (!parameter) return refuse('it is not certain which parameter is meant');
    const docs = new DocblockEditor(context.file);
    const variables = tags.flatMap((each) => variableOf(each) ?? []);
    return safe(
      ...variables.map((variable) => docs.renameVariable(variable, parameter.name.text)),
      context.edit.relyOn(docblock.comment),
    );
  },
});
