import { defineTransform, refuse } from '#editing';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { directSubtypesOf } from '#symbols';
import { inheritorsTag } from '../../rules/adopt/inheritors-tag.ts';
import { attributeWithClasses } from './library-attributes/attribute-with-classes.ts';
import {
  cautionForLostTypes,
  classesListedBy,
  replaceTags,
} from './library-attributes/tag-to-attribute.ts';

export const useSealed = defineTransform(inheritorsTag, {
  explanation: `Replaces the tag with \`#[Sealed]\`, and keeps the tag's description. It is unsafe
    if a direct subtype is missing from the list, if the tag has template arguments, or if the
    project uses Psalm or PHPStan, which narrow types by the tag. There is no fix unless all the
    tags list the same classes, as in \`A|B\`.`,
  fix({ node, tags }, context) {
    const { file, symbols } = context;
    const permitted = classesListedBy(file, tags);
    if (!permitted) return refuse('the tags do not give one list of classes');
    const info = symbols.classOf(node, file);
    const unlisted = directSubtypesOf(symbols, info).find(
      (subtype) => !permitted.some((name) => subtype.is(name)),
    );
    return replaceTags(context, {
      node,
      tags,
      attribute: SEALED,
      code: attributeWithClasses(SEALED, permitted),
      difference: unlisted
        ? `${unlisted} is a direct subtype that the attribute would not permit`
        : cautionForLostTypes(context, tags),
    });
  },
});
