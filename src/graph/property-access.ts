/** Whether a mention of a property reads it, writes it, or both. */
import type { Argument, ArrayLiteral, IndexFetch, Node } from '#syntax';
import { type CallNode, type FileTypes, membersOf, parametersFor } from '#types';
import type { Use } from './use.ts';

type Forms = readonly Pick<Use, 'form' | 'isIncidental'>[];

const READ: Forms = [{ form: 'read' }];
const WRITE: Forms = [{ form: 'write' }];
const BOTH: Forms = [...READ, ...WRITE];
const READ_TO_WRITE: Forms = [{ form: 'read', isIncidental: true }, ...WRITE];

export function formsOfAccess(types: FileTypes, node: Node): Forms {
  const { parent } = node;
  switch (parent?.kind) {
    case 'assignment':
      if (parent.operator === '=&') return BOTH;
      if (parent.target !== node) return READ;
      if (!isDiscarded(parent)) return BOTH;
      return parent.operator === '=' ? WRITE : READ_TO_WRITE;
    case 'update':
      return isDiscarded(parent) ? READ_TO_WRITE : BOTH;
    case 'unset':
      return WRITE;
    case 'foreach':
      if (parent.isReference) return BOTH;
      return parent.subject === node ? READ : WRITE;
    case 'arrayItem':
      if (parent.isReference) return BOTH;
      return parent.value === node ? formsOfItem(types, parent.parent as ArrayLiteral) : READ;
    case 'indexFetch':
      return parent.target === node ? formsOfContainer(types, parent) : READ;
    case 'argument':
      return canBeReference(types, parent) ? BOTH : READ;
    case 'return':
    case 'yield':
      return returnsReference(parent) ? BOTH : READ;
    default:
      return READ;
  }
}

function isDiscarded({ parent }: Node): boolean {
  return parent?.kind === 'expressionStatement';
}

/** An item of `[$this->a, $this->b] = $pair` is written. An item of any other array is read. */
function formsOfItem(types: FileTypes, array: ArrayLiteral): Forms {
  const isPattern = ['assignment', 'foreach', 'arrayItem'].includes(array.parent?.kind ?? '');
  return isPattern ? formsOfAccess(types, array) : READ;
}

/**
 * `$this->list[] = 1` only changes an array. But if `list` is an `ArrayAccess` object, PHP reads
 * the property to call `offsetSet()`.
 */
function formsOfContainer(types: FileTypes, element: IndexFetch): Forms {
  const forms = formsOfAccess(types, element);
  if (forms === READ || forms === BOTH) return forms;
  if (element.target.kind === 'indexFetch') return READ_TO_WRITE;
  const kinds = membersOf(types.of(element.target)).map(({ kind }) => kind);
  return kinds.every((kind) => kind === 'array' || kind === 'null') ? READ_TO_WRITE : BOTH;
}

function canBeReference(types: FileTypes, argument: Argument): boolean {
  const holder = argument.parent?.parent;
  const call = holder?.kind === 'class' ? holder.parent : holder;
  if (!call || call.kind === 'attribute' || call.kind === 'exit') return false;
  const reach = types.reachOf(call as CallNode);
  return (
    !reach.isComplete ||
    parametersFor(types, reach, argument).some(({ isReference }) => isReference)
  );
}

function returnsReference(node: Node): boolean {
  if ('returnsReference' in node) return node.returnsReference;
  return node.parent !== undefined && returnsReference(node.parent);
}
