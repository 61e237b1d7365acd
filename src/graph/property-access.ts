/** Whether a mention of a property reads it, writes it, or both. */
import type { Argument, ArrayLiteral, Node } from '../syntax/nodes.ts';
import type { FileTypes } from '../types/file-types.ts';
import { membersOf } from '../types/model/type.ts';
import { type CallNode, parametersFor } from '../types/reach.ts';
import { objectsIn } from '../types/receivers.ts';

type Forms = readonly ('read' | 'write')[];

const READ: Forms = ['read'];
const WRITE: Forms = ['write'];
const BOTH: Forms = ['read', 'write'];

export function formsOfAccess(types: FileTypes, node: Node): Forms {
  const { parent } = node;
  switch (parent?.kind) {
    case 'assignment':
      if (parent.operator === '=&') return BOTH;
      if (parent.target !== node) return READ;
      return parent.operator === '=' ? WRITE : BOTH;
    case 'update':
      return BOTH;
    case 'unset':
      return WRITE;
    case 'foreach':
      if (parent.isReference) return BOTH;
      return parent.subject === node ? READ : WRITE;
    case 'arrayItem':
      if (parent.isReference) return BOTH;
      return parent.value === node ? formsOfAccess(types, parent.parent as ArrayLiteral) : READ;
    case 'indexFetch': {
      if (parent.target !== node) return READ;
      const forms = formsOfAccess(types, parent);
      // `$this->list[] = 1` on an object reads the property, and calls `offsetSet`.
      const isObject = () =>
        membersOf(types.of(parent.target)).some((type) => objectsIn(types.system, type).length > 0);
      return forms === WRITE && isObject() ? BOTH : forms;
    }
    case 'argument':
      return node.kind !== 'array' && canBeReference(types, parent) ? BOTH : READ;
    case 'return':
    case 'yield':
      return returnsReference(parent) ? BOTH : READ;
    default:
      return READ;
  }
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
