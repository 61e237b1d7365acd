import type { Expression, Node } from '../../syntax/nodes.ts';
import { enclosing, enclosingFunction } from '../../syntax/queries.ts';
import { hiddenReadIn, ownerOfVariable, readsOfVariable } from '../../syntax/variables.ts';
import { describeType } from '../../types/model/describe.ts';
import type { Type } from '../../types/model/type.ts';
import { argumentListOf, type CallNode, parametersFor } from '../../types/reach.ts';
import { defineRule, type FileAnalysis, type Handlers } from '../rule.ts';
import { defectOf, demandsStructure } from './array-defects.ts';
import {
  assignedType,
  declaredParameterType,
  parameterType,
  propertyType,
  signatureAround,
} from './destinations.ts';

const MENTIONS_STRUCTURE = /list<|array\{|list\{|-type |@[\w-]+\s+(?:non-empty-)?list\b/;

export const arrayMismatch = defineRule({
  id: 'phpdoc/array-mismatch',
  summary: 'An array is no list, or lacks a required key, where a `list` or a shape is declared.',
  explanation: `The code that receives it counts on \`$items[0]\`, or on that key. The rule follows arrays
    that are written out in the function, directly or through a variable, to an argument, a result or a
    property, and it checks default values. It does not compare the types of the values. Unless the rule
    is named, it checks a method's arguments only where the receiver is \`$this\`, one of its properties,
    a parameter or a new object.`,
  knownAs: [
    'argument.type',
    'return.type',
    'assign.propertyType',
    'property.defaultValue',
    'parameter.defaultValue',
    'InvalidArgument',
    'InvalidReturnStatement',
    'InvalidPropertyAssignmentValue',
    'InvalidParamDefault',
  ],
  check(context) {
    const { types, report } = context;
    const isWrittenOut = writtenArraysOf(context);
    const check = (value: Expression | null, declared: () => Type | undefined) => {
      const type = value && isWrittenOut(value) && declared();
      if (!value || !type || !demandsStructure(type)) return;
      const defect = defectOf(types.system, type, types.of(value));
      if (!defect || mayBeFilledUnseen(context, value)) return;
      report(value, `This array ${defect}, but ${describeType(type)} is declared.`);
    };
    const checkArguments = (call: CallNode) => {
      for (const argument of argumentListOf(call)?.items ?? []) {
        if (!argument.isSpread) check(argument.value, () => parameterType(context, call, argument));
      }
    };
    // Defaults are many, and a type that they must fit is nearly always declared beside them.
    const defaults: Handlers = {
      parameter: (node) => check(node.default, () => declaredParameterType(context, node)),
      property: (node) => check(node.default, () => propertyType(context, node, node.name)),
    };
    return {
      ...(MENTIONS_STRUCTURE.test(context.file.text) ? defaults : {}),
      call: checkArguments,
      methodCall: checkArguments,
      staticCall: checkArguments,
      new: checkArguments,
      return: (node) => check(node.value, () => signatureAround(context, node)?.returnType),
      assignment({ operator, target, value }) {
        if (operator === '=') check(value, () => assignedType(context, target));
      },
    };
  },
});

/** Asking for a type walks the function, so only what may be an array literal is asked about. */
function writtenArraysOf({ file }: FileAnalysis): (value: Expression) => boolean {
  const scopesByName = new Map<string, Set<Node | undefined>>();
  for (const node of file.nodesOf('assignment')) {
    if (node.value.kind !== 'array' || node.target.kind !== 'variable') continue;
    const { name } = node.target;
    scopesByName.set(name, (scopesByName.get(name) ?? new Set()).add(enclosingFunction(node)));
  }
  return (value) =>
    value.kind === 'array' ||
    (value.kind === 'variable' && !!scopesByName.get(value.name)?.has(enclosingFunction(value)));
}

/** By `include`, or by an unknown function that takes the variable, or an entry, by reference. */
function mayBeFilledUnseen({ types }: FileAnalysis, value: Expression): boolean {
  if (value.kind !== 'variable') return false;
  const owner = ownerOfVariable(value);
  const goesToUnknown = ({ parent }: Node): boolean => {
    if (parent?.kind === 'indexFetch') return goesToUnknown(parent);
    if (parent?.kind !== 'argument') return false;
    const call = enclosing(parent, 'call', 'methodCall', 'staticCall', 'new');
    const reach = call && types.reachOf(call);
    return !reach?.isComplete || parametersFor(types, reach, parent).length === 0;
  };
  return (
    !!hiddenReadIn(owner, value.name) || readsOfVariable(owner, value.name).some(goesToUnknown)
  );
}
