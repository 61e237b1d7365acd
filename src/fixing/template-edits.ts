import type { Range } from '../syntax/nodes.ts';
import type { SourceText } from '../syntax/source-text.ts';
import { type Edit, editOf } from './fix.ts';

/**
 * Like `editOf`, in a file of any type, but it may also change what a PHP file has outside its PHP
 * tags, such as the expressions of a Blade template. Any other edit there is taken for a fault.
 */
export function templateEditOf(file: SourceText, range: Range, text: string): Edit {
  return { ...editOf(file, range, text), changesOutput: true };
}
