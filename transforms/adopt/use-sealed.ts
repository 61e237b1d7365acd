import { defineTransform, refuse } from '#editing';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { directAncestorNames } from '#symbols';
import { inheritorsTag } from '../../rules/adopt/inheritors-tag.ts';
import { attributeListing } from './library-attributes/attribute-with-classes.ts';
import {
  classesListedBy,
  lossOfTypes,
  replaceTags,
} from './library-attributes/tag-to-attribute.ts';

export const useSealed = defineTransform(inheritorsTag, {
  explanation: `Replaces the tag and keeps its description. It is unsafe where a direct subtype is not
    listed; where the tag has template arguments; and where the project has Psalm or PHPStan, which
    narrow types by the tag. There is no fix unless the tags agree on a union of classes.`,
  fix({ node, tags }, context) {
    const { file, symbols } = context;
    const permitted = classesListedBy(file, tags);
    if (!permitted) return refuse('the tags do not give one list of classes');
    const info = symbols.classOf(node, file);
    const unlisted = symbols
      .descendantsOf(info)
      .filter(({ summary }) => directAncestorNames(summary).some((name) => info.is(name)))
      .find((below) => !permitted.some((name) => below.is(name)));
    return replaceTags(context, {
      node,
      tags,
      attribute: SEALED,
      code: attributeListing(SEALED, permitted),
      difference: unlisted
        ? `${unlisted} is a direct subtype that the attribute would not permit`
        : lossOfTypes(context, tags),
    });
  },
});
