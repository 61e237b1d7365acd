/** Walks the types inside a type. The "parts" of `array<string, User>` are `string` and `User`. */
import type { Shape, Signature, Type } from './type.ts';
import { mapUnion } from './union.ts';

type Change = (type: Type) => Type;

/** A type with a function applied to each of its direct parts. It may be the same object if none changes. */
export function mapParts(type: Type, change: Change): Type {
  switch (type.kind) {
    case 'union':
      return mapUnion(type, change);
    case 'intersection':
      return { ...type, types: type.types.map(change) };
    case 'classString':
      return { ...type, object: change(type.object) };
    case 'iterable':
      return { ...type, key: change(type.key), value: change(type.value) };
    case 'array': {
      const [key, value] = [change(type.key), change(type.value)];
      const isSame = key === type.key && value === type.value && !type.shape;
      return isSame ? type : { ...type, key, value, shape: mapShape(type.shape, change) };
    }
    case 'anyObject':
      return type.shape ? { ...type, shape: mapShape(type.shape, change) } : type;
    case 'callable':
      return type.signature ? { ...type, signature: mapSignature(type.signature, change) } : type;
    case 'object': {
      if (type.arguments.length === 0 && !type.signature) return type;
      const signature = type.signature && mapSignature(type.signature, change);
      return { ...type, arguments: type.arguments.map(change), signature };
    }
    case 'conditional':
      return {
        ...type,
        subject: typeof type.subject === 'string' ? type.subject : change(type.subject),
        target: change(type.target),
        consequent: change(type.consequent),
        alternate: change(type.alternate),
      };
    case 'projection':
      return { ...type, source: change(type.source), offset: type.offset && change(type.offset) };
    default:
      return type;
  }
}

export function mapSignature(signature: Signature, change: Change): Signature {
  const optional = (type: Type | undefined) => type && change(type);
  return {
    parameters: signature.parameters.map((parameter) => {
      const type = change(parameter.type);
      if (type === parameter.type && !parameter.outType && !parameter.closureThis) return parameter;
      return {
        ...parameter,
        type,
        outType: optional(parameter.outType),
        closureThis: optional(parameter.closureThis),
      };
    }),
    returnType: change(signature.returnType),
    templates: signature.templates,
    assertions: signature.assertions?.map((assertion) => ({
      ...assertion,
      type: change(assertion.type),
    })),
    nativeReturnType: optional(signature.nativeReturnType),
    selfOut: optional(signature.selfOut),
  };
}

function mapShape(shape: Shape | undefined, change: Change): Shape | undefined {
  return (
    shape &&
    new Map([...shape].map(([key, entry]) => [key, { ...entry, type: change(entry.type) }]))
  );
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'union':
    case 'intersection':
      return type.types;
    case 'classString':
      return [type.object];
    case 'iterable':
      return [type.key, type.value];
    case 'array':
      return [type.key, type.value, ...typesOfShape(type.shape)];
    case 'anyObject':
      return typesOfShape(type.shape);
    case 'callable':
      return typesOfSignature(type.signature);
    case 'object':
      return type.signature ? typesOfSignature(type.signature) : type.arguments;
    case 'conditional':
      return [
        ...(typeof type.subject === 'string' ? [] : [type.subject]),
        type.target,
        type.consequent,
        type.alternate,
      ];
    case 'projection':
      return type.offset ? [type.source, type.offset] : [type.source];
    default:
      return [];
  }
}

function typesOfShape(shape: Shape | undefined): Type[] {
  return shape ? [...shape.values()].map(({ type }) => type) : [];
}

function typesOfSignature(signature: Signature | undefined): Type[] {
  return signature ? [...signature.parameters.map(({ type }) => type), signature.returnType] : [];
}

/** Whether the type, or any part of it at any depth, passes the test. */
export function somePart(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => somePart(part, test));
}

const MAX_PARTS = 1000;

/**
 * Whether a type has grown too large to keep. Each `$a = [$a, $a]` doubles the size of `$a`'s type.
 */
export function isTooLarge(type: Type): boolean {
  let parts = 0;
  return somePart(type, () => ++parts > MAX_PARTS);
}
