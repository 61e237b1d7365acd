/** Parses the value of each tag that holds a type: the `int $id` of `@param int $id`. */
import type { Range } from '../nodes.ts';
import type { DocScanner } from './doc-scanner.ts';
import type { DocName, DocParameter, DocTemplate, DocType } from './type-nodes.ts';
import {
  parseDocName,
  parseDocParameter,
  parseDocType,
  parseSignatureTemplates,
  parseTemplate,
  VARIABLE,
  WORD,
} from './type-parser.ts';

/** The range includes the `$`, and the name does not. */
export interface DocVariable extends Range {
  name: string;
}

export type TagValue =
  /** `@param`, `@var`, `@property` and the like. The type or the variable may be missing. */
  | { kind: 'variable'; type: DocType | null; variable: DocVariable | null; isVariadic: boolean }
  /** `@return`, `@throws`, `@extends`, `@mixin` and the like. */
  | { kind: 'type'; type: DocType }
  | { kind: 'template'; template: DocTemplate }
  | {
      kind: 'method';
      name: string;
      isStatic: boolean;
      templates: DocTemplate[];
      parameters: DocParameter[];
      returnType: DocType | null;
    }
  /** `@phpstan-assert` and the like. The subject is `$value`, `$this->name` or `$this->name()`. */
  | { kind: 'assertion'; type: DocType; subject: string; isNegated: boolean; isEquality: boolean }
  | { kind: 'alias'; name: string; type: DocType }
  | { kind: 'aliasImport'; name: string; from: DocName; alias: string | null };

type ValueParser = (scanner: DocScanner) => TagValue;

const TAGS_BY_PARSER: [ValueParser, string][] = [
  [parseNamedValue, 'param param-out param-closure-this property property-read property-write'],
  [parseVarValue, 'var'],
  [parseTypeValue, 'return throws mixin self-out this-out if-this-is yield'],
  [parseTypeValue, 'extends implements use template-extends template-implements template-use'],
  [parseTypeValue, 'require-extends require-implements inheritors sealed'],
  [parseTemplateValue, 'template template-covariant template-contravariant'],
  [parseAssertion, 'assert assert-if-true assert-if-false'],
  [parseMethodValue, 'method'],
  [parseAlias, 'type'],
  [parseAliasImport, 'import-type'],
];

/** The parsers by the tag's name, without any `psalm-` or `phpstan-`. */
export const VALUE_PARSERS: ReadonlyMap<string, ValueParser> = new Map(
  TAGS_BY_PARSER.flatMap(([parser, names]) => names.split(' ').map((name) => [name, parser])),
);

/**
 * Tags that have a value only after `psalm-` or `phpstan-`. A plain `@type` or `@sealed` is left as
 * text.
 */
export const PREFIX_ONLY = /^(?:type|import-type|assert.*|sealed|inheritors|yield|require-.*)$/;

function parseNamedValue(scanner: DocScanner): TagValue {
  return parseVariableValue(scanner, true);
}

/** `@var` needs no name, so a variable on its next line starts the description. */
function parseVarValue(scanner: DocScanner): TagValue {
  return parseVariableValue(scanner, false);
}

function parseVariableValue(scanner: DocScanner, acrossLines: boolean): TagValue {
  const isUntyped = scanner.sees(/&|\.\.\.|\$(?!this\b)|\$this[ \t]+[\\A-Z]/y);
  const type = isUntyped ? null : parseWholeType(scanner);
  const marks = scanner.accept(
    /(?:&[ \t]*)?(?:\.\.\.[ \t]*)?(?=\$[a-zA-Z_\x80-\xff])/y,
    acrossLines,
  );
  const text = scanner.accept(VARIABLE, acrossLines);
  // `@param string $options['host']` and `@var Price $basket->total` describe a part of the variable.
  if (
    text &&
    type &&
    /^[[-]/.test(scanner.next ?? '') &&
    scanner.accept(/(?:\[[^\]\r\n]+\]|->\w+)+/y)
  )
    return { kind: 'type', type };
  const end = scanner.offset;
  const variable = text ? { start: end - text.length, end, name: text.slice(1) } : null;
  return { kind: 'variable', type, variable, isVariadic: marks?.includes('...') ?? false };
}

