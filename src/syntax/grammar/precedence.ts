/** PHP 8's operators, from the loosest to the tightest. */
export enum Level {
  Lowest,
  Or,
  Xor,
  And,
  Print,
  Yield,
  Assignment,
  Ternary,
  Coalesce,
  BooleanOr,
  BooleanAnd,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Comparison,
  Pipe,
  Concatenation,
  Shift,
  Sum,
  Product,
  Not,
  Instanceof,
  Unary,
  Power,
  Clone,
}

const OPERATORS: [Level, string][] = [
  [Level.Or, 'or'],
  [Level.Xor, 'xor'],
  [Level.And, 'and'],
  [Level.Ternary, '?'],
  [Level.Coalesce, '??'],
  [Level.BooleanOr, '||'],
  [Level.BooleanAnd, '&&'],
  [Level.BitOr, '|'],
  [Level.BitXor, '^'],
  [Level.BitAnd, '&'],
  [Level.Equality, '== != === !== <=>'],
  [Level.Comparison, '< <= > >='],
  [Level.Pipe, '|>'],
  [Level.Concatenation, '.'],
  [Level.Shift, '<< >>'],
  [Level.Sum, '+ -'],
  [Level.Product, '* / %'],
  [Level.Instanceof, 'instanceof'],
  [Level.Power, '**'],
];

export const INFIX_LEVELS: ReadonlyMap<string, Level> = new Map(
  OPERATORS.flatMap(([level, operators]) => operators.split(' ').map((text) => [text, level])),
);

export const ASSIGNMENT_OPERATORS: ReadonlySet<string> = new Set(
  '= += -= *= /= %= **= .= &= |= ^= <<= >>= ??='.split(' '),
);

export function groupsRight(level: Level): boolean {
  return level === Level.Coalesce || level === Level.Power;
}

/** `a == b == c` and `a < b < c` are errors. */
export function cannotChain(level: Level): boolean {
  return level === Level.Equality || level === Level.Comparison;
}
