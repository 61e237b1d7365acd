import type { Project } from '../../src/api/index.ts';

export function usesBlockstudio(_project: Project): boolean {
  return false;
}
