/**
 * What a transform is (`defineTransform`), and the editors with which it describes a fix. It also
 * applies fixes: imports, verification, diffs and writing.
 */

export { applyEdits } from './apply.ts';
export { removeArgumentName } from './argument-names.ts';
export { appendToArray, removeArrayBrackets } from './array-edits.ts';
export type { ArgumentCode } from './attribute-code.ts';
export { arrayCode, attributeCode, newCode } from './attribute-code.ts';
export { FixBatch } from './batch.ts';
export { removeChainLinks } from './chain-edits.ts';
export type { Fragment, Piece } from './code.ts';
export { className, classNameAs, fragment, leavesOf, php, stringLiteral } from './code.ts';
export { commentThatWouldBeLost } from './comments.ts';
export { copyOf } from './copy.ts';
export { FileDiff } from './diff.ts';
export { DocblockEditor } from './docblock-edits.ts';
export { Editor } from './editor.ts';
export { exposedDocblock } from './exposed-docblock.ts';
export type { DeclarationKind, Edit, Fix, Hazard, ObservableChange, Refusal } from './fix.ts';
export {
  changing,
  editOf,
  graded,
  hazard,
  insertionAt,
  pathsOf,
  refuse,
  safe,
  templateEditOf,
  unsafe,
  waitFor,
  withCautions,
  withHazards,
} from './fix.ts';
export { renameCalledFunction } from './imports/function-names.ts';
export { importBlocksOf, keyOfItem } from './imports/import-block.ts';
export { newLineLike } from './layout.ts';
export { linesOf, runsBetween } from './line-diff.ts';
export type { NewMethod } from './member-editor.ts';
export { MemberEditor } from './member-editor.ts';
export { removeAssignments, removeMembers } from './member-removal.ts';
export { declareNativeType } from './native-type-edits.ts';
export { hasPrettierConfig, reformat } from './reformat.ts';
export { replaceFile } from './replace-file.ts';
export { isRunning, requireWritable } from './temporary-files.ts';
export type { Transform, TransformContext } from './transform.ts';
export { defineTransform } from './transform.ts';
export { swapClassInDeclaration, wouldRepeatInUnion } from './type-edits.ts';
export type { PendingWrite } from './write.ts';
export { recoverWrites, writeTogether } from './write.ts';
