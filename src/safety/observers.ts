/** All the code that could observe a fix, and the hazards that follow from it. */

import { posix } from 'node:path';
import type { Analysis } from '#analysis';
import { looksLikeTestCaseFile, looksLikeTestPath } from '#analysis';
import type { Hazard, ObservableChange } from '#editing';
import { ComposerPackage, isWithin, Unreadable } from '#project';
import { foldCase, toBytes } from '#syntax';
import { attributeReaders } from './code/attribute-readers.ts';
import { classComparisons } from './code/class-comparisons.ts';
import { docblockReaders } from './code/docblock-readers.ts';
import { memberLookups } from './code/member-lookups.ts';
import { typeReaders } from './code/type-readers.ts';
import { TextReaders } from './files/read-as-text.ts';
import type { StatedLine } from './files/stated-lines.ts';
import { findStatedLines } from './files/stated-lines.ts';
import type { KnownObserver, ObservedKind, Observer, ObserverFinder } from './observer.ts';
import { matchesGlob } from './observer.ts';
import { observersInPackage, packagesThatRunWith } from './packages.ts';

/** The parts of the engine's workspace that observers are found with. */
export interface ObserverHost {
  analysis: Analysis;
  /** Keeps a result until a file that it looked at changes. */
  keep<Result>(name: string, work: () => Result): Result;
  /** Keeps a result until Composer installs something else in a package's `vendor/`. */
  keepForVendor<Result>(composer: ComposerPackage, name: string, work: () => Result): Result;
}

const KINDS: Record<ObservedKind, { finder: ObserverFinder; hazard: string; does: string }> = {
  docblock: {
    finder: docblockReaders,
    hazard: 'docblock-reader',
    does: 'reads docblocks while the program runs',
  },
  attributes: {
    finder: attributeReaders,
    hazard: 'attribute-reader',
    does: 'takes all attributes of a declaration',
  },
  member: {
    finder: memberLookups,
    hazard: 'member-lookup',
    does: 'looks members up while the program runs',
  },
  type: {
    finder: typeReaders,
    hazard: 'type-reader',
    does: "reads the types of constructors' parameters",
  },
  objectClass: {
    finder: classComparisons,
    hazard: 'class-identity',
    does: 'compares the classes of objects',
  },
};

/** A longer list would say nothing new. `phplx.json` can accept these, and the next ones then show. */
const MOST_HAZARDS_OF_A_KIND = 3;

type ObservedChange = Extract<ObservableChange, { kind: ObservedKind }>;

/** It describes the files as they are when it is made. Each kind is searched only once a fix makes such a change. */
export class Observers {
  private readonly found = new Map<string, Observer[]>();
  private textReaders: TextReaders | undefined;
  private statedLines: Map<string, StatedLine[]> | undefined;

  constructor(
    private readonly host: ObserverHost,
    private readonly known: readonly KnownObserver[],
  ) {}

  /** `path` is the file of the fix's finding. `counts` leaves out the hazards that are accepted. */
  hazardsOf(
    changes: readonly ObservableChange[],
    path: string,
    counts: (hazard: Hazard) => boolean,
  ): Hazard[] {
    const hazards = new Map<string, Hazard[]>();
    for (const change of changes) {
      const ofKind = hazards.get(change.kind) ?? [];
      hazards.set(change.kind, ofKind);
      for (const each of this.hazardsOfChange(change, path)) {
        if (ofKind.length === MOST_HAZARDS_OF_A_KIND) break;
        if (counts(each) && !ofKind.some(({ reason }) => reason === each.reason)) ofKind.push(each);
      }
    }
    return ([] as Hazard[]).concat(...hazards.values());
  }

  private *hazardsOfChange(change: ObservableChange, path: string): Iterable<Hazard> {
    if (change.kind === 'bytes') {
      this.textReaders ??= new TextReaders(this.host);
      const reader = this.textReaders.readerOf(change.path);
      if (reader)
        yield {
          id: 'read-as-text',
          reason: toBytes(`${reader.path} may read ${change.path} as text`),
          place: reader,
        };
    } else if (change.kind === 'lines') {
      for (const [, line, stating, lineInPath] of this.linesStatedOf(change.path)) {
        const reason = toBytes(
          `${stating} states line ${line} of ${change.path}, which would move`,
        );
        if (line >= change.from)
          yield { id: 'line-numbers', reason, place: { path: stating, line: lineInPath } };
      }
    } else {
      const { hazard: id, does } = KINDS[change.kind];
      for (const observer of this.observersOf(change.kind, path)) {
        if (!this.reaches(observer, change)) continue;
        const subject = observer.packageName?.includes('*')
          ? observer.path
          : (observer.packageName ?? observer.path);
        yield {
          id,
          reason: toBytes(`${subject} ${does}`),
          place: { path: observer.path, line: observer.line },
        };
      }
    }
  }

