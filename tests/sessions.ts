/** Opens a session as the command does: with the built-in packs, unless a test brings its own. */

import { BUILT_IN_PACKS } from '#packs';
import * as engine from '../src/engine/run.ts';
import type { Project } from '../src/project/project.ts';

type Options = Partial<engine.SessionOptions>;

export function openSession(project: Project, options: Options = {}) {
  return engine.openSession(project, { ...options, packs: options.packs ?? BUILT_IN_PACKS });
}

export function createSession(project: Project, options: Options = {}) {
  return engine.createSession(project, { ...options, packs: options.packs ?? BUILT_IN_PACKS });
}
