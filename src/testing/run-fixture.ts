import { FileDiff } from '#editing';
import {
  ALL_FIXES,
  check,
  fix,
  openSession,
  type RunResult,
  reportFindings,
  SAFE_FIXES,
  type Session,
  saveChanges,
} from '#engine';
import type { Pack } from '#pack';
import { CONFIG_FILE, DiskStore, Project } from '#project';
import { NEWEST_PHP, parsePhpVersion, toBytes, toText } from '#syntax';
import { composerMapsFor } from './composer-maps.ts';
import type { MessageFormat } from './contract.ts';
import { fail } from './failure.ts';
import type { Fixture } from './fixture.ts';
import { marksOf, mismatches, withoutMarks } from './marks.ts';
import { type Php, requirePhp } from './php.ts';
import { Sandbox } from './sandbox.ts';
import { verifyInPhp } from './verify-in-php.ts';

export interface FixtureOptions {
  packs: readonly Pack[];
  /** What `// ERROR a|b` fills in, unless the fixture has its own `--message`. */
  message?: MessageFormat;
  /** What loads the result. By default, the best that this machine has. */
  php?: Php | null;
}

export interface Passed {
  /** Whether a PHP has judged the result too. */
  isLoaded: boolean;
}

/** Runs a fixture as the command would run it on disk. Throws an error that says what is wrong. */
export async function runFixture(fixture: Fixture, options: FixtureOptions): Promise<Passed> {
  const run = new FixtureRun(fixture, options);
  try {
    return await run.verify();
  } finally {
    run.sandbox.remove();
  }
}

/** The files as the fixes leave them, with nothing checked but that phplx met no error. */
export async function fixedFiles(
  fixture: Fixture,
  packs: readonly Pack[],
): Promise<Map<string, string>> {
  const run = new FixtureRun(fixture, { packs });
  try {
    const { changes } = await run.fix(fixture.directives.unsafe !== undefined);
    return new Map([...run.input, ...changes.map(({ file, diff }) => [file, diff.after] as const)]);
  } finally {
    run.sandbox.remove();
  }
}

class FixtureRun {
  readonly sandbox: Sandbox;
  readonly input: Map<string, string>;

  constructor(
    private readonly fixture: Fixture,
    private readonly options: FixtureOptions,
  ) {
    this.input = new Map(fixture.files.map(({ path, before }) => [path, asOnDisk(path, before)]));
    this.sandbox = new Sandbox([
      ...this.input,
      ...composerMapsFor(this.input),
      ...configFor(fixture),
    ]);
  }

  async verify(): Promise<Passed> {
    const { name, files, directives } = this.fixture;
    const marks = files.flatMap((file) =>
      marksOf(file, directives.message ?? this.options.message),
    );
    const hasSeparator = files.some(({ after }) => after !== undefined);
    const isSkip = name.startsWith('skip_');
    if (isSkip && hasSeparator) fail('A skip_ fixture must have no "-----".');
    const session = await this.open();
    const { findings: due, waiting = [] } = withoutErrors(check(session));
    const findings = [...due, ...reportFindings(session.workspace, waiting, [])];
    const wrong = marks.length > 0 || !(hasSeparator || isSkip) ? mismatches(marks, findings) : [];
    if (wrong.length > 0) fail('The findings are not as marked:', ...wrong);

    const isAboutFindings = !hasSeparator && !isSkip && marks.length > 0;
    if (!isAboutFindings) await this.verifyFixes(hasSeparator);
    const { php = await requirePhp() } = this.options;
    const program = { before: this.input, after: this.sandbox, phpFiles: session.scope.phpFiles };
    const isLoaded = php !== null && (await verifyInPhp(php, program, directives, hasSeparator));
    return { isLoaded };
  }

  private async verifyFixes(expectsChange: boolean): Promise<void> {
    const isUnsafe = this.fixture.directives.unsafe !== undefined;
    const safeChanges = isUnsafe && expectsChange ? await this.fix(false) : undefined;
    const result = withoutErrors(saveChanges(this.sandbox.root, await this.fix(isUnsafe)));
    for (const { path, before, after } of this.fixture.files) {
      const diff = new FileDiff(path, asOnDisk(path, after ?? before), this.sandbox.read(path));
      if (diff.before === diff.after) continue;
      const refusals = result.findings.flatMap(({ refusal }) =>
        refusal ? `refused: ${refusal}` : [],
      );
      fail('The result (+) is not as expected (-):', toText(diff.patch(false)), ...refusals);
    }
    if (expectsChange && result.changes.length === 0)
      fail('Both halves are the same; leave out the "-----".');
    const texts = ({ changes }: RunResult) => JSON.stringify(changes.map(({ diff }) => diff.after));
    if (safeChanges && texts(safeChanges) === texts(result))
      fail('It says --unsafe, but every fix is safe.');
    const [again] = (await this.fix(isUnsafe)).changes;
    if (again) fail('A second run changes it again:', toText(again.diff.patch(false)));
  }

  async fix(isUnsafe: boolean): Promise<RunResult> {
    const reformat = this.fixture.directives.reformat !== undefined;
    return withoutErrors(
      await fix(await this.open(), { accepts: isUnsafe ? ALL_FIXES : SAFE_FIXES, reformat }),
    );
  }

  private open(): Promise<Session> {
    const { rule, directives } = this.fixture;
    const { root } = this.sandbox;
    const stated = parsePhpVersion(directives['php-version'] ?? '');
    const own = new Project(root, new DiskStore(root), { phpVersion: stated });
    const project = own.isPhpVersionAssumed
      ? new Project(root, own.store, { phpVersion: NEWEST_PHP })
      : own;
    const only =
      directives.default === undefined ? (directives.only ?? rule).split(',') : undefined;
    return openSession(project, { only, packs: this.options.packs });
  }
}

function configFor({ rule, directives }: Fixture): [string, string][] {
  if (!directives.config && !directives.options) return [];
  const config = JSON.parse(directives.config ?? '{}');
  if (directives.options)
    config.rules = { ...config.rules, [rule]: JSON.parse(directives.options) };
  return [[CONFIG_FILE, toBytes(JSON.stringify(config))]];
}

function asOnDisk(path: string, bytes: string): string {
  return /\.(?:json|ya?ml|neon|twig|xml|html|blade\.php)$/.test(path) ? withoutMarks(bytes) : bytes;
}

function withoutErrors(result: RunResult): RunResult {
  const errors = result.skipped.map(
    ({ path, reason, stack }) => `${path}: ${reason}\n${stack ?? ''}`,
  );
  return errors.length > 0 ? fail('phplx ended with an error:', ...errors) : result;
}
