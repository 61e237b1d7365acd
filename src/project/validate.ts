/** Turns a schema's complaint about a setting into a message for the user. */
import * as v from 'valibot';
import { didYouMean, UsageError } from './usage-error.ts';

/** Checks a value against a schema. `place` names the file, and `keys` the way to the value. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  place: string,
  keys: readonly (string | number)[] = [],
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  // A mistyped key also makes the right one missing; the typo is the better message.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const inner = (issue.path ?? []).map(({ key }) => key as string | number);
  throw new UsageError(`${place}: ${describeIssue(issue, schema, keys, inner)}`);
}

function describeIssue(
  issue: v.BaseIssue<unknown>,
  schema: v.GenericSchema,
  outer: readonly (string | number)[],
  inner: (string | number)[],
): string {
  const subject = keyPathOf([...outer, ...inner]) || 'the file';
  if (issue.expected === 'never')
    return `there is no key ${subject}. ${adviceOnKey(schema, inner)}`;
  const expected = schemaAt(schema, inner);
  const shape =
    expected && inner.length > 0 && typeof inner.at(-1) === 'string'
      ? `"${inner.at(-1)}": ${shapeOf(expected)}`
      : expected && shapeOf(expected);
  const advice = shape ? ` Write it like this: ${shape}` : '';
  if (issue.input === undefined) return `${subject} is missing.${advice}`;
  if (issue.kind === 'validation') return `${subject} ${issue.message}.`;
  return `${subject} must be ${issue.expected?.toLowerCase()}, not ${issue.received}.${advice}`;
}

/** What other tools call a setting. */
const SYNONYMS: Record<string, string> = {
  excludepaths: 'exclude',
  ignore: 'exclude',
  ignorepatterns: 'exclude',
  skip: 'exclude',
  include: 'paths',
  includes: 'extends',
  files: 'paths',
  php: 'phpVersion',
  version: 'phpVersion',
  packs: 'rules',
};

/** The key may be mistyped, have another tool's name, or stand at the wrong level. */
function adviceOnKey(schema: v.GenericSchema, inner: (string | number)[]): string {
  const key = String(inner.at(-1));
  const siblings = schemaAt(schema, inner.slice(0, -1))?.entries ?? {};
  const known = Object.keys(siblings);
  const synonym = SYNONYMS[key.toLowerCase()];
  if (synonym && known.includes(synonym)) return `Did you mean "${synonym}"?`;
  if (key.includes('/') && known.includes('rules'))
    return `A rule goes under "rules": { "rules": { "${key}": false } }`;
  const parent = known.find((name) =>
    Object.hasOwn(schemaAt(siblings[name] as NestedSchema, [])?.entries ?? {}, key),
  );
  if (parent) return `It goes under "${parent}".`;
  const isAtTop = inner.length > 1 && Object.hasOwn(schemaAt(schema, [])?.entries ?? {}, key);
  return isAtTop ? 'It goes at the top level.' : didYouMean(key, known);
}

/** A value of the right shape, as JSON with `…` for the user's part. */
function shapeOf(nested: NestedSchema): string {
  const {
    type,
    entries,
    item,
    value,
    options = [],
    literal,
  } = schemaAt(nested, []) as NestedSchema;
  const [option] = options;
  if (entries) {
    const required = Object.entries(entries).filter(([, entry]) => entry.type !== 'optional');
    const shown = required.length > 0 ? required : Object.entries(entries).slice(0, 1);
    return `{ ${shown.map(([key, entry]) => `"${key}": ${shapeOf(entry)}`).join(', ')} }`;
  }
  if (item) return `[${shapeOf(item)}]`;
  if (value) return `{ "…": ${shapeOf(value)} }`;
  if (option !== undefined)
    return typeof option === 'object' ? shapeOf(option) : JSON.stringify(option);
  return (
    JSON.stringify(literal) ?? { string: '"…"', boolean: 'true', number: '1' }[type ?? ''] ?? '…'
  );
}

/** The keys under which valibot's objects, optionals, arrays and records keep their inner schemas. */
interface NestedSchema {
  type?: string;
  /** The members of a union, or the words of a picklist. */
  options?: readonly (NestedSchema | string)[];
  literal?: unknown;
  entries?: Record<string, NestedSchema>;
  wrapped?: NestedSchema;
  item?: NestedSchema;
  value?: NestedSchema;
}

function schemaAt(schema: object, keys: (string | number)[]): NestedSchema | undefined {
  let current: NestedSchema | undefined = schema;
  while (current?.wrapped) current = current.wrapped;
  const [key, ...rest] = keys;
  if (key === undefined || !current) return current;
  const next = current.entries?.[key] ?? current.item ?? current.value;
  return next && schemaAt(next, rest);
}

/** Such as `"overrides[0].paths"`. */
function keyPathOf(keys: (string | number)[]): string {
  const parts = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return keys.length > 0 ? `"${parts.join('').replace(/^\./, '')}"` : '';
}
