import { UsageError } from '#project';

/** Reads values such as `$user: App\User` into types by variable. */
export function parseWhere(values: readonly string[]): Record<string, string> {
  const types: Record<string, string> = {};
  for (const value of values) {
    const [, variable, type] = /^\s*(\$[^\s:]+)\s*:\s*(\S.*)$/s.exec(value) ?? [];
    if (!variable || !type)
      throw new UsageError(
        `"${value}" must be a variable and its type, such as '$user: App\\User'.`,
      );
    if (variable in types) throw new UsageError(`${variable} has two types. Join them with "|".`);
    types[variable] = type;
  }
  return types;
}
