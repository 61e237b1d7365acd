/** The options of `dead-code/unused-member`. */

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

/** A rule for uses that should not keep a member alive, such as those from a folder of scripts. */
const excluder = v.strictObject({
  name: v.string(),
  /** The used members that it applies to. If absent, all. */
  members: v.optional(v.array(memberPatternSchema)),
  paths: v.optional(v.array(v.string())),
});

export const OPTIONS = {
  detect: setting(
    'The kinds of member to check. All others count as used.',
    v.array(v.picklist(DETECTABLE)),
    [...DETECTABLE],
  ),
  reportEach: setting(
    'Report each dead member by itself, not beneath the first of its chain.',
    v.boolean(),
    false,
  ),
  discountTests: setting('A use by test code keeps only test code alive.', v.boolean(), false),
  discountUnknownTypes: setting(
    'A use on a value of unknown type, as in `$unknown->run()`, keeps nothing alive.',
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
