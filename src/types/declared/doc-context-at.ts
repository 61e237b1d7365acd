import { type Comment, enclosingClass, type Node, type PhpFile } from '#syntax';
import type { TypeSystem } from '../type-system.ts';
import { templatesOf } from './class-docs.ts';
import { type DocContext, declareTemplates } from './doc-types.ts';
import { sortTagsByPriority, tagValuesOf } from './docs.ts';

/**
 * What gives the names in a docblock their meaning: the file's imports, the class around it, and
 * the `@template` tags of that class and of each function around it. `node` is the declaration
 * that the comment documents, or else the innermost node that contains it.
 */
export function docContextAt(
  { system, file }: { system: TypeSystem; file: PhpFile },
  { comment, node }: { comment: Comment; node: Node },
): DocContext {
  const { symbols } = system;
  const declaration = node.kind === 'class' ? node : enclosingClass(node);
  const self = declaration && symbols.classOf(declaration, file);
  const scope = file.scopeAt(comment.start);
  const context: DocContext = { system, scope, self, writtenIn: self, templates: [] };
  for (const outer of nodesDownTo(node)) {
    if (!('doc' in outer) || !outer.doc) continue;
    const tags = tagValuesOf(sortTagsByPriority(file.docblock(outer.doc).tags), 'template');
    if (tags.length === 0) continue;
    const declared = tags.map(({ template }) => template);
    const templates =
      outer.kind === 'class'
        ? templatesOf(system, symbols.classOf(outer, file))
        : declareTemplates(declared, `function@${outer.start}`, context);
    context.templates = [...context.templates, ...templates];
  }
  return context;
}

function nodesDownTo(node: Node): Node[] {
  return node.parent ? [...nodesDownTo(node.parent), node] : [node];
}
