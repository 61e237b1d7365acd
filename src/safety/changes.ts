/**
 * Reads from a fix's edits what it changes. No transform can therefore forget to say so, and the
 * fixes of plug-ins are held to the same proof.
 */

import type { DeclarationKind, Edit, ObservableChange } from '#editing';
import { leavesOf } from '#editing';
import { isPromoted } from '#symbols';
import type {
  ClassDeclaration,
  Comment,
  Declaration,
  Method,
  Node,
  NodeKind,
  PhpFile,
  Range,
  Tag,
} from '#syntax';
import { containsRange, countWhile, declarationsIn, enclosingClass, isConstructor } from '#syntax';
import { writtenTagName } from '#types';

const MEMBER_KINDS: Partial<Record<NodeKind, DeclarationKind>> = {
  method: 'method',
  property: 'property',
  constant: 'constant',
  enumCase: 'constant',
};

const DECLARATION_KINDS: Partial<Record<NodeKind, DeclarationKind>> = {
  ...MEMBER_KINDS,
  class: 'class',
  propertyList: 'property',
  constantList: 'constant',
  parameter: 'parameter',
  hook: 'method',
};

/** `edits` are those of one fix in this file. */
export function observableChangesOf(file: PhpFile, allEdits: readonly Edit[]): ObservableChange[] {
  const edits = allEdits.filter(({ pieces }) => pieces);
  const changes: ObservableChange[] = [{ kind: 'bytes', path: file.path }];
  const moved = edits
    .map((edit) => firstLineMovedBy(file, edit))
    .filter((line) => line !== undefined);
  if (moved.length > 0) changes.push({ kind: 'lines', path: file.path, from: Math.min(...moved) });
  for (const edit of edits) {
    const members = membersRemovedBy(file, edit);
    if (members.length > 0) changes.push(...members);
    else
      changes.push(
        ...docblockChanges(file, edit),
        ...attributeChanges(file, edit),
        ...typeChanges(file, edit),
      );
  }
  return changes.length > 3
    ? [...new Map(changes.map((each) => [JSON.stringify(each), each])).values()]
    : changes;
}

/** A class's name can add or remove an import, which moves every line of the code. */
function firstLineMovedBy(file: PhpFile, edit: Edit): number | undefined {
  const leaves = leavesOf(edit.pieces ?? []);
  const old = file.textOf(edit);
  const mayImport = leaves.some((leaf) => typeof leaf === 'object' && leaf.style !== 'full');
  const mayOrphanImport =
    old !== '' && file.nodesOf('useItem').some(({ localName }) => old.includes(localName));
  if (mayImport || mayOrphanImport || edit.conversion) return 1;
  const countLines = (text: string) => text.split(/\r\n?|\n/).length;
  const isPrinted = edit.pieces?.some(
    (piece) => typeof piece === 'object' && 'form' in piece && /statement|member/.test(piece.form),
  );
  const keepsLines =
    !isPrinted &&
    countLines(leaves.filter((leaf) => typeof leaf === 'string').join('')) === countLines(old);
  return keepsLines ? undefined : file.lineOf(edit.start);
}

function membersRemovedBy(file: PhpFile, edit: Edit): ObservableChange[] {
  if (edit.pieces?.length !== 0) return [];
  const first = countWhile(file.nodes, ({ start }) => start < edit.start);
  const last = countWhile(file.nodes, ({ start }) => start < edit.end);
  return file.nodes.slice(first, last).flatMap((node) => {
    const of = MEMBER_KINDS[node.kind];
    const className = of && node.end <= edit.end && enclosingClass(node)?.fullName;
    return of && className
      ? { kind: 'member' as const, of, className, name: (node as Method).name.text }
      : [];
  });
}

