/**
 * Finds "fallbacks": classes and functions that are declared only if nothing else has their name,
 * such as a polyfill behind `if (!function_exists('str_contains'))`. The declaration that runs may
 * be another, which phplx never sees, so a fix that relies on a fallback is unsafe.
 */
import {
  type Call,
  type ClassDeclaration,
  enclosingFunction,
  type FunctionDeclaration,
  foldCase,
  isCallOf,
  type Node,
  type PhpFile,
  sameName,
} from '#syntax';
import { nameOfValue, valueOfExpression } from './values.ts';

type Declared = ClassDeclaration | FunctionDeclaration;

const EXISTENCE_CHECKS = ['function', 'class', 'interface', 'trait', 'enum'].map(
  (kind) => `${kind}_exists`,
);

/**
 * A declaration is a fallback if its file first checks whether its name exists, or if it stands in
 * a branch and no other branch declares it too. `if (class_exists(Base::class)) { class A … }` only
 * waits for another class, and makes no fallback.
 */
export function fallbacksIn(file: PhpFile, calls: readonly Call[]): Set<Declared> {
  const firstChecks = new Map<string, number>();
  for (const call of calls.toReversed()) {
    const name = nameCheckedBy(call);
    if (name && !enclosingFunction(call)) firstChecks.set(foldCase(name), call.start);
  }
  const isCheckedFirst = ({ fullName, start }: Declared) =>
    firstChecks.size > 0 && (firstChecks.get(foldCase(fullName)) ?? start) < start;
  return new Set(
    file.declarations.filter(
      (node) => node.name && (isCheckedFirst(node) || isInOnlyOneBranch(node, file)),
    ),
  );
}

function nameCheckedBy(node: Node): string | undefined {
  if (node.kind !== 'call' || !EXISTENCE_CHECKS.some((check) => isCallOf(node, check)))
    return undefined;
  const [first] = node.arguments.items;
  return first && nameOfValue(valueOfExpression(first.value));
}

function isInOnlyOneBranch(declared: Declared, file: PhpFile): boolean {
  for (let branch: Node = declared; branch.parent; branch = branch.parent) {
    const branching: Node = branch.parent;
    if (branching.kind !== 'if' && branching.kind !== 'switch') continue;
    if (branching.kind === 'if' && branching.body === branch && nameCheckedBy(branching.condition))
      continue;
    const { start, end } = branch;
    const isInOtherBranch = (other: Declared) =>
      other.start > branching.start &&
      (other.start < start || other.start >= end) &&
      sameName(other.fullName, declared.fullName);
    if (!file.declarations.some(isInOtherBranch)) return true;
  }
  return false;
}

/** Tells the user why a fix that relies on a fallback is unsafe. */
export function cautionAboutFallback({ name }: { name: string }): string {
  return `${name} is declared conditionally or is also an alias, so another may take its place`;
}
