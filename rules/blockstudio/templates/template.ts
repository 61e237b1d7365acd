/** What the rules need to know of a template, whether it is in PHP, Twig or Blade. */
import type { WrittenName } from '../typos/suggestions.ts';

export interface Template {
  /** The keys that it reads from the block's fields, such as the `title` of `$a['title']`. */
  reads: WrittenName[];
  /**
   * Its HTML, at the same offsets as in the file. Comments are replaced by spaces, and each byte of
   * code by `CODE_MARK`.
   */
  markup: string;
}

/** Stands in the markup for a byte of code, whose output is unknown. */
export const CODE_MARK = '\0';

/** The two variables that hold a block's fields. */
export const FIELD_VARIABLES = ['a', 'attributes'];
