/** The types of `phplx/testing`. They stand apart so that the package need not declare every pack. */

import type { Rule } from '#analysis';
import type { Transform } from '#editing';
import type { PackDefinition } from '#pack';

/** A template with `{0}` and `{1}`, or a function of the parts of `// ERROR a|b`. */
export type MessageFormat = string | ((parts: string[]) => string);

type Plugin = PackDefinition | Rule | Transform;

export interface TestOptions {
  /** The default exports of the plug-ins under test. */
  plugins?: readonly (Plugin | readonly Plugin[])[];
  /** What `// ERROR a|b` fills in, unless the fixture has its own `--message`. */
  message?: MessageFormat;
  /** `false` does not load the results in PHP. */
  php?: boolean;
}

export interface TestCase {
  /** `pack/rule/fixture` */
  name: string;
  /** Rejects with what is wrong. */
  run(): Promise<void>;
}

/** Every fixture below a folder, for any test runner. */
export declare function fixtureCases(folder: string, options?: TestOptions): TestCase[];
