import type { Analysis, Rule, RuleSetup } from '#analysis';
import type { PhpFile, PhpVersion } from '#syntax';
import type { Editor } from './editor.ts';
import type { Fix, Refusal } from './fix.ts';

export interface TransformContext<Options> extends Analysis, RuleSetup<Options> {
  /** The finding's file. It throws if that is not PHP; use `sources.text` for such a file. */
  readonly file: PhpFile;
  /** Edits to that file. `new Editor(other)` edits another. */
  readonly edit: Editor;
  phpVersion: PhpVersion;
}

export interface Transform<Data = unknown, Options = unknown> {
  rule: Rule<Data, Options>;
  /** What the fix does, how safe it is, and when there is none. Markdown. */
  explanation: string;
  /** The id of the hazard for a caution that is plain text. By default, `behaviour-change`. */
  hazard?: string;
  /** Gives nothing where no fix is to be expected, so that there is nothing to explain. */
  fix(data: Data, context: TransformContext<Options>): Fix | Refusal | undefined;
}

export function defineTransform<Data, Options>(
  rule: Rule<Data, Options>,
  definition: Omit<Transform<Data, Options>, 'rule'>,
): Transform<Data, Options> {
  return { rule, ...definition };
}
