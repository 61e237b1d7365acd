import { DocblockEditor, defineTransform, refuse, safe } from '#editing';
import { isFunctionNode } from '../../rules/phpdoc/docblocks/tag-targets.ts';
import { onlyRepeats, variableOf } from '../../rules/phpdoc/docblocks/tags.ts';
import { duplicateTag } from '../../rules/phpdoc/duplicate-tag.ts';
import { intendedParameter } from './parameters/intended-parameter.ts';

export const resolveDuplicateTag = defineTransform(duplicateTag, {
  explanation: `Where a \`@param\` was copied for the next parameter and not renamed, it renames
    the copy. Otherwise it removes a tag that repeats the first one exactly. There is no fix where
    the two tags differ. It is safe unless the project or one of its libraries reads docblocks at
    run time.`,
  fix({ tag, first, docblock }, context) {
    const docs = new DocblockEditor(context.file);
    for (const copy of isFunctionNode(docblock.node) && tag.name === 'param' ? [tag, first] : []) {
      const parameter = intendedParameter({ tag: copy, docblock }, context);
      const variable = variableOf(copy);
      if (!parameter || !variable) continue;
      const reliance = context.edit.relyOn(docblock.comment);
      return safe(docs.renameVariable(variable, parameter.name.text), reliance);
    }
    if (onlyRepeats(tag, first)) return safe(...docs.removeTags([tag]));
    return refuse('the two tags differ', { file: context.file, node: first });
  },
});
