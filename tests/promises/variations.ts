/** Ways to write the same PHP file differently. */

import { splice } from '../../src/fixing/splice.ts';
import { foldCase } from '../../src/syntax/bytes.ts';
import { tokenize } from '../../src/syntax/lexer/tokenize.ts';
import { mentionsIn } from '../../src/syntax/mentions.ts';
import { importKey, resolveName } from '../../src/syntax/names.ts';
import { parsePhp } from '../../src/syntax/parse.ts';

const parse = (text) => parsePhp('a.php', text, { phpVersion: 704 });
const hasText = (file) => file.nodesOf('inlineHtml').length > 0;
const hasTallString = (file) =>
  file.nodes.some(
    (node) => ['string', 'interpolation'].includes(node.kind) && /\n/.test(file.textOf(node)),
  );

/** After one of these, the result must be the expected one changed in the same way, byte for byte. */
export const EXACT = {
  CRLF: (text) =>
    text.includes('\r') || hasTallString(parse(text)) ? undefined : text.replaceAll('\n', '\r\n'),
  tabs: (text) => {
    const isPlain =
      !/^\t|^ {2}\S|^(?: {4})*(?: {2,3}| )[^ *]/m.test(text) && /^ {4}[^ *]/m.test(text);
    return isPlain && !hasTallString(parse(text))
      ? text.replace(/^(?: {4})+/gm, (run) => '\t'.repeat(run.length / 4))
      : undefined;
  },
  'byte-order mark': (text) =>
    text.startsWith('<?php') && !/\b(?:namespace|declare)\b/.test(text)
      ? `\xef\xbb\xbf${text}`
      : undefined,
  'Latin-1': (text) =>
    text.endsWith('\n') && !text.includes('?>') && !text.includes('__halt')
      ? `${text}// caf\xe9 \xa0\x85\xff\n`
      : undefined,
};

/** After one of these, the result must be the same program as the expected one. */
export const EQUIVALENT = {
  'another letter case': (text) => {
    const file = parse(text);
    const { kinds, starts, ends } = tokenize(text, file.dialect);
    const ranges = new Map();
    const named = new Set(file.nodesOf('identifier').map(({ start }) => start));
    for (const [index, kind] of kinds.entries()) {
      if (/^[a-z]/.test(kind) && !named.has(starts[index])) ranges.set(starts[index], ends[index]);
    }
    for (const node of file.nodes) {
      // `A::class` is the one place where the spelling of a name is a value.
      const isName =
        node.kind === 'name' &&
        ['class', 'function'].includes(node.role) &&
        node.parent.kind !== 'classConstantFetch';
      const isMethod =
        node.kind === 'identifier' && ['methodCall', 'staticCall'].includes(node.parent.kind);
      if (isName || isMethod) ranges.set(node.start, node.end);
    }
    const upper = (start, end) =>
      text.slice(start, end).replace(/[a-z]+/g, (letters) => letters.toUpperCase());
    return splice(
      text,
      [...ranges].map(([start, end]) => ({ start, end, text: upper(start, end) })),
    );
  },
  'aliased imports': (text) => {
    const file = parse(text);
    if (file.nodesOf('namespace').length > 1) return undefined;
    const inCode = new Set(file.nodesOf('name').map(({ start }) => start));
    const edits = file.nodesOf('useItem').flatMap((item) => {
      const mentions = mentionsIn(file).filter(
        ({ key }) => key === importKey(item.symbolKind, item.localName),
      );
      if (item.alias || !mentions.every(({ start }) => inCode.has(start) && start > item.end))
        return [];
      const prefixed = mentions.map(({ start }) => ({ start, end: start, text: 'The' }));
      return [{ start: item.end, end: item.end, text: ` as The${item.localName}` }, ...prefixed];
    });
    return edits.length > 0 ? splice(text, edits) : undefined;
  },
};

/** `chooses` says for each gap between two tokens whether it gets a comment. */
export function withComments(text, chooses) {
  const file = parse(text);
  const { kinds, starts } = tokenize(text, file.dialect);
  const closed = file.nodes.filter(({ kind }) =>
    ['interpolation', 'shellCommand', 'string', 'modifier', 'haltCompiler'].includes(kind),
  );
  // A comment is what tells a closure that is left empty on purpose from one that can go.
  closed.push(...file.nodesOf('closure').filter(({ body }) => body.statements.length === 0));
  const isOpen = (start, index) =>
    !['InlineHtml', '<?=', 'End'].includes(kinds[index]) &&
    !closed.some((node) => node.start < start && start < node.end);
  const gaps = hasText(file) ? [] : starts.filter(isOpen).filter(chooses);
  return splice(
    text,
    gaps.map((start, index) => ({ start, end: start, text: ` /* note ${index} */ ` })),
  );
}

/** What a file does: its nodes, with names resolved and in one case, and with no imports. */
export function meaningOf(text) {
  const file = parse(text);
  const isImport = (node) =>
    node.kind === 'use' || (node.parent !== undefined && isImport(node.parent));
  const detail = (node) => {
    if (node.kind === 'name') return node.fallback ?? node.resolved;
    return (
      [node.text, node.name, node.value, node.operator].find(
        (each) => each !== undefined && typeof each !== 'object',
      ) ?? ''
    );
  };
  const tags = file.comments.flatMap((comment) =>
    comment.style === 'doc' ? file.docblock(comment).tags : [],
  );
  const spellTag = (tag) =>
    file
      .textOf(tag)
      .replace(/(?<![\w$@\\])\\?[A-Z][\w\\]*/g, (name) =>
        resolveName(name, 'class', file.scopeAt(tag.start)).split('\\').at(-1),
      );
  return [
    ...file.nodes.filter((node) => !isImport(node)).map((node) => `${node.kind} ${detail(node)}`),
    ...tags.map(spellTag),
  ].map(foldCase);
}
