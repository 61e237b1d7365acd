#!/usr/bin/env bash
# Applies the proposals to a copy of a project, and fails if `phplx check` then has a new finding.
# Usage: bench/graph/adopt.sh PROJECT [COPY]
set -euo pipefail
phplx="$(cd "$(dirname "$0")/../.." && pwd)/bin/phplx.js"
rules=adopt/friend,adopt/namespace-visibility,adopt/test-tag,adopt/sealed
results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
copy=${2:-$results/project}
cp -a "$1" "$copy"
cd "$copy"

# Exit code 1 only says that there are findings.
run() { node "$phplx" "$@" || [ $? -eq 1 ]; }

# The lines move, so a finding is its rule, its file and its message less any line number.
findings() {
  run check --format json "$@" 2>/dev/null |
    node -e '
      for (const { rule, file, message } of JSON.parse(fs.readFileSync(0, "utf8")).findings)
        console.log(rule, file, message.replace(/(:|line )\d+/g, ""));
    ' | sort
}

findings >"$results/before"
echo "Proposals:"
findings --only "$rules" | cut -d' ' -f1 | uniq -c
run fix --unsafe --only "$rules" >/dev/null
findings >"$results/after"
comm -13 "$results/before" "$results/after" >"$results/new"
cat "$results/new"
echo "Findings: $(wc -l <"$results/before") before, $(wc -l <"$results/new") new."
[ ! -s "$results/new" ]
