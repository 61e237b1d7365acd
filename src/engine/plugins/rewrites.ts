import type { Rule } from '#analysis';
import type { Transform } from '#editing';
import type { Project } from '#project';
import { UsageError } from '#project';
import { defineRewrite, parseWhere } from '#rewrite';
import { DEFAULT_PACK } from './exports.ts';

/** The `rewrites` of phplx.json, as if a plug-in had exported them. */
export function configuredRewrites({ config, configPath }: Project): (Rule | Transform)[] {
  return config.rewrites.map(({ id, where, ...rest }) => {
    try {
      const types =
        typeof where === 'string' || Array.isArray(where) ? parseWhere([where].flat()) : where;
      return defineRewrite({
        ...rest,
        id: id.includes('/') ? id : `${DEFAULT_PACK}/${id}`,
        where: types,
      }) as Rule | Transform;
    } catch (error) {
      throw error instanceof UsageError
        ? new UsageError(`${configPath}: in the rewrite "${id}", ${error.message}`)
        : error;
    }
  });
}
