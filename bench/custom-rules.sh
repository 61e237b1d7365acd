#!/bin/bash
# Installs a tarball outside the checkout, locally and globally, and runs "phplx new" and "phplx test"
# with php on the PATH, if there is one, and without. Needs the npm registry.
# Usage: npm pack && bench/custom-rules.sh phplx-*.tgz
set -euo pipefail
tarball=$(realpath "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error

mkdir "$work/tools" "$work/local" "$work/global"
ln -s "$(command -v node)" "$work/tools/"

use_phplx() {
  "$1" new my-rule
  "$1" test
  PATH=$work/tools "$1" test
}

cd "$work/local"
echo '{ "private": true }' > package.json
npm install --save-dev "$tarball"
test -f node_modules/phplx/dist/types/src/api/index.d.ts
use_phplx node_modules/.bin/phplx

cd "$work/global"
npm install --global --prefix "$work/prefix" "$tarball"
use_phplx "$work/prefix/bin/phplx"
