/** A property test's seed and size. bench/fuzz.sh sets the variables, for a longer run. */
export function fuzzSettings(seed: number, numRuns: number) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? seed),
    numRuns: numRuns * Number(process.env.FUZZ_FACTOR ?? 1),
  };
}
