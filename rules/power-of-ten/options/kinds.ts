/** The kinds of option that the rules share. */
import * as v from 'valibot';
import { setting } from '#project';

export const wholeNumber = v.pipe(
  v.number(),
  v.integer('must be a whole number'),
  v.minValue(0, 'must not be negative'),
);

/** An option that is a whole number, such as `maxLinesPerFunction`. */
export function limitOption(description: string, defaultValue: number) {
  return setting(description, wholeNumber, defaultValue);
}

/** An option that is a list of names, such as `assertionFunctions`. */
export function nameListOption(description: string, defaultValue: string[]) {
  return setting(description, v.array(v.string()), defaultValue);
}
