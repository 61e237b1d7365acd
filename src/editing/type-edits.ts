/** Changes one class in the type of a parameter or property, natively and in every docblock. */
import {
  type Comment,
  classNamesIn,
  type DocType,
  docTypeChildren,
  enclosingClass,
  foldCase,
  type Name,
  type Parameter,
  type PhpFile,
  type PropertyList,
  type Range,
  resolveName,
  sameName,
} from '#syntax';
import { Editor } from './editor.ts';
import type { Edit } from './fix.ts';

/** A name as it is written, with the other members of its union. */
interface WrittenName {
  name: Name | Extract<DocType, { kind: 'name' }>;
  siblings: readonly (Range & { kind: string; text?: string })[];
  hasArguments: boolean;
}

/** Nothing where the old class has type arguments, since the new one may take others. */
export function swapClassInDeclaration(
  file: PhpFile,
  node: Parameter | PropertyList,
  from: string,
  to: string,
): Edit[] | undefined {
  const edit = new Editor(file);
  const resolvesTo = (text: string | undefined, className: string) => {
    const resolved = text ? resolveName(text, 'class', file.scopeAt(node.start)) : '';
    return sameName(
      resolved === 'self' ? (enclosingClass(node)?.fullName ?? '') : resolved,
      className,
    );
  };
  const native = classNamesIn(node.type).map((name): WrittenName => {
    const siblings = name.parent && 'types' in name.parent ? name.parent.types : [name];
    return { name, siblings, hasArguments: false };
  });
  const written = [...native, ...docTypesOf(file, node).flatMap((type) => namesIn(type))].filter(
    ({ name }) => resolvesTo(name.text, from),
  );
  if (written.some(({ hasArguments }) => hasArguments)) return undefined;
  const edits = written.map(({ name, siblings }) => {
    // PHP does not allow one class twice in a union.
    const isRedundant = siblings.some(({ text }) => resolvesTo(text, to));
    return isRedundant
      ? edit.replace(withSeparator(file, siblings, name))
      : edit.replaceClassName(name, to);
  });
  return node.type && native.length > 1 ? [...edits, edit.relyOn(node.type)] : edits;
}

/** PHP rejects `B|(B&C)`, where it took `A|(B&C)`. */
export function wouldRepeatInUnion(
  { type }: Parameter | PropertyList,
  from: string,
  to: string,
): boolean {
  if (!type || !('types' in type) || !type.types.some((member) => 'types' in member)) return false;
  const members = type.types
    .map((member) =>
      classNamesIn(member).map(({ resolved }) =>
        foldCase(sameName(resolved, from) ? to : resolved),
      ),
    )
    .filter((names) => names.length > 0);
  return members.some((names) =>
    members.some((other) => other !== names && names.every((name) => other.includes(name))),
  );
}

function withSeparator(file: PhpFile, members: readonly Range[], member: Range): Range {
  const outer = (other: Range) => file.outerRange(other as Name);
  const index = members.indexOf(member);
  const next = members[index + 1];
  return next
    ? { start: member.start, end: outer(next).start }
    : { start: outer(members[index - 1] as Range).end, end: member.end };
}

function docTypesOf(file: PhpFile, node: Parameter | PropertyList): DocType[] {
  const typesIn = (doc: Comment | null | undefined, tagName: string, name?: string) =>
    (doc ? file.docblock(doc).tags : []).flatMap(({ name: own, value }) => {
      const isAboutIt =
        own === tagName && value?.kind === 'variable' && (!name || value.variable?.name === name);
      return (isAboutIt && value.type) || [];
    });
  const ofFunction =
    node.kind === 'parameter' && node.parent && 'doc' in node.parent
      ? typesIn(node.parent.doc, 'param', node.name.text)
      : [];
  return [...typesIn(node.doc, 'var'), ...ofFunction];
}

/** `class-string<A>` and `callable(A)` do not hold an `A`, so they stay. */
function namesIn(type: DocType, siblings: readonly DocType[] = [type]): WrittenName[] {
  if (type.kind === 'name') return [{ name: type, siblings, hasArguments: false }];
  if (type.kind === 'constant' || type.kind === 'callable') return [];
  if (type.kind !== 'generic') {
    const children = docTypeChildren(type);
    return children.flatMap((child) =>
      namesIn(child, type.kind === 'union' || type.kind === 'intersection' ? children : [child]),
    );
  }
  const inner = type.base.text.endsWith('-string')
    ? []
    : type.arguments.flatMap((argument) => namesIn(argument));
  return [{ name: type.base, siblings: [], hasArguments: true }, ...inner];
}
