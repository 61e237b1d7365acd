/** New text, as plain data. It is printed, and its class names are settled, when it is applied. */
import { type FragmentKind, toBytes } from '#syntax';

/** A class to be named however the file's imports allow. */
export interface ClassReference {
  className: string;
  /**
   * `import` adds a `use` if need be. `prefix` prefers an imported namespace, `existing` takes only
   * an import that is there, and `full` always writes `\Full\Name`.
   */
  style: 'import' | 'prefix' | 'existing' | 'full';
  /** The user's spelling, such as `ORM\Column`. It is kept wherever it can name this class. */
  written?: string;
}

/** PHP for prettier to print. Each hole is a word in the template, filled in afterwards. */
export interface Fragment {
  form: FragmentKind;
  template: string;
  holes: Piece[];
  /** It is broken over several lines if it is too long for one. */
  wrapsLongLines?: true;
}

/** A plain string is bytes that go in as they are: layout, or what the user wrote. */
export type Piece = string | ClassReference | Fragment;

export function className(name: string, style: ClassReference['style'] = 'import'): ClassReference {
  return { className: name, style };
}

/** A reference in the manner of the name that it replaces. */
export function classNameLike(written: string, name: string): ClassReference {
  if (written.startsWith('\\')) return className(name, 'existing');
  return className(name, written.includes('\\') ? 'prefix' : 'import');
}

/**
 * As `classNameLike`, but with the very spelling where that names the class. An alias that nothing else
 * needs is pointed at the new class, so that `OA\Get` stays `OA\Get` when the class moves.
 */
export function classNameAs(written: string, name: string): ClassReference {
  return { ...classNameLike(written, name), written };
}

export const HOLE = /Phplx(\d+)Hole/g;

export function fragment(form: FragmentKind, texts: readonly string[], holes: Piece[]): Fragment {
  const template = texts.reduce((whole, text, index) => `${whole}Phplx${index - 1}Hole${text}`);
  return { form, template, holes };
}

/** The template is the author's own text, which no caller could turn into bytes. */
function tag(form: FragmentKind) {
  return (texts: TemplateStringsArray, ...holes: Piece[]) =>
    fragment(form, texts.raw.map(toBytes), holes);
}

/**
 * Tags for generated PHP: php.expression`${className(name)}::make(${file.textOf(node)})`. A hole
 * stands where a name could, and its text is not reformatted.
 */
export const php = {
  attribute: tag('attribute'),
  arguments: tag('arguments'),
  expression: tag('expression'),
  type: tag('type'),
  parameter: tag('parameter'),
  statement: tag('statement'),
  member: tag('member'),
};

const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const CONTROL = /[^ -~\x80-\uffff]/g;

/** Control characters are escaped: git may convert a raw line break, and takes a NUL for binary. */
export function stringLiteral(bytes: string): string {
  if (bytes.search(CONTROL) >= 0)
    return `"${bytes.replace(/["$\\]/g, '\\$&').replace(CONTROL, escapeOf)}"`;
  return `'${bytes.replace(/\\(?=['\\]|$)|'/g, '\\$&')}'`;
}

function escapeOf(control: string): string {
  return NAMED_ESCAPES[control] ?? `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

/** The strings and class references in some pieces, at any depth. */
export function leavesOf(pieces: readonly Piece[]): (string | ClassReference)[] {
  return pieces.flatMap((piece) =>
    typeof piece === 'object' && 'holes' in piece ? leavesOf(piece.holes) : piece,
  );
}
