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

/** Edits to any number of files, applied all or none. */
export interface Fix {
  kind: 'safe' | 'unsafe';
  edits: Edit[];
  /** What a person should look at, for an unsafe fix. */
  caution: string | null;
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

export function unsafe(caution: string, ...edits: Edits): Fix {
  return { kind: 'unsafe', edits: edits.flat(), caution };
}

/** Safe unless there is a caution. */
export function graded(caution: string | undefined, ...edits: Edits): Fix {
  return caution ? unsafe(caution, ...edits) : safe(...edits);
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