function docblockChanges(file: PhpFile, edit: Edit): ObservableChange[] {
  const first = countWhile(file.comments, ({ end }) => end <= edit.start);
  const last = countWhile(file.comments, ({ start }) => start < edit.end);
  return file.comments.slice(first, last).flatMap((comment) => {
    // Reflection sees only a docblock that belongs to a declaration.
    const owner = comment.style === 'doc' && file.derived(ownersOfDocblocks).get(comment);
    if (!owner) return [];
    const tags = [...new Set(tagsChangedBy(file, comment, edit))];
    return placesOf(owner).map(
      (place): ObservableChange => ({
        kind: 'docblock',
        ...place,
        tags,
        ...(edit.conversion && { isMigrated: true }),
      }),
    );
  });
}

function tagsChangedBy(file: PhpFile, comment: Comment, edit: Edit): string[] {
  if (edit.conversion)
    return [/^[^@]*@([\w\\-]*)/.exec(file.text.slice(edit.start, comment.end))?.[1] ?? ''];
  const { tags, summary } = file.docblock(comment);
  const nameOf = (tag: Tag) => writtenTagName(tag).slice(1);
  if (!containsRange(edit, comment)) {
    const touched = tags.filter(({ start, end }) => start <= edit.end && edit.start <= end);
    return touched.length > 0 ? touched.map(nameOf) : [''];
  }
  const text = leavesOf(edit.pieces ?? []).join('');
  const count = (whole: string, tag: Tag) => whole.split(file.textOf(tag)).length;
  const gone = tags
    .filter((tag) => count(text, tag) < count(file.textOf(comment), tag))
    .map(nameOf);
  const inline =
    text === '' ? [...summary.matchAll(/\{@([\w-]+)/g)].map(([, name]) => name as string) : [];
  return text === '' || gone.length === 0 ? [...gone, ...inline, ''] : gone;
}

function attributeChanges(file: PhpFile, edit: Edit): ObservableChange[] {
  const adds = edit.conversion !== undefined || edit.pieces?.[0] === '#[';
  const touches = ({ start, end }: Range) => start < edit.end && edit.start < end;
  const holder = adds
    ? declarationAfter(file, edit.start)
    : file.nodesOf('attributeGroup').find(touches)?.parent;
  return holder ? placesOf(holder).map((place) => ({ kind: 'attributes', ...place })) : [];
}

/** The declaration that gets an attribute which is inserted here, or made of an annotation here. */
function declarationAfter(file: PhpFile, offset: number): Declaration | undefined {
  const declarations = declarationsIn(file);
  const next = countWhile(declarations, ({ start }) => start < offset);
  const lastGroup = declarations[next - 1]?.attributeGroups.at(-1);
  return declarations[lastGroup && offset <= file.skipTrivia(lastGroup.end) ? next - 1 : next];
}

function typeChanges(file: PhpFile, edit: Edit): ObservableChange[] {
  const declarations = declarationsIn(file);
  const parameter = declarations[countWhile(declarations, ({ start }) => start <= edit.start) - 1];
  const method = parameter?.kind === 'parameter' ? parameter.parent : undefined;
  if (parameter?.kind !== 'parameter' || method?.kind !== 'method' || !isConstructor(method))
    return [];
  const isInType = parameter.type
    ? containsRange(parameter.type, edit)
    : edit.end <= parameter.name.start && edit.pieces?.[0] !== '#[';
  return isInType
    ? [{ kind: 'type', className: (method.parent as ClassDeclaration).fullName }]
    : [];
}

/** A promoted parameter is a property too. */
function placesOf(node: Node): { of: DeclarationKind; className: string | null }[] {
  const className = (node.kind === 'class' ? node : enclosingClass(node))?.fullName ?? null;
  const of = DECLARATION_KINDS[node.kind] ?? 'function';
  const isProperty = node.kind === 'parameter' && isPromoted(node);
  return isProperty
    ? [
        { of, className },
        { of: 'property', className },
      ]
    : [{ of, className }];
}

function ownersOfDocblocks(file: PhpFile): Map<Comment, Declaration> {
  return new Map(declarationsIn(file).flatMap((node) => (node.doc ? [[node.doc, node]] : [])));
}