  private reaches(observer: Observer, change: ObservedChange): boolean {
    if (observer.of && 'of' in change && observer.of !== change.of) return false;
    if (change.kind === 'member' && observer.names && !matchesGlob(observer.names, change.name))
      return false;
    if (change.kind === 'docblock' && !this.readsTags(observer, change)) return false;
    if (!observer.className) return true;
    // An object of an unknown class can be any, but a function is in no class.
    if (!change.className) return change.kind === 'objectClass';
    return this.areRelated(observer.className, change.className);
  }

  private readsTags(
    { tags, packageName }: Observer,
    change: Extract<ObservableChange, { kind: 'docblock' }>,
  ): boolean {
    // A migration has itself checked that the annotation's library reads the attribute.
    if (packageName && change.isMigrated) return false;
    const only = this.knowledgeOf('docblock', packageName);
    if (only instanceof RegExp) return change.tags.some((tag) => only.test(tag));
    return (
      !tags ||
      change.tags.some((tag) => tags.some((sought) => foldCase(tag).startsWith(foldCase(sought))))
    );
  }

  /** Reflection on a class sees what it inherits, and an object of a class can be of a subclass. */
  private areRelated(observed: string, changed: string): boolean {
    const { symbols } = this.host.analysis;
    const info = symbols.findClass(changed);
    if (!info || symbols.findClass(observed)?.lineage.has(foldCase(changed))) return true;
    return [info, ...symbols.descendantsOf(info)].some(({ lineage }) =>
      lineage.has(foldCase(observed)),
    );
  }

  private linesStatedOf(path: string): StatedLine[] {
    if (!this.statedLines) {
      const { analysis, keep } = this.host;
      this.statedLines = new Map();
      for (const stated of keep('stated lines', () => findStatedLines(analysis, keep))) {
        if (!this.statedLines.get(stated[0])?.push(stated))
          this.statedLines.set(stated[0], [stated]);
      }
    }
    return this.statedLines.get(posix.basename(path)) ?? [];
  }

  private observersOf(kind: ObservedKind, path: string): Observer[] {
    const { project } = this.host.analysis;
    const own = project.packagesOf(path);
    const composers = own.length > 0 ? own : [ComposerPackage.without(project.store, project.root)];
    const isTest = looksLikeTestPath(path) || looksLikeTestCaseFile(path);
    const key = `${kind} ${isTest} ${composers[0]?.folder}`;
    let observers = this.found.get(key);
    if (!observers) {
      const all = [
        ...this.inSources(kind),
        ...composers.flatMap((composer) => this.inPackages(kind, composer, isTest)),
      ];
      observers = all.filter(({ packageName, className }) => {
        const notices = this.knowledgeOf(kind, packageName);
        if (notices === 'if required')
          return composers.some((each) => each.constraintOf(packageName ?? ''));
        return notices !== 'nothing' && (notices !== 'named classes' || className);
      });
      this.found.set(key, observers);
    }
    return observers;
  }

  /** The project's own files, and folders of other people's code that are indexed with them. */
  private inSources(kind: ObservedKind): Observer[] {
    const { analysis, keep } = this.host;
    const { project, sources } = analysis;
    const { finder } = KINDS[kind];
    return keep(`observers of ${kind}`, () =>
      sources.phpFilesMatching(finder.pattern).flatMap((path) => {
        const folder = project.foreignFolders.find((each) => isWithin(path, each));
        if (folder !== undefined && looksLikeTestPath(path)) return [];
        return keep(`observers of ${kind} in ${path}`, () => {
          const file = sources.open(path);
          const packageName =
            folder === undefined ? undefined : project.nameOfForeignFolder(folder);
          return file instanceof Unreadable
            ? []
            : finder.find(file).map((observer) => ({ ...observer, packageName }));
        });
      }),
    );
  }

  private inPackages(kind: ObservedKind, composer: ComposerPackage, isTest: boolean): Observer[] {
    const { project } = this.host.analysis;
    const search = (isForTests: boolean) =>
      this.host.keepForVendor(composer, `observers of ${kind} ${isForTests}`, () =>
        packagesThatRunWith(project, composer)
          .filter(
            (each) =>
              each.isForTests === isForTests && this.knowledgeOf(kind, each.name) !== 'nothing',
          )
          .flatMap((each) => observersInPackage(project, each, KINDS[kind].finder)),
      );
    const stated = composer.dependencies
      .filter((name) => this.knowledgeOf(kind, name) === 'anything')
      .map((packageName) => ({
        path: posix.join(composer.folder, 'composer.json'),
        line: 1,
        packageName,
      }));
    return [...search(false), ...(isTest ? search(true) : []), ...stated];
  }

  private knowledgeOf(
    kind: ObservedKind,
    packageName: string | undefined,
  ): KnownObserver['notices'] | undefined {
    if (!packageName) return undefined;
    return this.known.find(
      (each) => each.kind === kind && each.packages.some((glob) => matchesGlob(glob, packageName)),
    )?.notices;
  }
}
