/** The kinds of option that the rules share. */
import { option, setting } from '#api';

export const wholeNumber = option.pipe(
  option.number(),
  option.integer('must be a whole number'),
  option.minValue(0, 'must not be negative'),
);

export function limit(description: string, fallback: number) {
  return setting(description, wholeNumber, fallback);
}

export function names(description: string, fallback: string[]) {
  return setting(description, option.array(option.string()), fallback);
}
