import { DocblockEditor, defineTransform, refuse } from '#editing';
import { isCallable } from '../../rules/phpdoc/docblocks/slots.ts';
import { saysNoMore, variableOf } from '../../rules/phpdoc/docblocks/tags.ts';
import { duplicateTag } from '../../rules/phpdoc/duplicate-tag.ts';
import { intendedParameter } from './parameters/intended-parameter.ts';
import { docblockFix } from './safety/run-time-readers.ts';

export const settleDuplicate = defineTransform(duplicateTag, {
  explanation: `Renames a copied \`@param\` that stands in the place of the one parameter with no tag, or
    else removes a tag that repeats the first one exactly. Where the two differ there is no fix.
    It is safe unless the project or a library of it reads docblocks at run time.`,
  fix({ tag, first, site }, context) {
    const docs = new DocblockEditor(context.file);
    for (const copy of isCallable(site.node) && tag.name === 'param' ? [tag, first] : []) {
      const parameter = intendedParameter({ tag: copy, site }, context);
      const variable = variableOf(copy);
      if (!parameter || !variable) continue;
      const reliance = context.edit.relyOn(site.comment);
      return docblockFix(context, docs.renameVariable(variable, parameter.name.text), reliance);
    }
    if (saysNoMore(tag, first)) return docblockFix(context, ...docs.removeTags([tag]));
    return refuse('the two tags differ', { file: context.file, node: first });
  },
});
