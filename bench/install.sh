#!/bin/bash
# Installs the last commit in each way that a user can, outside the checkout, and then previews,
# migrates and commits with no PHP on the PATH. Needs the npm registry.
# Usage: bench/install.sh
set -euo pipefail
checkout=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_{AUTHOR,COMMITTER}_NAME=test GIT_{AUTHOR,COMMITTER}_EMAIL=test@example.com
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error

mkdir "$work/tools"
for tool in node git sh grep; do ln -s "$(command -v "$tool")" "$work/tools/"; done

make_project() {
  git init -q "$1"
  cd "$1"
  echo '{ "require": { "php": "^8.3" } }' > composer.json
  echo '{ "private": true }' > package.json
  echo '/node_modules' > .gitignore
  cat > Vault.php <<'PHP'
<?php

namespace Bank;

use DaveLiddament\PhpLanguageExtensions\Package;

#[Package]
class Vault
{
    public function open() {}
}
PHP
}

# Takes the command. Each line fails the run if phplx did not do its part.
use_phplx() {
  local PATH=$work/tools status=0 patch
  patch=$("$@" migrate --dry-run) || status=$?
  [ "$status" = 1 ]
  git apply --check <<< "$patch"
  "$@" migrate
  grep -q '^#\[NamespaceVisibility(excludeSubNamespaces: true)\]' Vault.php
  "$@" hook install
  printf '<?php\n\nclass Safe extends Bank\\Door\n{\n    public function open() {}\n}\n' > Safe.php
  printf '<?php\n\nnamespace Bank;\n\nclass Door\n{\n    public function open() {}\n}\n' > Door.php
  git add .
  git commit -qm 'Add a safe'
  git show HEAD:Safe.php | grep -q 'Override'
  [ -z "$(git status --porcelain)" ]
}

locally() {
  npm install --save-dev "$1"
  use_phplx node_modules/.bin/phplx
}

globally() {
  npm install --global --prefix "$PWD.global" "$@"
  use_phplx "$PWD.global/bin/phplx"
}

failures=0
try() {
  local name=$1 start=$SECONDS
  shift
  # Not as a condition, in which bash would ignore the errors inside.
  set +e
  (set -e; make_project "$work/$name"; "$@") > "$work/log" 2>&1
  local status=$?
  set -e
  if [ "$status" = 0 ]; then echo "ok      $name ($((SECONDS - start)) s)"; return; fi
  echo "FAILED  $name"
  tail -n 20 "$work/log"
  failures=$((failures + 1))
}

git clone -q "$checkout" "$work/source"
(cd "$work/source" && npm ci && npm pack --pack-destination "$work") > /dev/null
tarball=$(echo "$work"/phplx-*.tgz)
echo "The package has $(wc -c < "$tarball") bytes, in:" $(tar -tzf "$tarball" | cut -d/ -f2 | sort -u)

try tarball-local locally "$tarball"
try tarball-global globally "$tarball"
try git-local locally "git+file://$work/source"
try git-global globally "git+file://$work/source"
git clone -q "$checkout" "$work/new-clone"
try clone-global globally "$work/new-clone"
try checkout use_phplx node "$work/source/bin/phplx.js"
[ "$failures" = 0 ]
