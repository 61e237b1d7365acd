#!/usr/bin/env bash
# Installs release/composer into a new project, on a PATH with no Node, and then migrates, commits
# through the hook, runs a plug-in and draws the graph. Usage, after `npm run release`: bench/composer-install.sh
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
node_folder=$(dirname "$(command -v node)")
mkdir "$work/bin" "$work/app"
for tool in php composer git sh env grep mkdir cat rm dirname nvim; do
  ! command -v $tool >/dev/null || ln -s "$(command -v $tool)" "$work/bin/"
done
export PATH=$work/bin XDG_CACHE_HOME=$work/cache COMPOSER_ALLOW_SUPERUSER=1
cd "$work/app"
cat >composer.json <<JSON
{ "require": { "php": "^8.3" }, "config": { "platform": { "php": "8.3.0" }, "platform-check": false, "lock": true },
  "repositories": [{ "type": "path", "url": "$repository/release/composer/*", "options": { "symlink": false } }, { "packagist.org": false }] }
JSON
composer require --quiet --dev phplx/phplx
if vendor/bin/phplx --version 2>advice; then exit 1; fi
grep 'composer require --dev phplx/phplx-' advice
vendor/bin/phplx --version 2>/dev/null || PATH=$PATH:$node_folder vendor/bin/phplx new on-node
composer require --quiet --dev "$(grep -o 'phplx/phplx-[a-z0-9-]*' advice)"

echo '<?php function fresh() {} /** @deprecated */ function old() { fresh(); } old();' >a.php
vendor/bin/phplx migrate
grep -q '} fresh();' a.php
vendor/bin/phplx test --no-php
PHPLX_THREADS=2 vendor/bin/phplx check --no-cache
vendor/bin/phplx graph --svg graph.svg --html graph.html

git init -q
echo /vendor/ >.gitignore
vendor/bin/phplx hook install
counter() { echo "<?php class $1 implements Countable { public function count(): int { return 0; } }" >"$1.php"; }
counter B
git add -A
git -c user.name=test -c user.email=test@example.com commit -qm first
git show HEAD:B.php | grep Override

if command -v nvim >/dev/null; then
  counter C
  PHPLX=vendor/bin/phplx nvim --headless --clean C.php -c "luafile $repository/bench/editor/neovim.lua"
  grep Override C.php
fi
echo 'All steps passed.'
