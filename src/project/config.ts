import { posix } from 'node:path';
import * as v from 'valibot';
import { parsePhpVersion } from '#syntax';
import { leavesRoot } from './paths.ts';

export const CONFIG_FILE = 'phplx.json';
export const BASELINE_FILE = 'phplx-baseline.json';
/** Where `phplx new` puts a project's own rules. */
export const PLUGIN_FOLDER = 'phplx';

/**
 * An optional configuration key. The description appears in the JSON schema and in the rule
 * reference.
 */
export function setting<Schema extends v.GenericSchema>(
  description: string,
  schema: Schema,
  fallback: v.InferInput<Schema>,
) {
  return v.optional(
    v.pipe(schema, v.description(description)),
    fallback as NonNullable<v.InferInput<Schema>>,
  );
}

const strings = v.array(v.string());

/**
 * Keyed by rule id or pack name. The value is `true`, `false`, or the rule's options, which are
 * validated later against the rule's own schema.
 */
const ruleSettings = v.record(
  v.string(),
  v.union([v.boolean(), v.record(v.string(), v.unknown())]),
);

const override = v.strictObject({
  paths: v.pipe(
    strings,
    v.minLength(1, 'must name at least one file, folder or glob'),
    v.description('Files, folders or globs.'),
  ),
  rules: v.pipe(ruleSettings, v.description('As `rules`, for those paths alone.')),
});

const limitedTo = (description: string) => v.optional(v.pipe(strings, v.description(description)));

const acceptedHazard = v.strictObject({
  hazard: v.pipe(v.string(), v.description('Its id, such as `docblock-reader`.')),
  rules: limitedTo('Only for the fixes of these rules or packs.'),
  paths: limitedTo('Only for fixes in these files, folders or globs.'),
  causedBy: limitedTo('Only where the code that causes it is in these files, folders or globs.'),
});

/** These keys have no defaults, because a missing key is looked up in `phpstan.neon`. */
const testSettings = v.strictObject({
  recognizeBy: v.optional(
    v.pipe(
      v.array(v.picklist(['className', 'namespace', 'autoload-dev'])),
      v.description('What makes code test code. By default, any of the three.'),
    ),
  ),
  namespaces: v.optional(v.pipe(strings, v.description('The namespaces that hold tests.'))),
  pestTestCase: v.optional(
    v.pipe(v.string(), v.description('The class of `$this` in Pest tests that no Pest.php binds.')),
  ),
  exempt: v.optional(
    v.pipe(
      v.boolean(),
      v.description(
        'Let test code pass Friend, NamespaceVisibility, Package and InjectableVersion.',
      ),
    ),
  ),
});

const rewrite = v.strictObject({
  id: v.pipe(
    v.string(),
    v.description(
      'The id of the rule, such as `app/no-is-null`. Without a `/`, it is in the pack `local`.',
    ),
  ),
  message: v.pipe(v.string(), v.description('What each finding says.')),
  pattern: v.pipe(
    v.string(),
    v.description('PHP in which each variable stands for any expression.'),
  ),
  replacement: v.optional(
    v.pipe(
      v.string(),
      v.description('PHP with the same variables. Without it, the rule only reports.'),
    ),
  ),
  where: v.optional(
    v.pipe(
      v.union([v.record(v.string(), v.string()), strings, v.string()]),
      v.description(
        'Types by variable, as `{ "$user": "App\\\\User" }`, or as the values of `--where`.',
      ),
    ),
  ),
});

export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  extends: v.optional(
    v.pipe(
      v.union([v.string(), strings]),
      v.description(
        'One or more configuration files that this one builds on, relative to this file.',
      ),
    ),
  ),
  paths: setting('Files, folders or globs to check when the command names none.', strings, []),
  exclude: setting(
    'Files, folders or globs that are known but never reported or changed.',
    strings,
    [],
  ),
  extensions: setting('Endings of the files that hold PHP.', strings, ['php', 'phtml']),
  templates: setting(
    'Files of a template language. One that is no valid PHP is passed over, and is no error.',
    strings,
    ['**/*.blade.php'],
  ),
  phpVersion: v.optional(
    v.pipe(
      v.string(),
      v.check((text) => parsePhpVersion(text) !== undefined, 'must be a version such as "8.3"'),
      v.description('The lowest PHP that the project runs on. By default, from composer.json.'),
    ),
  ),
  tests: setting('How test code is told from the rest.', testSettings, {}),
  plugins: setting(
    'Files, in TypeScript or JavaScript, and npm packages that export custom rules.',
    v.array(v.pipe(v.string(), v.nonEmpty('must name a file or a package'))),
    [],
  ),
  rewrites: setting(
    'Rules that are written as a pattern and its replacement.',
    v.array(rewrite),
    [],
  ),
  fixtures: setting(
    'The folder that `phplx test` runs, relative to the root.',
    v.pipe(v.string(), v.check(isInsideRoot, 'must be a folder inside the project')),
    `${PLUGIN_FOLDER}/fixtures`,
  ),
  settings: setting(
    "By pack: what it needs to know beyond its rules' options. The pack checks it.",
    v.record(v.string(), v.record(v.string(), v.unknown())),
    {},
  ),
  rules: setting(
    'Switches rules and packs on or off, and gives rules their options.',
    ruleSettings,
    {},
  ),
  overrides: setting(
    'Rules by path. A later entry wins over an earlier one.',
    v.array(override),
    [],
  ),
  acceptHazards: setting(
    'Hazards that you have looked at. A fix that has no other hazard is then safe.',
    v.array(acceptedHazard),
    [],
  ),
  baseline: setting(
    'The file that `phplx baseline` writes, relative to the root.',
    v.pipe(v.string(), v.check(isInsideRoot, 'must be a file inside the project')),
    BASELINE_FILE,
  ),
  reportUnusedIgnores: setting(
    'Report each `@phplx-ignore` that silences nothing.',
    v.boolean(),
    false,
  ),
});

export type Config = v.InferOutput<typeof configSchema>;
export type RuleSettings = Config['rules'];

function isInsideRoot(path: string): boolean {
  const normal = posix.normalize(path);
  return normal !== '.' && !leavesRoot(normal);
}
