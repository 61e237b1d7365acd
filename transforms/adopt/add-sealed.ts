import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { couldBeSealed } from '../../rules/adopt/sealed.ts';
import { addProposedAttribute } from './library-attributes/add-proposed-attribute.ts';

export const addSealed = addProposedAttribute(couldBeSealed, SEALED);
