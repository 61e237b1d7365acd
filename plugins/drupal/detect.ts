import type { Project } from '../../src/api/index.ts';

export function usesDrupal(_project: Project): boolean {
  return false;
}
