import { enclosingFunction, type Node, type PhpFile, type Range, type Variable } from '#syntax';
import { fileNameOf } from '../project/files.ts';
import { mentionIn } from '../typos/suggestions.ts';
import { blanked, CODE, FIELD_VARIABLES, type Template } from './template.ts';

/** Blockstudio and WordPress load these from a block's folder, and give them no fields. */
const NOT_TEMPLATE = /^(?:db|rpc|cron|init.*|.*\.asset)\.php$/;

export function isPhpTemplate(path: string): boolean {
  return !path.endsWith('.blade.php') && !NOT_TEMPLATE.test(fileNameOf(path));
}

export function readPhp(file: PhpFile): Template {
  const reads = FIELD_VARIABLES.flatMap((name) => {
    const uses = file.nodesOf('variable').filter((node) => node.name === name && isOutermost(node));
    return readsOf(uses.filter(isBefore(uses.find((use) => isWritten(use) && !isAlias(use)))));
  });
  return { reads, markup: markupOf(file) };
}

/** Whether it is the file's own variable, and not a function's of the same name. */
function isOutermost(variable: Variable): boolean {
  const { name } = variable;
  for (let owner = enclosingFunction(variable); owner; owner = enclosingFunction(owner)) {
    const isInherited =
      owner.kind === 'closure'
        ? owner.uses.some((use) => use.variable.name === name)
        : owner.kind === 'arrowFunction' &&
          owner.parameters.every((each) => each.name.text !== name);
    if (!isInherited) return false;
  }
  return true;
}

/** `$a = $attributes;` changes nothing. */
function isAlias({ parent }: Variable): boolean {
  if (parent?.kind !== 'assignment' || parent.value.kind !== 'variable') return false;
  return FIELD_VARIABLES.includes(parent.value.name);
}

function isBefore(assignment: Range | undefined) {
  return (use: Range) => !assignment || use.start < assignment.start;
}

function readsOf(uses: Variable[]) {
  const fetches = uses.flatMap((use) =>
    use.parent?.kind === 'indexFetch' && use.parent.target === use ? use.parent : [],
  );
  const writes = fetches.filter(isFilled).map(({ index }) => index);
  // A key that is worked out could be any.
  if (writes.some((index) => index && index.kind !== 'string')) return [];
  const written = new Set(writes.map((index) => index?.kind === 'string' && index.value));
  return fetches.flatMap(({ index }) =>
    index?.kind === 'string' && !written.has(index.value) ? mentionIn(index) : [],
  );
}

/** Whether a place, or an element of it, is given a value. */
export function isFilled(place: Node): boolean {
  let outer = place;
  while (outer.parent?.kind === 'indexFetch' && outer.parent.target === outer) outer = outer.parent;
  return isWritten(outer);
}

function isWritten(place: Node): boolean {
  const { parent } = place;
  switch (parent?.kind) {
    case 'assignment':
      return parent.target === place;
    case 'foreach':
      return parent.subject !== place;
    case 'arrayItem':
      return parent.value === place && isWritten(parent.parent as Node);
    case 'catch':
    case 'global':
    case 'staticVariable':
      return true;
    default:
      return false;
  }
}

/** The HTML outside PHP's tags, and that in its strings. */
function markupOf(file: PhpFile): string {
  let markup = '';
  for (const node of file.nodes) {
    if (node.kind !== 'inlineHtml' && node.kind !== 'string') continue;
    const text = file.textOf(node);
    const shown = node.kind === 'string' ? contentsOf(text, node.parent) : text;
    markup = markup.padEnd(node.start, CODE) + shown;
  }
  return markup.padEnd(file.text.length, CODE);
}

function contentsOf(literal: string, parent: Node | undefined): string {
  const isQuoted = parent?.kind !== 'interpolation';
  const text = isQuoted ? `${CODE}${literal.slice(1, -1)}${CODE}` : literal;
  return blanked(text, /\\[nrt]|\\(?=["'])/g);
}
