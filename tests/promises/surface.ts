/** Lists the names that users rely on, one a line, by asking a build as a user would. */

/** Runs the command in an empty project, and gives what it prints. */
type Run = (words: string[]) => string;

/** The parts of a JSON Schema that lead to keys and to fixed values. */
interface Schema {
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  enum?: string[];
  definitions?: Record<string, Schema>;
}

/** Such as `hook install`, `check [paths...]`, `fix -i`, `fix --only <>` and `check --format=json`. */
export function commandsAndFlags(run: Run, command: string[] = []): string[] {
  const help = run([...command, '--help']);
  const [options = '', commands = ''] = help.split(/^Commands:$/m);
  const operands = /^Usage: .*?\[options\](.*)/.exec(help)?.[1]?.trim() ?? '';
  // A description that is wrapped goes on with deeper indentation.
  const flags = options
    .split(/\n {2}(?=-)/)
    .slice(1)
    .flatMap(flagsIn);
  const names = [...commands.matchAll(/^ {2}(?!help\b)([a-z-]+)/gm)].map(([, name = '']) => name);
  return [
    ...[operands, ...flags].map((word) => ['phplx', ...command, word].join(' ').trim()),
    ...names.flatMap((name) => commandsAndFlags(run, [...command, name])),
  ];
}

function flagsIn(entry: string): string[] {
  const [, short, long, value] = /^(?:(-\w), )?(--[\w-]+)( <)?/.exec(entry) ?? [];
  const choices = /choices:((?:\s*"[^"]+",?)+)/.exec(entry)?.[1]?.match(/[\w-]+/g) ?? [];
  return [
    ...(short ? [short] : []),
    value ? `${long} <>` : `${long}`,
    ...choices.map((choice) => `${long}=${choice}`),
  ];
}

/**
 * Such as `tests.exempt`, `tests.recognizeBy[]=className` and `rules.attributes/friend.subtypes`.
 * Each rule's id and each pack's name is among them, as a key of `rules`.
 */
export function configurationKeys(root: Schema): string[] {
  const keysIn = (schema: Schema, path: string): string[] => [
    ...(schema.enum ?? []).map((value) => `${path}=${value}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
      `${path}.${key}`,
      ...keysIn(inner, `${path}.${key}`),
    ]),
    ...(schema.anyOf ?? []).flatMap((inner) => keysIn(inner, path)),
    ...(schema.items ? keysIn(schema.items, `${path}[]`) : []),
    ...(typeof schema.additionalProperties === 'object'
      ? keysIn(schema.additionalProperties, `${path}.*`)
      : []),
  ];
  const keys = [...keysIn(root, ''), ...keysIn(root.definitions?.rules ?? {}, '.rules')];
  return [...new Set(keys.map((key) => key.slice(1)))];
}

/** Such as `defineRule` and `option.string`. */
export function exportedValues(module: object): string[] {
  const { option = {} } = module as { option?: object };
  return [...Object.keys(module), ...Object.keys(option).map((name) => `option.${name}`)];
}

/** These change with the day, the version or the list of rules, as SARIF's `rules` does. */
const CHANGING_KEYS = ['generatedAt', 'generator', 'rules', 'ruleIndex'];

/** What a program that reads the output relies on: the data if it is JSON, and else the lines. */
export function promisedPartOf(stdout: string, version: string): unknown {
  const text = stdout.replaceAll(`"${version}"`, '"<version>"');
  if (!/^[[{]/.test(text)) return text.split('\n');
  return JSON.parse(text, (key, value) => {
    if (CHANGING_KEYS.includes(key)) return undefined;
    // Unlike a finding's message, the reason for a refusal may be reworded.
    return key === 'refusal' && typeof value === 'string' ? '<reason>' : value;
  });
}
