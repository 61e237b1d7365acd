/** Finds the fixes with which a command still passes, in few runs. */

export interface Bisection<Unit> {
  kept: Unit[];
  /** The command fails with each of these and those that are kept. */
  failed: Unit[];
  /** The runs were used up before these could be told apart. */
  untried: Unit[];
}

/**
 * All units together are known to fail. `passes` runs the command with some of them applied. What is
 * kept has always passed as a whole, so two fixes that fail only together lose the later one.
 */
export async function bisect<Unit>(
  units: readonly Unit[],
  passes: (applied: readonly Unit[]) => Promise<boolean>,
  hasRunsLeft: () => boolean,
): Promise<Bisection<Unit>> {
  const result: Bisection<Unit> = { kept: [], failed: [], untried: [] };

  /** Says whether all of the candidates were kept. */
  const search = async (candidates: readonly Unit[], isKnownToFail: boolean): Promise<boolean> => {
    if (!isKnownToFail && !hasRunsLeft()) {
      result.untried.push(...candidates);
      return false;
    }
    if (!isKnownToFail && (await passes([...result.kept, ...candidates]))) {
      result.kept.push(...candidates);
      return true;
    }
    if (candidates.length === 1) {
      result.failed.push(...candidates);
      return false;
    }
    const middle = Math.ceil(candidates.length / 2);
    // If the first half passes, the fault is in the second, which then needs no run as a whole.
    const isFirstHalfKept = await search(candidates.slice(0, middle), false);
    await search(candidates.slice(middle), isFirstHalfKept);
    return false;
  };

  await search(units, true);
  return result;
}
