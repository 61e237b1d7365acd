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

const PROBES = ['function', 'class', 'interface', 'trait', 'enum'].map((kind) => `${kind}_exists`);

/**
 * A declaration is a fallback if its file first checks whether its name exists, or if it stands in
 * a branch and no other branch declares it too. `if (class_exists(Base::class)) { class A … }` only
 * waits for another class, and makes no fallback.
 */
export function fallbacksIn(file: PhpFile, calls: readonly Call[]): Set<Declared> {
  const firstProbes = new Map<string, number>();
  for (const call of calls.toReversed()) {
    const name = probedName(call);
    if (name && !enclosingFunction(call)) firstProbes.set(foldCase(name), call.start);
  }
  const isProbed = ({ fullName, start }: Declared) =>
    firstProbes.size > 0 && (firstProbes.get(foldCase(fullName)) ?? start) < start;
  return new Set(
    file.declarations.filter((node) => node.name && (isProbed(node) || isOptional(node, file))),
  );
}

function probedName(node: Node): string | undefined {
  if (node.kind !== 'call' || !PROBES.some((probe) => isCallOf(node, probe))) return undefined;
  const [first] = node.arguments.items;
  return first && nameOfValue(valueOfExpression(first.value));
}

function isOptional(declared: Declared, file: PhpFile): boolean {
  for (let branch: Node = declared; branch.parent; branch = branch.parent) {
    const choice: Node = branch.parent;
    if (choice.kind !== 'if' && choice.kind !== 'switch') continue;
    if (choice.kind === 'if' && choice.body === branch && probedName(choice.condition)) continue;
    const { start, end } = branch;
    const isTwin = (other: Declared) =>
      other.start > choice.start &&
      (other.start < start || other.start >= end) &&
      sameName(other.fullName, declared.fullName);
    if (!file.declarations.some(isTwin)) return true;
  }
  return false;
}

/** Tells the user why a fix that relies on a fallback is unsafe. */
export function cautionAboutFallback({ name }: { name: string }): string {
  return `${name} is declared conditionally or is also an alias, so another may take its place`;
}
