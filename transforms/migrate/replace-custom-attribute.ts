import { defineTransform } from '#editing';
import { deprecatedAttribute } from '../../rules/migrate/custom.ts';
import { replaceAttribute } from './replacements/replace-attribute.ts';

export const replaceCustomAttribute = defineTransform(deprecatedAttribute, {
  explanation: `Replaces the attribute and changes its arguments (safe). An argument given by position gets its
    name if its place changes. It is unsafe if the new class or an added constant cannot be found, if the
    class is PHP's own or may not be allowed there, if a value may not fit its parameter's type, if a default would
    change, or if the project's code looks for the old class. There
    is no fix where the arguments would not fit the new constructor or cannot be told apart, or where PHP
    could not make the new attribute on that declaration, or twice.`,
  fix: ({ attribute, to, plan }, context) => replaceAttribute(context, attribute, to, plan),
});
