#!/usr/bin/env bash
# The seeded property tests, with every fixture and more cases, on several seeds.
# Usage: bench/fuzz.sh [FIRST_SEED] [SEEDS]
set -euo pipefail
cd "$(dirname "$0")/.."
first=${1:-1}
for ((seed = first; seed < first + ${2:-3}; seed++)); do
  FUZZ_SEED=$seed FUZZ_FACTOR=10 npx vitest run $(grep -rl 'fuzz-settings' tests --include='*.test.ts')
done
