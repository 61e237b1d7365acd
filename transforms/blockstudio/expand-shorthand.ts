import { defineTransform, editOf, graded } from '#editing';
import { invalidSettings } from '../../rules/blockstudio/invalid-settings.ts';

export const expandShorthand = defineTransform(invalidSettings, {
  explanation:
    'Writes the object in place of the boolean. It is safe for `false`, and for `assets.reset`, whose `true` Blockstudio still honours. For any other `true` it is unsafe, because it switches on a feature that has been off.',
  fix(shorthand) {
    if (!shorthand) return undefined;
    const { file, at, section, isOn, longhand } = shorthand;
    const switchesOn = isOn && section !== 'assets.reset';
    const caution = `Blockstudio ignores the shorthand, so this switches "${section}" on`;
    return graded(switchesOn ? caution : undefined, editOf(file, at, longhand));
  },
});
