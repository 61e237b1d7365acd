import { sameName } from './bytes.ts';
import type { MethodCall, StaticCall } from './nodes.ts';

/** Whether a call spells out this method's name. It is cheap, so ask it before any type. */
export function callsMethod({ name }: MethodCall | StaticCall, method: string): boolean {
  return name.kind === 'identifier' && sameName(name.text, method);
}
