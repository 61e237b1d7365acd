import { DocblockEditor, defineTransform, refuse } from '#editing';
import { isAboutParameter, variableOf } from '../../rules/phpdoc/docblocks/tags.ts';
import { unknownParameter } from '../../rules/phpdoc/unknown-parameter.ts';
import { intendedParameter } from './parameters/intended-parameter.ts';
import { docblockFix } from './safety/run-time-readers.ts';

export const renameParameter = defineTransform(unknownParameter, {
  explanation: `Gives the tag the name of the parameter that it was meant for. That parameter has no
    tag and takes the documented type, and either the tag stands in its place while all the others are
    right, or the two names differ only in case and underscores. It is safe
    unless the project or a library of it reads docblocks at run time.`,
  fix({ tag, site }, context) {
    const name = variableOf(tag)?.name;
    const tags = site.tags.filter(
      (each) => isAboutParameter(each) && variableOf(each)?.name === name,
    );
    const parameter = tags
      .map((each) => intendedParameter({ tag: each, site }, context))
      .find(Boolean);
    if (!parameter) return refuse('it is not certain which parameter is meant');
    const docs = new DocblockEditor(context.file);
    const variables = tags.flatMap((each) => variableOf(each) ?? []);
    return docblockFix(
      context,
      ...variables.map((variable) => docs.renameVariable(variable, parameter.name.text)),
      context.edit.relyOn(site.comment),
    );
  },
});
