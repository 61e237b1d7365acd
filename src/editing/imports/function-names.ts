/** Calling another function of the same namespace, in the manner in which the file calls the first. */
import {
  foldCase,
  importKey,
  type Name,
  namespaceOf,
  type PhpFile,
  qualify,
  sameName,
  shortName,
  type Use,
  type UseItem,
} from '#syntax';
import { php } from '../code.ts';
import { type Edit, editOf, insertionAt } from '../fix.ts';
import { endOfTrailingComments, listInsertion, newLineLike } from '../layout.ts';
import { type ImportBlock, importBlocksOf, keyOfItem } from './import-block.ts';

/** Reuses an import, else adds one beside the old function's, else writes the full name. */
export function renameCalledFunction(file: PhpFile, callee: Name, newName: string): Edit[] {
  if (callee.text.includes('\\'))
    return [editOf(file, callee, `${namespaceOf(callee.text)}\\${newName}`)];
  const fullName = qualify(namespaceOf(callee.resolved), newName);
  const block = importBlocksOf(file).findLast(
    ({ namespace }) => (namespace?.start ?? 0) <= callee.start,
  );
  const items =
    block?.items.filter((item) => item.symbolKind === 'function' && item.end < callee.start) ?? [];
  const imported = items.find((item) => sameName(item.fullName, fullName));
  if (imported) return [editOf(file, callee, imported.localName)];
  const sameNamespace = items.filter((item) =>
    sameName(namespaceOf(item.fullName), namespaceOf(fullName)),
  );
  const next = sameNamespace.find((item) => foldCase(shortName(item.fullName)) > foldCase(newName));
  const neighbour = next ?? sameNamespace.at(-1);
  if (!block || !neighbour || isTaken(file, block, newName))
    return [editOf(file, callee, `\\${fullName}`)];
  return [
    editOf(file, callee, newName),
    ...importBeside(file, neighbour, fullName, next !== undefined),
  ];
}

function isTaken(file: PhpFile, block: ImportBlock, name: string): boolean {
  const key = importKey('function', name);
  const local = qualify(block.namespace?.name?.text ?? '', name);
  return (
    block.items.some((item) => keyOfItem(item) === key) ||
    block.mentions.some((mention) => mention.key === key) ||
    file.declarations.some((node) => node.kind === 'function' && sameName(node.fullName, local))
  );
}

function importBeside(
  file: PhpFile,
  neighbour: UseItem,
  fullName: string,
  isBefore: boolean,
): Edit[] {
  const use = neighbour.parent as Use;
  // In a group that mixes kinds, each function has the keyword to itself.
  if (use.prefix && neighbour.start === neighbour.path.start) {
    const path = qualify(namespaceOf(neighbour.path.text), shortName(fullName));
    return listInsertion(file, use.items, use.items.indexOf(neighbour) + Number(!isBefore), [path]);
  }
  const statement = php.statement`use function ${fullName};`;
  const gap = file.startsLine(use.start) ? newLineLike(file, use.start) : ' ';
  const lineEnd = isBefore || gap === ' ' ? undefined : endOfTrailingComments(file, use.end);
  return [
    lineEnd
      ? insertionAt(file, lineEnd, gap, statement)
      : insertionAt(file, use.start, statement, gap),
  ];
}
