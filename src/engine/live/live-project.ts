/**
 * A project that stays open while its files change, for an editor and for `check --watch`. It keeps
 * every result until something that it rests on changes, and writes nothing, not even the cache.
 */

import { pathsOf } from '#editing';
import type { ProjectOptions } from '#project';
import { DiskStore, OverlayStore, openSubproject, Project, subprojectsToRun } from '#project';
import { summarize } from '#symbols';
import { PhpSyntaxError, parsePhp } from '#syntax';
import { FixLoop } from '../loop.ts';
import type { SessionOptions } from '../run.ts';
import { openSession } from '../run.ts';
import type { Session } from '../session.ts';

interface Opened {
  whole: Project;
  /** By subproject. Each is opened when one of its files is first asked about. */
  sessions: Map<string | undefined, Session>;
}

export class LiveProject {
  private opened: Opened | undefined;
  /** The text of each file that is open in an editor. */
  private readonly buffers = new Map<string, string>();
  /** The files whose text is no longer what the sessions were opened with. */
  private readonly changed = new Map<string, string>();

  constructor(
    readonly root: string,
    private readonly projectOptions: ProjectOptions,
    private readonly options: SessionOptions,
  ) {}

  /** Throws a `UsageError` while the configuration is broken. */
  get project(): Project {
    if (!this.opened) {
      this.changed.clear();
      const store = new OverlayStore(new DiskStore(this.root), new Map(this.buffers));
      this.opened = {
        whole: new Project(this.root, store, this.projectOptions),
        sessions: new Map(),
      };
    }
    return this.opened.whole;
  }

  /** `text` is bytes. Without it, the editor has closed the file, and the disk counts again. */
  setBuffer(path: string, text: string | undefined): void {
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, text);
    if (!this.opened?.whole.isVendor(path))
      this.takeText(path, text ?? new DiskStore(this.root).read(path));
  }

  /** Says whether any of these paths matters to the project, as an editor's swap file does not. */
  noteChangesOnDisk(paths: readonly string[]): boolean {
    if (!this.opened) return true;
    const { whole } = this.opened;
    const disk = new DiskStore(this.root);
    const known = new Set(whole.store.list());
    const isKnownFile = (path: string) => known.has(path) && disk.resolveFile(path) !== undefined;
    const others = paths.filter((path) => !isKnownFile(path));
    const hasOtherFiles = () => {
      const now = new Set([...disk.list(), ...this.buffers.keys()]);
      return now.size !== known.size || [...now].some((path) => !known.has(path));
    };
    if (
      others.some((path) => whole.isVendor(path) || path.endsWith('.json')) ||
      (others.length > 0 && hasOtherFiles())
    )
      this.opened = undefined;
    const edited = paths.filter((path) => isKnownFile(path) && !this.buffers.has(path));
    for (const path of edited) this.takeText(path, readOrNothing(disk, path));
    return edited.length > 0 || !this.opened;
  }

  /** A session that checks these files alone, for each subproject that has any of them. Without paths, all files. */
  async sessionsFor(paths?: readonly string[]): Promise<Session[]> {
    const whole = this.project;
    const { sessions } = this.opened as Opened;
    const found: Session[] = [];
    for (const subproject of subprojectsToRun(whole, {
      paths: this.options.paths,
      within: paths,
    })) {
      let session = sessions.get(subproject);
      if (!session) {
        session = await openSession(openSubproject(whole, subproject), {
          ...this.options,
          cache: false,
          workerScript: undefined,
        });
        for (const [path, text] of this.changed) update(session, path, text);
        sessions.set(subproject, session);
      }
      found.push(paths ? session.focusedOn(paths) : session);
    }
    return found;
  }

  /** The file's text with all the safe fixes that change no other file. The project itself stays as it was. */
  async withSafeFixes(path: string): Promise<string | undefined> {
    const session = (await this.sessionsFor([path])).find(({ targets }) => targets.length > 0);
    if (!session) return undefined;
    const { sources } = session.workspace;
    const before = sources.read(path) as string;
    try {
      const { skipped } = await new FixLoop(
        session,
        (_finding, fix) => fix.kind === 'safe' && pathsOf(fix).every((each) => each === path),
      ).run();
      return skipped.length === 0 ? (sources.read(path) as string) : undefined;
    } finally {
      update(session, path, before);
    }
  }

  /** Only the text of a known PHP file can be exchanged. Any other change, as to phplx.json, opens the project anew. */
  private takeText(path: string, text: string | undefined): void {
    const sessions = [...(this.opened?.sessions.values() ?? [])].filter(({ workspace }) =>
      workspace.sources.isPhp(path),
    );
    const isSame =
      text !== undefined &&
      !this.changed.has(path) &&
      sessions.length === 0 &&
      this.opened?.whole.store.unrecorded.read(path) === text &&
      this.opened.whole.files.includes(path);
    if (isSame) return;
    if (text === undefined || sessions.length === 0) {
      this.opened = undefined;
      return;
    }
    this.changed.set(path, text);
    for (const session of sessions) update(session, path, text);
  }
}

/** Half-typed code keeps what it last declared, so that the findings of other files do not flicker. */
function update({ workspace }: Session, path: string, text: string): void {
  const { sources, symbols, project } = workspace;
  if (!sources.isPhp(path)) return;
  const earlier = symbols.index.summaryOf(path);
  if (sources.replaced.get(path) === text) return;
  try {
    const tree = parsePhp(path, text, { phpVersion: project.phpVersionOf(path) });
    workspace.update([{ path, text, tree, summary: summarize(tree) }]);
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    workspace.update([{ path, text, summary: earlier }]);
  }
}

function readOrNothing(disk: DiskStore, path: string): string | undefined {
  try {
    return disk.read(path);
  } catch {
    return undefined;
  }
}
