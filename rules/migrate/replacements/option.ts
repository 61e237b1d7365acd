/** The `attributes` option of `migrate/custom`. */
import * as v from 'valibot';
import { sameName, toBytes, withoutLeadingSeparator } from '#syntax';

const CLASS_NAME = /^\\?[\p{L}_][\p{L}\p{N}_]*(?:\\[\p{L}_][\p{L}\p{N}_]*)*$/u;
const CONSTANT_NAME = new RegExp(
  `${CLASS_NAME.source.slice(0, -1)}::[\\p{L}_][\\p{L}\\p{N}_]*$`,
  'u',
);

const fullName = (pattern: RegExp, example: string) =>
  v.pipe(
    v.string(),
    v.regex(pattern, `must be a full name, such as "${example}"`),
    v.transform((name) => toBytes(withoutLeadingSeparator(name))),
  );

const className = fullName(CLASS_NAME, 'App\\\\Route');
const argumentName = v.pipe(v.string(), v.regex(/^[a-zA-Z_]\w*$/, "must be an argument's name"));
const classConstant = v.pipe(
  v.strictObject({ constant: fullName(CONSTANT_NAME, 'App\\\\Level::High') }),
  v.transform(({ constant }) => {
    const [owner = '', name = ''] = constant.split('::');
    return { owner, name };
  }),
);
const scalar = v.union([v.string(), v.number(), v.boolean(), v.null(), classConstant]);

const replacement = v.strictObject({
  from: className,
  to: v.optional(className),
  add: v.optional(v.record(argumentName, v.union([scalar, v.array(scalar)])), {}),
  rename: v.optional(v.record(argumentName, argumentName), {}),
  drop: v.optional(v.array(argumentName), []),
});

export type Replacement = v.InferOutput<typeof replacement>;
export type SettingValue = Replacement['add'][string];

export const replacements = v.pipe(
  v.array(replacement),
  v.check(
    (list) => !list.some((first) => leadsBackTo(first, list)),
    'must not replace an attribute with itself, directly or in a circle',
  ),
  v.check(
    (list) => list.every((each) => list.find(({ from }) => sameName(from, each.from)) === each),
    'must list each attribute once',
  ),
  v.check(
    (list) => list.every(settles),
    'must not add or rename to an argument that it also drops or renames',
  ),
);

function leadsBackTo(first: Replacement, list: Replacement[]): boolean {
  let name = first.to;
  for (let steps = 0; name && steps < list.length; steps++) {
    const current = name;
    if (sameName(current, first.from)) return true;
    name = list.find(({ from }) => sameName(from, current))?.to;
  }
  return false;
}

/** An attribute that keeps its name is looked at again after the fix. */
function settles({ to, add, rename, drop }: Replacement): boolean {
  const made = [...Object.keys(add), ...Object.values(rename)];
  return (
    to !== undefined || !made.some((name) => drop.includes(name) || Object.hasOwn(rename, name))
  );
}
