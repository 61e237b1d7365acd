/**
 * Keeps the user's alias when the classes behind it move: once nothing needs the old target,
 * `use OpenApi\Annotations as OA;` becomes `use OpenApi\Attributes as OA;`.
 */
import {
  foldCase,
  importKeyOfName,
  isInNamespace,
  type PhpFile,
  sameName,
  type Use,
  type UseItem,
  withoutLeadingSeparator,
} from '#syntax';
import type { ClassReference } from '../code.ts';
import { type Edit, editOf } from '../fix.ts';
import { keyOfItem } from './import-block.ts';

/** What the alias must stand for so that all these references keep their spelling, if they agree. */
export function newTargetOf(
  item: UseItem,
  references: readonly ClassReference[],
): string | undefined {
  const targets = references
    .filter(({ written }) => written && importKeyOfName(written, 'class') === keyOfItem(item))
    .map(targetFor);
  const [target] = targets;
  if (!item.alias || !target || targets.some((other) => other !== target)) return undefined;
  const prefix = groupPrefixOf(item);
  return prefix === undefined || isInNamespace(target, prefix) ? target : undefined;
}

export function retargetEdit(file: PhpFile, item: UseItem, target: string): Edit {
  const prefix = groupPrefixOf(item);
  return editOf(file, item.path, prefix === undefined ? target : target.slice(prefix.length + 1));
}

/** `OA\Get` names `OpenApi\Attributes\Get` if `OA` stands for `OpenApi\Attributes`. */
function targetFor({ className, written = '' }: ClassReference): string | undefined {
  const rest = written.includes('\\') ? written.slice(written.indexOf('\\')) : '';
  if (!foldCase(className).endsWith(foldCase(rest)) || sameName(className, rest)) return undefined;
  return className.slice(0, className.length - rest.length);
}

/** The `A` of `use A\{B, C}`. */
function groupPrefixOf(item: UseItem): string | undefined {
  const { prefix } = item.parent as Use;
  return prefix ? withoutLeadingSeparator(prefix.text) : undefined;
}
