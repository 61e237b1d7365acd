/** Ways to write the same PHP file differently. */

import { splice } from '../../src/editing/splice.ts';
import { foldCase, toBytes } from '../../src/syntax/bytes.ts';
import { tokenize } from '../../src/syntax/lexer/tokenize.ts';
import { nameReferencesIn } from '../../src/syntax/name-references.ts';
import { importKey, resolveName } from '../../src/syntax/names.ts';
import { parsePhp } from '../../src/syntax/parse.ts';
import { enclosing } from '../../src/syntax/queries.ts';

const parse = (text) => parsePhp('a.php', text, { phpVersion: 704 });
const hasText = (file) => file.nodesOf('inlineHtml').length > 0;
const hasTallString = (file) =>
  file.nodes.some(
    (node) => ['string', 'interpolation'].includes(node.kind) && /\n/.test(file.textOf(node)),
  );

const withBanner = (text, bytes) =>
  /^<\?php\s+(?:declare|namespace)/.test(text)
    ? text.replace('<?php', `<?php /* ${bytes} */`)
    : undefined;

/** After one of these, the result must be the expected one changed in the same way, byte for byte. */
export const EXACT = {
  CRLF: (text) =>
    text.includes('\r') || hasTallString(parse(text)) ? undefined : text.replaceAll('\n', '\r\n'),
  'a lone CR': (text) =>
    text.includes('\r') || text.startsWith('#!') || hasTallString(parse(text))
      ? undefined
      : text.replaceAll('\n', '\r'),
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
  // Before the code, so that an offset counted in characters would miss.
  'Latin-1': (text) => withBanner(text, 'caf\xe9 \xa0\x85\xff'),
  'UTF-8': (text) => withBanner(text, toBytes('à Åland 😀')),
};

/** After one of these, the result must be the same program as the expected one. */
export const EQUIVALENT = {
  'another letter case': (text) => {
    const file = parse(text);
    const { kinds, starts, ends } = tokensOf(file);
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
      const mentions = nameReferencesIn(file).filter(
        ({ key }) => key === importKey(item.symbolKind, item.localName),
      );
      if (item.alias || !mentions.every(({ start }) => inCode.has(start) && start > item.end))
        return [];
      const prefixed = mentions.map(({ start }) => ({ start, end: start, text: 'The' }));
      return [{ start: item.end, end: item.end, text: ` as The${item.localName}` }, ...prefixed];
    });
    return edits.length > 0 ? splice(text, edits) : undefined;
  },
  'no blanks that PHP can do without': (text) =>
    withGaps(text, (gap, before, after) => {
      const isNeeded = [/^[\w\\\x80-\xff'"]{2}$/, /^[-+*/%.&|^<>=!?:\d#]{2}$/].some((pair) =>
        pair.test(before + after),
      );
      return gap && isNeeded ? ' ' : '';
    }),
  'a line for each token': (text) => withGaps(text, () => '\n'),
};

/** The offsets of the tokens before which a blank or a comment can stand. */
function openStarts(file) {
  const { kinds, starts } = tokensOf(file);
  const closed = file.nodes.filter(({ kind }) =>
    ['interpolation', 'shellCommand', 'string', 'modifier', 'haltCompiler'].includes(kind),
  );
  // A comment is what tells a closure that is left empty on purpose from one that can go.
  const empty = file.nodesOf('closure').filter(({ body }) => body.statements.length === 0);
  closed.push(...empty.map((closure) => enclosing(closure, 'argumentList') ?? closure));
  const isOpen = (start, index) =>
    !['InlineHtml', '<?=', 'End'].includes(kinds[index]) &&
    !closed.some((node) => node.start < start && start < node.end);
  return hasText(file) ? [] : starts.filter(isOpen);
}

/** `spell` gives the white space between two tokens anew. That after a comment or a tag stays. */
function withGaps(text, spell) {
  const file = parse(text);
  const edits = openStarts(file).flatMap((end) => {
    const start = text.slice(0, end).replace(/[ \t\r\n]*$/, '').length;
    if (/<\?(?:php)?$/.test(text.slice(0, start))) return [];
    if (file.comments.some((comment) => comment.start < start && start <= comment.end)) return [];
    return { start, end, text: spell(text.slice(start, end), text[start - 1], text[end]) };
  });
  return edits.length > 0 ? splice(text, edits) : undefined;
}

export const COMMENTS = {
  block: (index) => ` /* note ${index} */ `,
  line: (index) => ` // note ${index}\n`,
};

export function withoutNotes(text) {
  return text.replace(/\/\* note \w+ \*\/|\/\/ note \w+/g, '');
}

export function hasCommentInGlobalCall(text) {
  const file = parse(text);
  return file
    .nodesOf('name')
    .some(({ resolved, parent }) => resolved === 'Drupal' && file.commentsIn(parent).length > 0);
}

/** `chooses` says for each gap between two tokens whether it gets a comment. */
export function withComments(text, spell, chooses) {
  const gaps = openStarts(parse(text)).filter(chooses);
  return splice(
    text,
    gaps.map((start, index) => ({ start, end: start, text: spell(index) })),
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
  // `#[A()]` is `#[A]`.
  const isIdle = ({ kind, items, parent }) =>
    kind === 'argumentList' && items.length === 0 && parent.kind === 'attribute';
  return [
    ...file.nodes
      .filter((node) => !isImport(node) && !isIdle(node))
      .map((node) => `${node.kind} ${detail(node)}`),
    ...tags.map(spellTag),
  ].map(foldCase);
}

function tokensOf({ text, dialect }) {
  const { kinds, starts, ends, count } = tokenize(text, dialect);
  return {
    kinds: kinds.slice(0, count),
    starts: starts.slice(0, count),
    ends: ends.slice(0, count),
  };
}
