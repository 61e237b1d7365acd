/** Reads a PHP template for the fields that it uses, and for its markup. */
import {
  type Expression,
  enclosingFunction,
  type Node,
  type PhpFile,
  type Range,
  type Variable,
} from '#syntax';
import { outermostIndexFetch } from '#types';
import { fileNameOf } from '../project/files.ts';
import { nameInString } from '../typos/suggestions.ts';
import { blankOut } from './scanning.ts';
import { CODE_MARK, FIELD_VARIABLES, type Template } from './template.ts';

/** These files in a block's folder are not templates, and get no `$a` or `$attributes`. */
const NOT_TEMPLATE = /^(?:db|rpc|cron|init.*|.*\.asset)\.php$/;

export function isPhpTemplate(path: string): boolean {
  return !path.endsWith('.blade.php') && !NOT_TEMPLATE.test(fileNameOf(path));
}

export function readPhp(file: PhpFile): Template {
  const reads = FIELD_VARIABLES.flatMap((name) => {
    const uses = file
      .nodesOf('variable')
      .filter((node) => node.name === name && isTemplateVariable(node));
    // Once the template assigns to the variable, it no longer holds the block's fields.
    return readsOf(uses.filter(isBefore(uses.find((use) => isWritten(use) && !isAlias(use)))));
  });
  return { reads, markup: markupOf(file) };
}

/**
 * Whether it is the file's top-level variable, also where a closure captures it, and not a
 * function's own variable of the same name.
 */
function isTemplateVariable(variable: Variable): boolean {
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

/** After `$a = $attributes;`, `$a` still holds the block's fields. */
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
  const writes = fetches.filter(isAssignedTo).map(({ index }) => index);
  // After `$a[$key] = …`, any key could exist.
  if (writes.some((index) => index && index.kind !== 'string')) return [];
  const assignedKeys = new Set(writes.map((index) => index?.kind === 'string' && index.value));
  return fetches.flatMap(({ index }) =>
    index?.kind === 'string' && !assignedKeys.has(index.value) ? nameInString(index) : [],
  );
}

/** Whether it is assigned to, itself or by an element: `$a['tags']` in `$a['tags'][] = 'new'`. */
export function isAssignedTo(target: Expression): boolean {
  return isWritten(outermostIndexFetch(target));
}

function isWritten(target: Node): boolean {
  const { parent } = target;
  switch (parent?.kind) {
    case 'assignment':
      return parent.target === target;
    case 'foreach':
      return parent.subject !== target;
    case 'arrayItem':
      return parent.value === target && isWritten(parent.parent as Node);
    case 'catch':
    case 'global':
    case 'staticVariable':
      return true;
    default:
      return false;
  }
}

/** The file's inline HTML and the contents of its strings, at their own offsets. */
function markupOf(file: PhpFile): string {
  let markup = '';
  for (const node of file.nodes) {
    if (node.kind !== 'inlineHtml' && node.kind !== 'string') continue;
    const text = file.textOf(node);
    const contents = node.kind === 'string' ? contentsOf(text, node.parent) : text;
    markup = markup.padEnd(node.start, CODE_MARK) + contents;
  }
  return markup.padEnd(file.text.length, CODE_MARK);
}

/** A string without its quotes, and with `\n` or the `\` of `\"` turned into spaces. */
function contentsOf(literal: string, parent: Node | undefined): string {
  const isQuoted = parent?.kind !== 'interpolation';
  const text = isQuoted ? `${CODE_MARK}${literal.slice(1, -1)}${CODE_MARK}` : literal;
  return blankOut(text, /\\[nrt]|\\(?=["'])/g);
}
