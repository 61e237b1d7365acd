import { defineTransform, unsafe } from '#editing';
import { invalidOverride } from '../../rules/attributes/invalid-override.ts';

export const removeOverride = defineTransform(invalidOverride, {
  explanation: `Removes the attribute. It is unsafe, because the real mistake may be a misspelt or
    outdated name of the member.`,
  fix: (attribute, { edit }) =>
    unsafe(
      'the member may be meant to override one that was renamed or removed',
      edit.removeAttribute(attribute),
    ),
});
