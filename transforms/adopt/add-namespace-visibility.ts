import { NAMESPACE_VISIBILITY } from '#frameworks/php-language-extensions/attributes';
import { couldBeNamespaceVisible } from '../../rules/adopt/namespace-visibility.ts';
import { addProposedAttribute } from './library-attributes/add-proposed-attribute.ts';

export const addNamespaceVisibility = addProposedAttribute(
  couldBeNamespaceVisible,
  NAMESPACE_VISIBILITY,
);
