import type { Session } from '#engine';

/** What a report format needs besides the result of the run. */
export interface ReportContext {
  /** One for each subproject. */
  sessions: readonly Session[];
  /** The path from the top of the git repository to the project's root, such as `api/`, or ''. */
  folderInRepository: string;
}
