/** What a declaration says about being deprecated. */

import type { Version } from '#project';
import { parseVersion } from '#project';
import { sameName } from '#syntax';
import type { AttributeSummary } from './summary.ts';
import { argumentOf, textOfValue } from './values.ts';

export interface Deprecation {
  /** The text after `@deprecated`, or the attribute's message, on one line. It can be empty. */
  message: string;
  /** The version that the text or the attribute names: `7.1` for "since Symfony 7.1". */
  since: Version | undefined;
  /** The template of PhpStorm's `#[Deprecated(replacement: '%class%->save(%parameter0%)')]`. */
  replacement: string | undefined;
}

const JETBRAINS_DEPRECATED = 'JetBrains\\PhpStorm\\Deprecated';

/** The tag starts a line, and its text runs up to the next tag or blank line. */
const TAG =
  /(?:^\/\*\*|\n[ \t]*\*?)[ \t]*@deprecated\b(.*?)(?=\n[ \t]*\*?[ \t]*(?:@|\r?\n)|\*\/$)/s;

/** Reads `@deprecated`, PHP's `#[\Deprecated]` and PhpStorm's. */
export function deprecationOf({
  doc,
  attributes,
}: {
  doc: string | null;
  attributes: readonly AttributeSummary[];
}): Deprecation | undefined {
  const tagged = doc?.includes('@deprecated') ? TAG.exec(doc)?.[1] : undefined;
  const native = attributes.find(({ name }) => sameName(name, 'Deprecated'));
  const phpStorm = attributes.find(({ name }) => sameName(name, JETBRAINS_DEPRECATED));
  if (tagged === undefined && !native && !phpStorm) return undefined;
  const textOf = (attribute: AttributeSummary | undefined, position: number, name: string) => {
    const value = attribute && argumentOf(attribute, position, name);
    return value && textOfValue(value);
  };
  const message =
    tagged?.replace(/[ \t]*\r?\n[ \t]*\*?[ \t]*/g, ' ').replace(/^[ \t]+|[ \t]+$/g, '') ||
    (textOf(native, 0, 'message') ?? textOf(phpStorm, 0, 'reason') ?? '');
  // The version after "removed in" is a later one.
  const since = textOf(native, 1, 'since') ?? message.replace(/\bremoved\b.*/is, '');
  const [version] = /\d+\.\d+(?:\.\d+)?/.exec(since) ?? [];
  return {
    message,
    since: version ? parseVersion(version) : undefined,
    replacement: textOf(phpStorm, 1, 'replacement'),
  };
}
