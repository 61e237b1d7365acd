import { defineRule, type Handlers } from '#analysis';
import type { Expression } from '#syntax';
import { argumentListOf, type CallNode, describeType, type Type } from '#types';
import { defectOf, hasListOrShape } from './arrays/defects.ts';
import {
  declaredParameterType,
  enclosingSignature,
  expectedArgumentType,
  expectedAssignmentType,
  ownPropertyType,
} from './arrays/expected-type.ts';
import { arrayLiteralTestFor, mayBeFilledIndirectly } from './arrays/literals.ts';

const MENTIONS_LIST_OR_SHAPE = /list<|array\{|list\{|-type |@[\w-]+\s+(?:non-empty-)?list\b/;

export const arrayMismatch = defineRule({
  id: 'phpdoc/array-mismatch',
  summary: 'An array is no list, or lacks a required key, where a `list` or a shape is declared.',
  explanation: `The code that receives the array relies on \`$items[0]\`, or on that key, being
    there. The rule looks at array literals that are passed as an argument, returned, assigned to a
    property or used as a default value, directly or through a local variable. It checks keys, and
    not the types of the values. For speed, a method's arguments are checked only where the object
    is \`$this\`, one of its properties, a parameter or a \`new\` expression; name the rule in the
    configuration or on the command line to check every call.`,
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
    const mayBeLiteral = arrayLiteralTestFor(context);
    const check = (value: Expression | null, declared: () => Type | undefined) => {
      const type = value && mayBeLiteral(value) && declared();
      if (!value || !type || !hasListOrShape(type)) return;
      const defect = defectOf(types.system, type, types.of(value));
      if (!defect || mayBeFilledIndirectly(context, value)) return;
      report(value, `This array ${defect}, but ${describeType(type)} is declared.`);
    };
    const checkArguments = (call: CallNode) => {
      for (const argument of argumentListOf(call)?.items ?? []) {
        if (!argument.isSpread)
          check(argument.value, () => expectedArgumentType(context, call, argument));
      }
    };
    // Default values are very common, and the type that they must fit is nearly always in the same
    // file. So they are checked only in a file that mentions a list, a shape or a type alias.
    const defaults: Handlers = {
      parameter: (node) => check(node.default, () => declaredParameterType(context, node)),
      property: (node) => check(node.default, () => ownPropertyType(context, node, node.name)),
    };
    return {
      ...(MENTIONS_LIST_OR_SHAPE.test(context.file.text) ? defaults : {}),
      call: checkArguments,
      methodCall: checkArguments,
      staticCall: checkArguments,
      new: checkArguments,
      return: (node) => check(node.value, () => enclosingSignature(context, node)?.returnType),
      assignment({ operator, target, value }) {
        if (operator === '=') check(value, () => expectedAssignmentType(context, target));
      },
    };
  },
});
