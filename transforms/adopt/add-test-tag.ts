import { TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import { couldBeTestTag } from '../../rules/adopt/test-tag.ts';
import { addProposedAttribute } from './library-attributes/add-proposed-attribute.ts';

export const addTestTag = addProposedAttribute(couldBeTestTag, TEST_TAG);
