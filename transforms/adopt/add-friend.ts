import { FRIEND } from '#frameworks/php-language-extensions/attributes';
import { couldBeFriend } from '../../rules/adopt/friend.ts';
import { addProposedAttribute } from './library-attributes/add-proposed-attribute.ts';

export const addFriend = addProposedAttribute(couldBeFriend, FRIEND);
