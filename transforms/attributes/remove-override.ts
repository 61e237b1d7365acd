import { defineTransform, unsafe } from '#editing';
import { invalidOverride } from '../../rules/attributes/invalid-override.ts';

export const removeOverride = defineTransform(invalidOverride, {
  explanation: "Removes the attribute (unsafe: the mistake may be in the member's name).",
  fix: (attribute, { edit }) =>
    unsafe(
      'the member may be meant to override one that was renamed or removed',
      edit.removeAttribute(attribute),
    ),
});
