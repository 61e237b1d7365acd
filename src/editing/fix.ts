import type { Upgrade } from '#project';
import type { Range, SourceText } from '#syntax';
import type { Piece } from './code.ts';

export interface Edit extends Range {
  path: string;
  /** `null` changes nothing, but makes any other fix in this range wait for the next pass. */
  pieces: Piece[] | null;
  /** The comments in its range are meant to go. */
  dropsComments?: true;
  /** It is meant to change the text outside PHP tags, as in a Blade template. */
  changesOutput?: true;
  /** Its range is a part of a docblock, and each piece is an attribute that takes that part's place. */
  conversion?: { docblockStart: number; attributesEnd: number };
}

/** One reason why a fix is unsafe. */
export interface Hazard {
  /** One of `src/safety/hazards.ts`. Without it, the hazard that the fix's transform names. */
  id?: string;
  /** A clause with no full stop. */
  reason: string;
  /** The code that causes it. Without it, the finding's own place. */
  place?: { path: string; line: number };
}

/** Something that a fix changes, and that a running program could notice. `className` is where it is declared. */
export type ObservableChange =
  | { kind: 'bytes'; path: string }
  /** The lines from this one on get other numbers. */
  | { kind: 'lines'; path: string; from: number }
  /** `tags` are the names of the tags that change, with `''` for prose. */
  | {
      kind: 'docblock';
      of: DeclarationKind;
      className: string | null;
      tags: string[];
      isMigrated?: true;
    }
  | { kind: 'attributes'; of: DeclarationKind; className: string | null }
  | { kind: 'member'; of: DeclarationKind; className: string; name: string }
  /** The declared type of a constructor's parameter. */
  | { kind: 'type'; className: string }
  /** An object that stays an instance of `className`, but gets another class. */
  | { kind: 'objectClass'; className: string | null };

export type DeclarationKind =
  'class' | 'method' | 'property' | 'constant' | 'parameter' | 'function';

/** Edits to any number of files, applied all or none. */
export interface Fix {
  kind: 'safe' | 'unsafe';
  edits: Edit[];
  /** What a person should look at, for an unsafe fix: the reason of its first hazard. */
  caution: string | null;
  hazards?: Hazard[];
  /** The fix stays safe only if no code can observe any of these. See `src/safety`. */
  changes?: ObservableChange[];
}

export interface Refusal {
  kind: 'refusal';
  reason: string;
  place: { path: string; offset: number } | null;
  /** The upgrade after which there would be a fix. Until then the finding is only counted. */
  awaits?: string;
}

type Edits = (Edit | readonly Edit[])[];

/** The program behaves the same afterwards. */
export function safe(...edits: Edits): Fix {
  return { kind: 'safe', edits: edits.flat(), caution: null };
}

export function unsafe(caution: string | Hazard, ...edits: Edits): Fix {
  return graded(caution, ...edits);
}

type Caution = string | Hazard | undefined;

/** Safe unless there is a caution. */
export function graded(cautions: Caution | readonly Caution[], ...edits: Edits): Fix {
  const hazards = [cautions]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? each && { reason: each } : each) || []);
  return withHazards(safe(...edits), hazards);
}

/** The same edits, graded by these hazards alone. */
export function withHazards({ edits, changes }: Fix, hazards: Hazard[]): Fix {
  const [first] = hazards;
  const fix: Fix = first ? { kind: 'unsafe', edits, caution: first.reason, hazards } : safe(edits);
  return changes ? { ...fix, changes } : fix;
}

/** A caution with an id of its own, or nothing where there is no reason for it. */
export function hazard(
  id: string,
  reason: string | false | undefined,
  place?: { file: SourceText; node: Range },
): Hazard | undefined {
  if (!reason) return undefined;
  return place
    ? { id, reason, place: { path: place.file.path, line: place.file.lineOf(place.node.start) } }
    : { id, reason };
}

/** Says what else a fix changes. What its edits show, such as a docblock's text, need not be said. */
export function changing(fix: Fix, ...changes: ObservableChange[]): Fix {
  return { ...fix, changes: [...(fix.changes ?? []), ...changes] };
}

/** The reason is a clause with no full stop; the user sees it with the place's file and line. */
export function refuse(reason: string, place?: { file: SourceText; node: Range }): Refusal {
  return {
    kind: 'refusal',
    reason,
    place: place ? { path: place.file.path, offset: place.node.start } : null,
  };
}

/** No fix yet: the lowest PHP or package that the project allows is too old for the new code. */
export function waitFor({ name, reason }: Upgrade): Refusal {
  return { ...refuse(reason), awaits: name };
}

export function editOf(file: SourceText, { start, end }: Range, ...pieces: Piece[]): Edit {
  return { path: file.path, start, end, pieces };
}

export function insertionAt(file: SourceText, offset: number, ...pieces: Piece[]): Edit {
  return editOf(file, { start: offset, end: offset }, ...pieces);
}

/**
 * Like `editOf`, in a file of any type, but it may also change what a PHP file has outside its PHP
 * tags, such as the expressions of a Blade template. Any other edit there is taken for a fault.
 */
export function templateEditOf(file: SourceText, range: Range, text: string): Edit {
  return { ...editOf(file, range, text), changesOutput: true };
}

export function pathsOf(fix: Fix): string[] {
  return [...new Set(fix.edits.filter(({ pieces }) => pieces).map(({ path }) => path))];
}

/** The same fix, with these hazards before its own. */
export function withCautions(fix: Fix, ...cautions: Caution[]): Fix {
  return withHazards(fix, [...(graded(cautions).hazards ?? []), ...(fix.hazards ?? [])]);
}
