/** The projects that the editor's open files belong to. */

import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DiskWatcher, LiveProject } from '#engine';
import type { Pack } from '#pack';
import type { Project, ProjectOptions } from '#project';
import { existingPartOf, findRoot, leavesRoot, projectPath, realPathOf } from '#project';

export interface OpenFile {
  live: LiveProject;
  path: string;
}

interface Listeners {
  /** Files changed on disk. Run `apply` in turn with other work; it says whether that matters. */
  onDiskChange(apply: () => boolean): void;
  onProblem(sentence: string): void;
}

export class Projects {
  /** The editor's workspace folders. */
  folders: string[] = [];
  /** By URI. */
  readonly files = new Map<string, OpenFile>();
  private readonly byRoot = new Map<
    string,
    { live: LiveProject; watcher: DiskWatcher; followed?: Project }
  >();

  constructor(
    private readonly packs: readonly Pack[],
    private readonly options: ProjectOptions,
    private readonly listeners: Listeners,
  ) {}

  /** Nothing for a document that is no file, such as a diff. */
  open(uri: string): OpenFile | undefined {
    if (!this.files.has(uri) && uri.startsWith('file:')) {
      const file = realPathOf(fileURLToPath(uri));
      const folder = this.folders.find((each) => !leavesRoot(projectPath(each, file)));
      const root = findRoot(folder ?? existingPartOf(dirname(file)));
      this.files.set(uri, { live: this.liveProjectAt(root), path: projectPath(root, file) });
    }
    return this.files.get(uri);
  }

  /** The editor's own URI for an open file, which may lead through a link. */
  uriOf(live: LiveProject, path: string): string {
    const [uri] =
      [...this.files].find(([, file]) => file.live === live && file.path === path) ?? [];
    return uri ?? pathToFileURL(join(live.root, path)).href;
  }

  /** Watches the folders that a project has now. */
  follow(live: LiveProject): void {
    const entry = this.byRoot.get(live.root);
    if (!entry || entry.followed === live.project) return;
    entry.followed = live.project;
    entry.watcher.follow(live.project);
  }

  private liveProjectAt(root: string): LiveProject {
    const known = this.byRoot.get(root);
    if (known) return known.live;
    const live = new LiveProject(root, this.options, { packs: this.packs });
    const onChange = (paths: string[]) => {
      const entry = this.byRoot.get(root);
      if (entry) entry.followed = undefined;
      this.listeners.onDiskChange(() => live.noteChangesOnDisk(paths));
    };
    this.byRoot.set(root, {
      live,
      watcher: new DiskWatcher(root, onChange, this.listeners.onProblem),
    });
    return live;
  }
}
