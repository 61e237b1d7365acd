/** The docblocks of a file, each with what it is about. */

import type { FileAnalysis, Handlers } from '#analysis';
import {
  type Comment,
  countWhile,
  type DocType,
  docTypeChildren,
  type Node,
  type PhpFile,
  type Tag,
  typesOfTag,
} from '#syntax';
import {
  type DocContext,
  declareTemplates,
  sortTagsByPriority,
  tagValuesOf,
  templatesOf,
} from '#types';
import { tagsOutsideExamples } from './code-examples.ts';
import type { DocSite } from './model.ts';

/** The handlers of a rule that looks at each docblock. */
export function eachDocblock(file: PhpFile, visit: (site: DocSite) => void): Handlers {
  return {
    program() {
      for (const site of file.derived(findSites)) visit(site);
    },
  };
}

/** The handlers of a rule that looks at each type in a docblock, and at each part of one. */
export function eachDocType(
  file: PhpFile,
  visit: (type: DocType, site: DocSite, parents: readonly DocType[], tag: Tag) => void,
): Handlers {
  const parents: DocType[] = [];
  const walk = (type: DocType, site: DocSite, tag: Tag) => {
    visit(type, site, parents, tag);
    if (type.kind === 'name') return;
    parents.unshift(type);
    for (const child of docTypeChildren(type)) walk(child, site, tag);
    parents.shift();
  };
  return eachDocblock(file, (site) => {
    for (const tag of site.tags) {
      for (const type of typesOfTag(tag.value)) walk(type, site, tag);
    }
  });
}

function findSites(file: PhpFile): DocSite[] {
  const docblocks = file.comments.filter(({ style }) => style === 'doc');
  if (docblocks.length === 0) return [];
  const owners = new Map<Comment, Node>();
  for (const node of file.nodes) {
    if ('doc' in node && node.doc) owners.set(node.doc, node);
  }
  return docblocks.map((comment) => {
    const tags = tagsOutsideExamples(file, comment);
    const owner = owners.get(comment);
    if (owner) return { comment, node: owner, isAttached: true, tags };
    const variables = tags.filter(({ name }) => name === 'var');
    return { comment, node: nodeAround(file, comment), isAttached: false, tags: variables };
  });
}

function nodeAround(file: PhpFile, comment: Comment): Node {
  let node = file.nodes[countWhile(file.nodes, ({ start }) => start < comment.start) - 1];
  while (node?.parent && node.end < comment.end) node = node.parent;
  return node ?? file.root;
}

/** What the names in a docblock mean: its imports, its class, and the templates around it. */
export function contextOf({ file, symbols, types }: FileAnalysis, site: DocSite): DocContext {
  const { system } = types;
  const { node } = site;
  const self = node.kind === 'class' ? symbols.classOf(node, file) : types.classAt(node);
  const scope = file.scopeAt(site.comment.start);
  const context: DocContext = { system, scope, self, writtenIn: self, templates: [] };
  for (const holder of nodesDownTo(node)) {
    if (!('doc' in holder) || !holder.doc) continue;
    const declared = tagValuesOf(sortTagsByPriority(file.docblock(holder.doc).tags), 'template');
    if (declared.length === 0) continue;
    const written = declared.map(({ template }) => template);
    const templates =
      holder.kind === 'class'
        ? templatesOf(system, symbols.classOf(holder, file))
        : declareTemplates(written, `function@${holder.start}`, context);
    context.templates = [...context.templates, ...templates];
  }
  return context;
}

function nodesDownTo(node: Node): Node[] {
  return node.parent ? [...nodesDownTo(node.parent), node] : [node];
}

/** On one line, without the margins of a docblock. */
export function spellingOf(file: PhpFile, type: DocType): string {
  return file.textOf(type).replace(/[\r\n]+[ \t]*\**[ \t]*/g, ' ');
}