function parseTypeValue(scanner: DocScanner): TagValue {
  return { kind: 'type', type: parseWholeType(scanner) };
}

/**
 * Parses a type, and fails if more text is attached to it: `int/string` must not be read as `int`.
 */
function parseWholeType(scanner: DocScanner): DocType {
  const type = parseDocType(scanner);
  if (scanner.next !== undefined && !/[\s$&.,;:<]/.test(scanner.next))
    scanner.fail('the end of the type');
  return type;
}

function parseTemplateValue(scanner: DocScanner): TagValue {
  return { kind: 'template', template: parseTemplate(scanner) };
}

function parseAssertion(scanner: DocScanner): TagValue {
  const isNegated = scanner.accept('!') !== undefined;
  const isEquality = scanner.accept('=') !== undefined;
  const type = parseDocType(scanner);
  const subject = scanner.expect(/\$[\w\x80-\xff]+(?:->[\w\x80-\xff]+(?:\(\))?)*/y, 'a variable');
  return { kind: 'assertion', type, subject, isNegated, isEquality };
}

function parseMethodValue(scanner: DocScanner): TagValue {
  scanner.skipSpace();
  const start = scanner.offset;
  let isStatic = scanner.accept(/static(?=[ \t]+[^|\s])/y) !== undefined;
  const head =
    scanner.attempt(() => parseMethodHead(scanner, parseDocType(scanner))) ??
    scanner.attempt(() => parseMethodHead(scanner, null)) ??
    parseBareMethodHead(scanner);
  const { name, templates } = head;
  let { returnType } = head;
  const parameters = scanner.sees('(')
    ? scanner.list('(', ')', () => parseDocParameter(scanner))
    : [];
  if (!returnType && scanner.accept(':')) returnType = parseDocType(scanner);
  // With no other type, as in `@method static make()`, `static` is the return type.
  if (isStatic && !returnType) {
    isStatic = false;
    returnType = { kind: 'name', start, end: start + 'static'.length, text: 'static' };
  }
  return { kind: 'method', name, isStatic, templates, parameters, returnType };
}

interface MethodHead {
  returnType: DocType | null;
  name: string;
  templates: DocTemplate[];
}

/** Parses the name and any templates of a `@method`, up to the `(` of its parameters. */
function parseMethodHead(scanner: DocScanner, returnType: DocType | null): MethodHead {
  const name = scanner.expect(WORD, "a method's name");
  return { returnType, name, templates: parseSignatureTemplates(scanner) };
}

/** `@method int count`, with no parentheses. */
function parseBareMethodHead(scanner: DocScanner): MethodHead {
  const returnType = parseDocType(scanner);
  return { returnType, name: scanner.expect(WORD, "a method's name"), templates: [] };
}

function parseAlias(scanner: DocScanner): TagValue {
  const name = scanner.expect(WORD, "an alias's name");
  scanner.accept('=', true);
  scanner.skipSpace(true);
  return { kind: 'alias', name, type: parseWholeType(scanner) };
}

function parseAliasImport(scanner: DocScanner): TagValue {
  const name = scanner.expect(WORD, "an alias's name");
  scanner.expect('from');
  const from = parseDocName(scanner);
  const alias = scanner.accept(/as\b/y) ? scanner.expect(WORD, 'a name') : null;
  return { kind: 'aliasImport', name, from, alias };
}

/** Every type that a tag holds. */
export function typesOfTag(value: TagValue | null): DocType[] {
  if (!value) return [];
  if (value.kind === 'aliasImport') return [value.from];
  if (value.kind === 'template') return templateTypes(value.template);
  if (value.kind !== 'method') return value.type ? [value.type] : [];
  const signature = [value.returnType, ...value.parameters.map(({ type }) => type)];
  return [...signature.flatMap((type) => type ?? []), ...value.templates.flatMap(templateTypes)];
}

function templateTypes(template: DocTemplate): DocType[] {
  return [template.bound, template.default].flatMap((type) => type ?? []);
}
