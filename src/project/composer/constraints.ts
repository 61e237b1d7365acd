/** Composer's version constraints. Stability flags and pre-release suffixes are ignored. */
export type Version = readonly [major: number, minor: number, patch: number];

const ANY: Version = [0, 0, 0];
const NO_LIMIT: Version = [Number.POSITIVE_INFINITY, 0, 0];
const TERM =
  /(\^|~|>=|<=|<>|!=|==?|>|<)?\s*v?(\d+(?:\.[\d*xX]+)*|[*xX])(?:[-@+][\w.]+|[a-zA-Z][\w.]*)*/g;

/** From `lowest`, up to but not including `limit`. */
interface Interval {
  lowest: Version;
  limit: Version;
}

/** Returns `undefined` for a branch, such as `dev-main` or `0.4.x-dev`. */
export function parseVersion(text: string): Version | undefined {
  const match = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?![\d.]*\.x)/.exec(text.trim());
  return match ? [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)] : undefined;
}

export function compareVersions(first: Version, second: Version): number {
  return first[0] - second[0] || first[1] - second[1] || first[2] - second[2];
}

/** Returns `undefined` for a constraint that names no version, such as `dev-main`. */
export function lowestAllowed(constraint: string): Version | undefined {
  return intervalsOf(constraint)
    .map(({ lowest }) => lowest)
    .sort(compareVersions)[0];
}

export function allowsAtLeast(constraint: string, version: Version): boolean {
  const intervals = intervalsOf(constraint);
  return (
    intervals.length === 0 || intervals.some(({ limit }) => compareVersions(limit, version) > 0)
  );
}

function intervalsOf(constraint: string): Interval[] {
  return constraint.split(/\|\|?/).flatMap((alternative) => {
    if (alternative.trim().startsWith('dev-')) return [];
    const expanded = alternative.replace(/(\S+)\s+-\s+(\S+)/, '>=$1 <=$2.*');
    const terms = [...expanded.matchAll(TERM)].map(([, operator, text]) =>
      intervalOf(operator, text as string),
    );
    const lowest = terms
      .map((term) => term.lowest)
      .sort(compareVersions)
      .at(-1);
    const limit = terms.map((term) => term.limit).sort(compareVersions)[0];
    return lowest && limit && compareVersions(lowest, limit) < 0 ? [{ lowest, limit }] : [];
  });
}

function intervalOf(operator: string | undefined, text: string): Interval {
  const parts = text
    .split('.')
    .filter((part) => /^\d+$/.test(part))
    .map(Number)
    .slice(0, 3);
  if (parts.length === 0) return { lowest: ANY, limit: NO_LIMIT };
  const lowest: Version = [parts[0] ?? 0, parts[1] ?? 0, parts[2] ?? 0];
  const afterLast = increment(lowest, /[*x]/i.test(text) ? parts.length - 1 : 2);
  switch (operator) {
    case '^': {
      const firstNonZero = parts.findIndex((part) => part > 0);
      return {
        lowest,
        limit: increment(lowest, firstNonZero < 0 ? parts.length - 1 : firstNonZero),
      };
    }
    case '~':
      return { lowest, limit: increment(lowest, Math.max(parts.length - 2, 0)) };
    case '>=':
      return { lowest, limit: NO_LIMIT };
    case '>':
      return { lowest: afterLast, limit: NO_LIMIT };
    case '<':
      return { lowest: ANY, limit: lowest };
    case '<=':
      return { lowest: ANY, limit: afterLast };
    case '!=':
    case '<>':
      return { lowest: ANY, limit: NO_LIMIT };
    default:
      return { lowest, limit: afterLast };
  }
}

function increment([major, minor, patch]: Version, position: number): Version {
  if (position === 0) return [major + 1, 0, 0];
  return position === 1 ? [major, minor + 1, 0] : [major, minor, patch + 1];
}

/** `^1.0 || ^2.0` and `>=1.2` do, and `^1.2` does not. Below 1.0, each minor version counts as a major one. */
export function spansMajorVersions(constraint: string): boolean {
  const intervals = intervalsOf(constraint);
  const lowest = lowestAllowed(constraint);
  const nextMajor = lowest && increment(lowest, lowest[0] === 0 ? 1 : 0);
  return (
    nextMajor !== undefined && intervals.some(({ limit }) => compareVersions(limit, nextMajor) > 0)
  );
}
