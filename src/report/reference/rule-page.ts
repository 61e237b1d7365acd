/** All that there is to say about a rule, as Markdown, for the terminal and the docs alike. */
import type { JsonSchema } from '@valibot/to-json-schema';
import type { Pack, RuleEntry } from '#pack';
import { ruleDefaultOf } from './catalog.ts';
import { unindent } from './prose.ts';
import { jsonSchemaOf, propertiesOf } from './schema.ts';

export interface Example {
  /** The `phplx.json` that it needs. */
  config?: string;
  /** By path. */
  files: Record<string, { before: string; after?: string }>;
}

/** The page has no title, and its headings are in bold, so that it fits at any depth. */
export function rulePage(entry: RuleEntry, pack: Pack | undefined, example?: Example): string {
  const { rule, transform } = entry;
  const options = Object.entries(propertiesOf(jsonSchemaOf(rule.options))).map(describeOption);
  const aliases = (rule.knownAs ?? []).map((name) => `\`${name}\``);
  const parts = [
    `${rule.summary} ${ruleDefaultOf(entry, pack)}`,
    unindent(rule.explanation),
    `**Fix.** ${transform ? unindent(transform.explanation) : 'None: this rule only reports.'}`,
    ...(example ? describeExample(example) : []),
    ...(options.length > 0 ? ['**Options**', options.join('\n')] : []),
    ...(aliases.length > 0
      ? [`**Also silenced by** PHPStan's or Psalm's ignores for ${aliases.join(', ')}.`]
      : []),
  ];
  return parts.join('\n\n');
}

function describeExample({ config, files }: Example): string[] {
  const entries = Object.entries(files);
  const setUp = config ? ['**With this `phplx.json`**', codeBlock('phplx.json', config)] : [];
  const shown = entries.flatMap(([path, { before, after }]) => {
    const name = entries.length > 1 || !path.endsWith('.php') ? ` (\`${path}\`)` : '';
    if (after === undefined) return [`**Example**${name}`, codeBlock(path, before)];
    return [`**Before**${name}`, codeBlock(path, before), '**After**', codeBlock(path, after)];
  });
  return [...setUp, ...shown];
}

function codeBlock(path: string, code: string): string {
  return `\`\`\`${path.split('.').at(-1)}\n${code.trimEnd()}\n\`\`\``;
}

function describeOption([name, schema]: [string, JsonSchema]): string {
  const fallback =
    schema.default === undefined ? '' : `, default \`${JSON.stringify(schema.default)}\``;
  return `- \`${name}\` (${typeOf(schema)}${fallback}): ${unindent(schema.description ?? '')}`;
}

function typeOf({ type, items, anyOf, enum: values }: JsonSchema): string {
  if (values) return values.map((value) => `\`${JSON.stringify(value)}\``).join(' or ');
  if (anyOf) return (anyOf as JsonSchema[]).map(typeOf).join(' or ');
  if (type !== 'array') return String(type ?? 'any value');
  return `list of ${typeOf((items ?? {}) as JsonSchema)}`;
}
