/** PHP stops on an `#[\Override]` whose parent turns out to be another class of the same name. */

import type { Method, Node, PhpFile } from '#syntax';
import type { ClassInfo } from './class-info.ts';
import { cautionAboutFallback } from './fallbacks.ts';
import type { MethodInfo } from './member.ts';
import { overriddenOnEveryVersion } from './overrides.ts';
import type { Symbols } from './symbols.ts';

export const NATIVE_OVERRIDE = 'Override';
/** PHP 8.3, the first version that checks the attribute. */
export const NATIVE_OVERRIDE_SINCE = 803;

export function cautionForOverride(
  node: Method,
  { file, symbols, phpVersion }: { file: PhpFile; symbols: Symbols; phpVersion: number },
): string | undefined {
  const method = symbols.methodOf(node, file);
  if (!method.owner.fallback) return undefined;
  const certain = new Set([method.owner]);
  let doubtful: ClassInfo | undefined;
  for (const { parent, interfaces, traits } of certain) {
    for (const above of [parent ?? [], interfaces, traits].flat()) {
      const mayYield = above.summary.isFallback && !isDeclaredBeside(above, node.parent as Node);
      if (mayYield) doubtful ??= above;
      else certain.add(above);
    }
  }
  const isCertain = ({ owner, writtenIn }: MethodInfo) =>
    certain.has(owner) && certain.has(writtenIn);
  if (!doubtful || overriddenOnEveryVersion(phpVersion, method).some(isCertain)) return undefined;
  return `${cautionAboutFallback(doubtful)}, and lack the method`;
}

/** Behind one check, both classes are declared or neither. */
function isDeclaredBeside(info: ClassInfo, { parent }: Node): boolean {
  return (
    parent?.kind === 'block' &&
    parent.statements.some((other) => other.kind === 'class' && info.is(other.fullName))
  );
}
