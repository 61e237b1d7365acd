/** The lines that phplx adds to a pre-commit hook. Teams commit hooks, so they suit any clone. */
import { UsageError } from '#project';

const BEGIN = '# phplx: begin. "phplx hook uninstall" removes these lines.';
const END = '# phplx: end.';
const BLOCK = /^# phplx: begin\b.*\r?\n([\s\S]*?)^# phplx: end\b.*(?:\r?\n|$)/m;
const CALL = /\bphplx_fix '/;

/** The project's own phplx comes first, then the one that installed the hook, then the PATH's. */
const FUNCTION = `phplx_fix() (
  top=$PWD
  [ -d "./$1" ] || exit 0
  cd "./$1" || exit
  # In a worktree git names its own folder alone, and would take this one for the top.
  [ -z "\${GIT_DIR-}" ] || export GIT_WORK_TREE="$top"
  # A desktop program may start git without the PATH of a terminal.
  if ! command -v node >/dev/null && folder=$(git config --local phplx.nodeFolder); then
    # On Windows the folder is C:\\..., and this shell splits PATH at colons.
    ! command -v cygpath >/dev/null || folder=$(cygpath -u "$folder")
    PATH="$PATH:$folder"
  fi
  for folder in . "$top"; do
    for bin in vendor/bin node_modules/.bin; do
      [ ! -x "$folder/$bin/phplx" ] || exec "$folder/$bin/phplx" fix --staged
    done
  done
  launcher=$(git config --local phplx.launcher || :)
  case $launcher in
    *.js) [ ! -f "$launcher" ] || exec node "$launcher" fix --staged ;;
    *) [ ! -x "$launcher" ] || exec "$launcher" fix --staged ;;
  esac
  ! command -v phplx >/dev/null || exec phplx fix --staged
  echo 'The pre-commit hook cannot find phplx. Install it, or commit with --no-verify.' >&2
  exit 2
)`;

/** The line that runs phplx in a project. With `gitFolder`, it does so in that repository alone. */
export function callFor(projectFolder: string, gitFolder?: string): string {
  const call = `phplx_fix ${quote(projectFolder)} || exit`;
  if (gitFolder === undefined) return call;
  return `[ ! "$(git rev-parse --git-common-dir)" -ef ${quote(gitFolder)} ] || ${call}`;
}

export function callsIn(script: string): string[] {
  return (BLOCK.exec(script)?.[1] ?? '').split(/\r?\n/).filter((line) => CALL.test(line));
}

/** The lines go to the top, since a script may end with `exit` or `exec`. No calls, no lines. */
export function withCalls(script: string, calls: readonly string[]): string {
  const block = calls.length > 0 ? `${[BEGIN, FUNCTION, ...calls, END].join('\n')}\n` : '';
  if (BLOCK.test(script)) return script.replace(BLOCK, () => block);
  const shebang = /^#!.*\n/.exec(script)?.[0] ?? '';
  return shebang + block + script.slice(shebang.length);
}

function quote(path: string): string {
  if (/[\r\n]/.test(path)) throw new UsageError(`${path}: a hook cannot name such a folder.`);
  return `'${path.replaceAll("'", `'\\''`)}'`;
}
