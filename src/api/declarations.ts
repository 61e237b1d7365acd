/** The words for adding to a class, and for finding the way from a symbol to its code. */
export { copyOf } from '../fixing/copy.ts';
export { MemberEditor, type NewMethod } from '../fixing/member-editor.ts';
export type { Located } from '../symbols/locate.ts';
