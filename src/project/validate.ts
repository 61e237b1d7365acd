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
  if (issue.expected === 'never') {
    const known = Object.keys(schemaAt(schema, inner.slice(0, -1))?.entries ?? {});
    return `there is no key ${subject}. ${didYouMean(String(inner.at(-1)), known)}`;
  }
  if (issue.input === undefined) return `${subject} is missing.`;
  if (issue.kind === 'validation') return `${subject} ${issue.message}.`;
  return `${subject} must be ${issue.expected?.toLowerCase()}, not ${issue.received}.`;
}

/** The keys under which valibot's objects, optionals, arrays and records keep their inner schemas. */
interface NestedSchema {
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
