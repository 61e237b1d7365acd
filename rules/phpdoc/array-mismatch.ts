import { defineRule, type Handlers } from '#analysis';
import type { Expression } from '#syntax';
import { argumentListOf, type CallNode, describeType, type Type } from '#types';
import { defectOf, demandsStructure } from './arrays/defects.ts';
import {
  assignedType,
  declaredParameterType,
  parameterType,
  propertyType,
  signatureAround,
} from './arrays/expected-type.ts';
import { mayBeFilledUnseen, writtenArraysOf } from './arrays/literals.ts';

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
