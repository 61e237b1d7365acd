/**
 * Finds the classes whose declaration may not be the one that runs, because `class_alias()` gives
 * their name to another class.
 */
import { type Call, keywordValue, type Node, type PhpFile, sameName } from '#syntax';
import type { AliasSummary, ClassSummary, FileSummary } from './summary.ts';
import { nameOfValue, topLevelArguments } from './values.ts';

export function aliasMadeBy(call: Call): AliasSummary[] {
  const [original = null, name] = topLevelArguments(call, 'class_alias').map(nameOfValue);
  return name ? [{ name, original }] : [];
}

/**
 * Marks the classes of a file that may really be aliases, so that nothing relies on their members
 * or parents. There are two forms:
 *
 * - `if (…) { class_alias(B::class, A::class); } else { class A {…} }` declares `A` twice.
 * - `if (false) { class A {…} }` is a stub for editors, of an alias that is made elsewhere.
 *
 * `class A extends B {}` beside the alias of `B` is still believed, since it says much the same.
 */
export function markAliased({ classes, aliases }: FileSummary, file: PhpFile): void {
  const stubs = file.declarations.filter((node) => node.kind === 'class' && isNeverReached(node));
  const stubNames = new Set(stubs.map(({ fullName }) => fullName));
  for (const declared of classes) {
    const ownAliases = aliases.filter(({ name }) => sameName(declared.name, name));
    const mayBeAlias =
      ownAliases.length > 0
        ? ownAliases.some(({ original }) => !inheritsFrom(declared, original))
        : stubNames.has(declared.name);
    if (mayBeAlias) declared.isAliased = true;
    // The only thing that can replace it is the class that it extends, so it is safe to rely on.
    else if (ownAliases.length > 0) delete declared.isFallback;
  }
}

/** Marks a class as a fallback if a `class_alias()` in another file can take its name. */
export function markFallbackIfAliased(
  declared: ClassSummary,
  aliases: AliasSummary[],
): ClassSummary {
  const canReplaceIt = ({ name, original }: AliasSummary) =>
    sameName(name, declared.name) && !inheritsFrom(declared, original);
  return aliases.some(canReplaceIt) ? { ...declared, isFallback: true } : declared;
}

function inheritsFrom(
  { parent, interfaces, traits }: ClassSummary,
  original: string | null,
): boolean {
  const ancestorNames = [parent ?? '', ...interfaces, ...traits];
  return !!original && ancestorNames.some((name) => sameName(name, original));
}

function isNeverReached(declaration: Node): boolean {
  for (let node = declaration; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.kind !== 'if' || parent.body !== node) continue;
    const { condition } = parent;
    if (keywordValue(condition) === false) return true;
    if (condition.kind === 'int' && condition.value === 0) return true;
  }
  return false;
}
