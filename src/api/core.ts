export type { Project } from '../project/project.ts';
export type { Pack, PackContents } from './pack.ts';
