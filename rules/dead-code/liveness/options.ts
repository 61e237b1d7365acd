import * as v from 'valibot';
import type { OptionsOf } from '#analysis';
import { memberPatternSchema } from '#graph';
import { setting } from '#project';

const DETECTABLE = [
  'methods',
  'constructors',
  'constants',
  'enumCases',
  'unreadProperties',
  'unwrittenProperties',
] as const;

const excluder = v.strictObject({
  name: v.string(),
  /** By default, all. */
  members: v.optional(v.array(memberPatternSchema)),
  paths: v.optional(v.array(v.string())),
});

export const OPTIONS = {
  detect: setting('What to look for. The rest counts as used.', v.array(v.picklist(DETECTABLE)), [
    ...DETECTABLE,
  ]),
  reportEach: setting(
    'Report each dead member by itself, not beneath the first of its chain.',
    v.boolean(),
    false,
  ),
  discountTests: setting('A use by test code keeps only test code alive.', v.boolean(), false),
  discountUnknownTypes: setting(
    'A use over an unknown type keeps nothing alive.',
    v.boolean(),
    false,
  ),
  providers: setting(
    'Switches usage providers on or off by name, whatever Composer has installed.',
    v.record(v.string(), v.boolean()),
    {},
  ),
  used: setting('Patterns for members that count as used.', v.array(memberPatternSchema), []),
  excluders: setting(
    'Uses to discount: each has a `name`, and perhaps `members` (patterns) and the `paths` of the users.',
    v.array(excluder),
    [],
  ),
  symfonyContainer: setting(
    "Symfony's compiled container, as XML. Without it, any class can be a service.",
    v.string(),
    '',
  ),
};

export type DeadCodeOptions = OptionsOf<typeof OPTIONS>;
