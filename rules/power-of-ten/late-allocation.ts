import { defineRule } from '#analysis';
import { enclosing, type Node } from '#syntax';
import { isOfClass } from '#types';
import { isDestructuring } from './code/destructuring.ts';
import { enclosingNamedFunction } from './code/named-functions.ts';
import { nameListOption } from './options/kinds.ts';
import { callsOneOf, isListed } from './options/name-lists.ts';

const CONTAINERS = ['SplDoublyLinkedList', 'ArrayObject'];
const GROWING_METHODS = ['add', 'push', 'append', 'insert', 'put', 'set', 'enqueue', 'unshift'];

export const lateAllocation = defineRule({
  id: 'power-of-ten/late-allocation',
  summary: 'Memory or a resource is allocated after initialization.',
  explanation: `Rule 3. Outside the methods that \`allowedInitMethods\` lists, it reports \`new\`,
    an array literal that has items, a function that opens a resource, and a method that adds to an
    \`ArrayObject\` or to one of SPL's lists. The values of constants and the arguments of
    attributes are left alone.`,
  options: {
    allowedInitMethods: nameListOption('The methods and functions that may allocate.', [
      '__construct',
      'initialize',
      'init',
      'setup',
      'boot',
      'register',
    ]),
    resourceAllocationFunctions: nameListOption('The functions that open a resource.', [
      'fopen',
      'curl_init',
      'stream_socket_client',
      'fsockopen',
      'tmpfile',
      'imagecreate',
      'imagecreatetruecolor',
    ]),
  },
  check: ({ file, symbols, types, options, report }) => {
    const isLate = (node: Node) =>
      !isListed(enclosingNamedFunction(node)?.name.text ?? '', options.allowedInitMethods) &&
      !enclosing(node, 'constantList', 'attribute');
    return {
      new(node) {
        const what = node.class.kind === 'name' ? `A new ${node.class.text}` : 'An object';
        if (isLate(node)) report(node, `${what} is created after initialization.`);
      },
      array(node) {
        const isNested = node.parent?.kind === 'arrayItem';
        if (node.items.length > 0 && !isNested && !isDestructuring(node) && isLate(node))
          report(node, 'An array is created after initialization.');
      },
      call(node) {
        if (callsOneOf(symbols, node, options.resourceAllocationFunctions) && isLate(node))
          report(node, `${file.textOf(node.callee)}() opens a resource after initialization.`);
      },
      methodCall(node) {
        const { name, object } = node;
        if (name.kind !== 'identifier' || !isListed(name.text, GROWING_METHODS)) return;
        if (isLate(node) && CONTAINERS.some((each) => isOfClass(types, object, each) === 'yes'))
          report(name, `${name.text}() grows a container after initialization.`);
      },
    };
  },
});
