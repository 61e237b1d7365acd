/** Visits the docblocks of a file, and the types in them. */

import type { Handlers } from '#analysis';
import {
  type Comment,
  countWhile,
  type DocType,
  declarationsIn,
  docTypeChildren,
  type Node,
  type PhpFile,
  type Tag,
  typesOfTag,
} from '#syntax';
import { tagsOutsideExamples } from './code-examples.ts';
import type { DocblockInfo } from './model.ts';

/** Makes the handlers of a rule that looks at each docblock. */
export function eachDocblock(file: PhpFile, visit: (docblock: DocblockInfo) => void): Handlers {
  return {
    program() {
      for (const docblock of file.derived(findDocblocks)) visit(docblock);
    },
  };
}

/**
 * Makes the handlers of a rule that looks at each type in a docblock, and at each part of one. For
 * `list<User>` it visits the whole type, `list` and `User`. `parents` holds the types around the
 * visited one, innermost first.
 */
export function eachDocType(
  file: PhpFile,
  visit: (type: DocType, docblock: DocblockInfo, parents: readonly DocType[], tag: Tag) => void,
): Handlers {
  const parents: DocType[] = [];
  const walk = (type: DocType, docblock: DocblockInfo, tag: Tag) => {
    visit(type, docblock, parents, tag);
    if (type.kind === 'name') return;
    parents.unshift(type);
    for (const child of docTypeChildren(type)) walk(child, docblock, tag);
    parents.shift();
  };
  return eachDocblock(file, (docblock) => {
    for (const tag of docblock.tags) {
      for (const type of typesOfTag(tag.value)) walk(type, docblock, tag);
    }
  });
}

function findDocblocks(file: PhpFile): DocblockInfo[] {
  const comments = file.comments.filter(({ style }) => style === 'doc');
  if (comments.length === 0) return [];
  const owners = new Map<Comment, Node>();
  for (const node of [...declarationsIn(file), ...file.nodesOf('traitUse')]) {
    if (node.doc) owners.set(node.doc, node);
  }
  return comments.map((comment) => {
    const tags = withoutNestedTags(file, comment, tagsOutsideExamples(file, comment));
    const owner = owners.get(comment);
    if (owner) return { comment, node: owner, isAttached: true, tags };
    const variables = tags.filter(({ name }) => name === 'var');
    return {
      comment,
      node: innermostNodeAround(file, comment),
      isAttached: false,
      tags: variables,
    };
  });
}

function innermostNodeAround(file: PhpFile, comment: Comment): Node {
  let node = file.nodes[countWhile(file.nodes, ({ start }) => start < comment.start) - 1];
  while (node?.parent && node.end < comment.end) node = node.parent;
  return node ?? file.root;
}

/** A type as it is written, for a message: line breaks and their ` * ` margins become spaces. */
export function singleLineTextOf(file: PhpFile, type: DocType): string {
  return file.textOf(type).replace(/[\r\n]+[ \t]*\**[ \t]*/g, ' ');
}

/** In `@param array $settings { @param int $retries }`, the inner tags describe the array's keys. */
function withoutNestedTags(file: PhpFile, comment: Comment, tags: readonly Tag[]): readonly Tag[] {
  if (tags.length < 2 || !file.textOf(comment).includes('{')) return tags;
  let depth = 0;
  return tags.filter((tag) => {
    const isNested = depth > 0;
    const text = file.textOf(tag);
    const opens = /\$\w+.*[ \t]\{[ \t]*(?:[\r\n]|$)/.test(text) ? 1 : 0;
    const closes = text.match(/^[ \t*]*\}/gm)?.length ?? 0;
    depth = Math.max(depth + opens - closes, 0);
    return !isNested;
  });
}
