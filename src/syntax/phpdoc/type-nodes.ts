/**
 * The syntax tree of a PHPDoc type, as it is written. `typeOfDoc`, in `#types`, works out what it
 * means.
 */
import type { Range } from '../nodes.ts';

/** A class, keyword, template or alias: `Disk`, `\App\Disk`, `non-empty-string`, `T`. */
export interface DocName extends Range {
  kind: 'name';
  text: string;
}

export interface DocThis extends Range {
  kind: 'this';
}

/** The `*` of `Collection<*>`. */
export interface DocWildcard extends Range {
  kind: 'wildcard';
}

export interface DocLiteral extends Range {
  kind: 'literal';
  type: 'int' | 'float' | 'string';
  value: number | string;
}

/** `Status::OPEN`, `Status::STATE_*`, or `SIG*` for global constants. */
export interface DocConstant extends Range {
  kind: 'constant';
  class: DocName | null;
  pattern: string;
}

/** `?T` and `T[]`. */
export interface DocWrapper extends Range {
  kind: 'nullable' | 'arrayOf';
  type: DocType;
}

export interface DocCompound extends Range {
  kind: 'union' | 'intersection';
  types: DocType[];
}

export interface DocGeneric extends Range {
  kind: 'generic';
  base: DocName;
  arguments: DocType[];
}

/** `array{id: int, name?: string, ...}`, and the same for `list` and `object`. */
export interface DocShape extends Range {
  kind: 'shape';
  base: DocName;
  entries: DocShapeEntry[];
  /**
   * The type arguments of `...<string, int>`. Empty for a bare `...`, and `null` if the shape has
   * no `...`.
   */
  rest: DocType[] | null;
}

export interface DocShapeEntry {
  key: string | number | null;
  isOptional: boolean;
  type: DocType;
}

export interface DocCallable extends Range {
  kind: 'callable';
  base: DocName;
  /** The `<T>` of `Closure<T>(T): T`. */
  templates: DocTemplate[];
  parameters: DocParameter[];
  returnType: DocType | null;
}

export interface DocTemplate {
  name: string;
  bound: DocType | null;
  default: DocType | null;
}

export interface DocParameter {
  type: DocType | null;
  name: string | null;
  isReference: boolean;
  isVariadic: boolean;
  isOptional: boolean;
}

/** `T[K]`. */
export interface DocOffset extends Range {
  kind: 'offset';
  type: DocType;
  offset: DocType;
}

/**
 * `($id is int ? User : null)`. If the subject is a parameter, it is given as its name with no `$`.
 */
export interface DocConditional extends Range {
  kind: 'conditional';
  subject: DocType | string;
  isNegated: boolean;
  target: DocType;
  consequent: DocType;
  alternate: DocType;
}

export type DocType =
  | DocName
  | DocThis
  | DocWildcard
  | DocLiteral
  | DocConstant
  | DocWrapper
  | DocCompound
  | DocGeneric
  | DocShape
  | DocCallable
  | DocOffset
  | DocConditional;

/** The node of one kind, as `NodeOf` is for PHP's tree: `DocTypeOf<'generic'>`. */
export type DocTypeOf<Kind extends DocType['kind']> = DocType & { kind: Kind };

export function docTypeChildren(type: DocType): DocType[] {
  switch (type.kind) {
    case 'constant':
      return type.class ? [type.class] : [];
    case 'nullable':
    case 'arrayOf':
      return [type.type];
    case 'union':
    case 'intersection':
      return type.types;
    case 'generic':
      return [type.base, ...type.arguments];
    case 'shape':
      return [type.base, ...type.entries.map((entry) => entry.type), ...(type.rest ?? [])];
    case 'callable':
      return [
        type.base,
        ...type.templates.flatMap(({ bound, default: fallback }) =>
          [bound ?? [], fallback ?? []].flat(),
        ),
        ...type.parameters.flatMap((parameter) => parameter.type ?? []),
        ...(type.returnType ? [type.returnType] : []),
      ];
    case 'offset':
      return [type.type, type.offset];
    case 'conditional': {
      const subject = typeof type.subject === 'string' ? [] : [type.subject];
      return [...subject, type.target, type.consequent, type.alternate];
    }
    default:
      return [];
  }
}

export function docNamesIn(type: DocType): DocName[] {
  return type.kind === 'name' ? [type] : docTypeChildren(type).flatMap(docNamesIn);
}
