/** Which code an ignore comment is about. */
import {
  countWhile,
  type Declaration,
  isFunctionLike,
  type Node,
  PhpFile,
  type Range,
  type SourceText,
} from '#syntax';

export type Tag =
  | `phplx-ignore${'' | '-file' | '-line' | '-next-line'}`
  | `phpstan-ignore${'' | '-line' | '-next-line'}`
  | 'psalm-suppress';

export function ignoredRangesOf(file: SourceText, comment: Range, tag: Tag): Range[] {
  if (tag === 'phplx-ignore-file') return [{ start: 0, end: file.text.length }];
  const isAboutNext = tag.endsWith('-next-line');
  const isAboutOwnLine = !isAboutNext && (tag.endsWith('-line') || trailsCode(file, comment));
  const next = nextCode(file, isAboutNext ? file.lineEnd(comment.end) : comment.end, comment);
  const lines = isAboutOwnLine
    ? { start: file.lineStart(comment.start), end: file.lineEnd(comment.end) }
    : { start: comment.start, end: file.lineEnd(next) };
  if (!(file instanceof PhpFile)) return [lines];
  if (tag.startsWith('phpstan')) return [lines, ...headsStartingIn(file, lines)];
  if (isAboutOwnLine) return [lines];
  const declaration = declarationAt(file, next);
  if (declaration) {
    const start = Math.min(comment.start, (declaration.doc ?? declaration).start);
    return [{ start, end: declaration.end }];
  }
  const statement = tag === 'psalm-suppress' ? outermostAt(file, next) : undefined;
  return [{ start: lines.start, end: statement?.end ?? lines.end }];
}

/** A comment after an opening tag does not, nor one that leads a parameter on its line. */
function trailsCode(file: SourceText, comment: Range): boolean {
  const before = file.textOf({ start: file.lineStart(comment.start), end: comment.start });
  if (/^(?:\xef\xbb\xbf)?\s*(?:<\?php\s*)?$/.test(before)) return false;
  if (!(file instanceof PhpFile)) return true;
  const next = file.skipTrivia(comment.end);
  return next >= file.lineEnd(comment.end) || !declarationAt(file, next);
}

/** Past blank lines, other comments and the `?>` that ends a comment in a template. */
function nextCode(file: SourceText, from: number, comment: Range): number {
  const isPhpComment = file instanceof PhpFile && file.commentsIn(comment).length > 0;
  const gap = /\s*(?:\?>\s*)?/y;
  gap.lastIndex = isPhpComment ? file.skipTrivia(from) : from;
  gap.test(file.text);
  return gap.lastIndex;
}

/** The declaration that starts here, or whose attributes and modifiers this offset is among. */
function declarationAt(file: PhpFile, offset: number): Declaration | undefined {
  return nodesAround(file, offset).find((node): node is Declaration => {
    if (!('attributeGroups' in node)) return false;
    const followsGroup = ({ end }: Range) => file.skipTrivia(end) === offset;
    return node.start === offset || node.attributeGroups.some(followsGroup);
  });
}

function outermostAt(file: PhpFile, offset: number): Node | undefined {
  return nodesAround(file, offset).find((node) => node.start === offset && node.parent);
}

/** Outermost first. */
function nodesAround({ nodes }: PhpFile, offset: number): Node[] {
  const around: Node[] = [];
  let node = nodes[countWhile(nodes, ({ start }) => start <= offset) - 1];
  for (; node; node = node.parent) if (offset < node.end) around.unshift(node);
  return around;
}

/**
 * PHPStan reports a problem on the first line of its declaration or call, or on that of its name.
 * phplx points at the name or the parameter, which can be further down.
 */
function headsStartingIn({ nodes }: PhpFile, lines: Range): Range[] {
  const first = countWhile(nodes, ({ start }) => start < lines.start);
  const last = countWhile(nodes, ({ start }) => start < lines.end);
  return nodes.slice(first, last).flatMap((node) => {
    const owner = node.kind === 'identifier' ? node.parent : node;
    return (owner && headOf(owner)) ?? [];
  });
}

function headOf(node: Node): Range | undefined {
  const { start, end } = node;
  if (node.kind === 'methodCall') return { start: node.name.start, end: node.name.end };
  if (node.kind === 'class') return { start: node.doc?.start ?? start, end: node.braces.start };
  if (!('attributeGroups' in node)) return undefined;
  const body = isFunctionLike(node) ? node.body : undefined;
  return { start: node.doc?.start ?? start, end: body?.start ?? end };
}
