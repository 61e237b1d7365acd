/** A real git repository that lasts for the current test. */
import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { installHook } from '../../src/git/hook.ts';
import type { Sandbox } from '../../src/testing/sandbox.ts';
import { PHPLX, projectWith, runPhplx } from '../cli/run-phplx.ts';

/** Keeps out the developer's own settings, such as a hooks folder or signing. */
const GIT_ENV = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export const COMPOSER = '{"require":{"php":"^8.3"}}';
export const BASE = '<?php\n\nclass Base\n{\n    public function run() {}\n}\n';

/** A class whose method lacks `#[\Override]`. */
export function child(name = 'Child'): string {
  return `<?php\n\nclass ${name} extends Base\n{\n    public function run() {}\n}\n`;
}

export function fixed(text: string): string {
  return text.replace(/^( *)(public function run)/m, '$1#[\\Override]\n$1$2');
}

export class TestRepository {
  private readonly sandbox: Sandbox;
  readonly root: string;

  constructor(files: Record<string, string> = {}, initFlags: string[] = []) {
    this.sandbox = projectWith(files);
    this.root = this.sandbox.root;
    this.git('init', '-q', '-b', 'main', '--template=', ...initFlags);
  }

  /** With `Base` committed, beside any further files, and the hook installed. */
  static withHook(files: Record<string, string> = {}): TestRepository {
    const repository = new TestRepository({
      'composer.json': COMPOSER,
      'Base.php': BASE,
      ...files,
    });
    repository.commitUnchecked();
    // The installer runs in this process, and must not find a hooks folder in the developer's settings.
    repository.git('config', 'core.hooksPath', repository.path('.git/hooks'));
    installHook(repository.root, PHPLX);
    return repository;
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(name: string, bytes: string, mode?: number): void {
    this.sandbox.write(name, bytes);
    if (mode !== undefined) chmodSync(this.path(name), mode);
  }

  read(name: string): string {
    return this.sandbox.read(name);
  }

  stage(name: string, bytes: string): void {
    this.write(name, bytes);
    this.git('--literal-pathspecs', 'add', '--', name);
  }

  commitUnchecked(): void {
    this.git('add', '-A');
    this.git('commit', '-qm', 'unchecked', '--no-verify');
  }

  commit(...flags: string[]) {
    return this.attempt(['commit', '-qm', 'checked', ...flags]);
  }

  committed(name: string): string {
    return this.git('cat-file', 'blob', `HEAD:${name}`);
  }

  staged(name: string): string {
    return this.git('cat-file', 'blob', `:${name}`);
  }

  status(): string {
    return this.git('status', '--porcelain');
  }

  git(...words: string[]): string {
    const { status, stdout, stderr } = this.attempt(words);
    if (status !== 0) throw new Error(`git ${words.join(' ')}: ${stderr}`);
    return stdout;
  }

  attempt(words: string[], env: NodeJS.ProcessEnv = {}) {
    return spawnSync('git', words, {
      cwd: this.root,
      encoding: 'latin1',
      env: { ...process.env, ...GIT_ENV, ...env },
    });
  }

  phplx(...words: string[]) {
    return this.phplxIn('', ...words);
  }

  phplxIn(folder: string, ...words: string[]) {
    return runPhplx(this.path(folder), words, { env: GIT_ENV });
  }
}
