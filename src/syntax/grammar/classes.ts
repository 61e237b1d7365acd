/** Parses classes, interfaces, traits and enums, and their members. */
import { toBytes } from '../bytes.ts';
import { qualify } from '../names.ts';
import type {
  ClassDeclaration,
  Constant,
  ConstantList,
  Member,
  Preamble,
  Property,
  PropertyList,
  TraitAlias,
  TraitPrecedence,
  TraitUse,
} from '../nodes.ts';
import { parseArguments } from './access.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import { parseHooks, parseInitializer, parseMethod } from './functions.ts';
import { parseClassName, parseDollarName, parseIdentifier, parseWord } from './names.ts';
import {
  checkMemberModifiers,
  MEMBER_MODIFIERS,
  parseModifier,
  parsePreamble,
} from './preamble.ts';
import { parseOptionalType, parseType } from './types.ts';

export function atClassKeyword(cursor: Cursor): boolean {
  if (cursor.at('class') || cursor.at('interface') || cursor.at('trait')) return true;
  return cursor.peek() === 'Identifier' && cursor.atSoftKeyword('enum');
}

export function parseClass(
  cursor: Cursor,
  start: number,
  preamble: Preamble,
  isAnonymous: boolean,
): ClassDeclaration {
  const classKind = cursor.take().toLowerCase() as ClassDeclaration['classKind'];
  const name = isAnonymous ? null : parseIdentifier(cursor);
  const fullName = name
    ? qualify(cursor.scope.namespace, name.text)
    : `class@anonymous:${toBytes(cursor.path)}#${++cursor.anonymousClasses}`;
  const list = isAnonymous && cursor.at('(') ? parseArguments(cursor) : null;
  const backingType = classKind === 'enum' && cursor.accept(':') ? parseType(cursor) : null;
  const parent = classKind === 'class' && cursor.accept('extends') ? parseClassName(cursor) : null;
  const hasInterfaces =
    classKind !== 'trait' && cursor.accept(classKind === 'interface' ? 'extends' : 'implements');
  const interfaces = hasInterfaces ? cursor.list(parseClassName) : [];
  const open = cursor.start;
  const members: Member[] = [];
  cursor.expect('{');
  while (!cursor.accept('}')) members.push(parseMember(cursor));
  const declaration: ClassDeclaration = {
    kind: 'class',
    start,
    end: cursor.end,
    ...preamble,
    classKind,
    name,
    fullName,
    arguments: list,
    backingType,
    extends: parent,
    interfaces,
    members,
    braces: { start: open, end: cursor.end },
  };
  cursor.declarations.push(declaration);
  return declaration;
}

function parseMember(cursor: Cursor): Member {
  if (cursor.at('use')) return parseTraitUse(cursor);
  const start = cursor.start;
  const preamble = parsePreamble(cursor, MEMBER_MODIFIERS);
  checkMemberModifiers(cursor, preamble.modifiers);
  if (cursor.at('function')) return parseMethod(cursor, start, preamble);
  if (cursor.at('const')) return parseConstantList(cursor, start, preamble, true);
  if (preamble.modifiers.length > 0) return parsePropertyList(cursor, start, preamble);
  if (!cursor.accept('case')) cursor.fail("a member or '}'");
  const name = parseWord(cursor);
  const value = parseInitializer(cursor);
  cursor.expectSemicolon();
  return { kind: 'enumCase', start, end: cursor.end, ...preamble, name, value };
}

export function parseConstantList(
  cursor: Cursor,
  start: number,
  preamble: Preamble,
  isMember: boolean,
): ConstantList {
  cursor.expect('const');
  const type = isMember && cursor.peek() !== '=' ? parseType(cursor) : null;
  const constants = cursor.list(() => parseConstant(cursor, isMember));
  cursor.expectSemicolon();
  return { kind: 'constantList', start, end: cursor.end, ...preamble, type, constants };
}

/**
 * A class constant may have a keyword as its name, as in `const LIST = 1`. A global one may not.
 */
export function parseConstant(cursor: Cursor, isMember: boolean): Constant {
  const name = isMember ? parseWord(cursor) : parseIdentifier(cursor);
  cursor.expect('=');
  const value = parseExpression(cursor);
  return { kind: 'constant', start: name.start, end: cursor.end, name, value };
}

function parsePropertyList(cursor: Cursor, start: number, preamble: Preamble): PropertyList {
  const type = parseOptionalType(cursor);
  const properties = cursor.list(parseProperty);
  const hasHooks = cursor.at('{') && properties.length === 1;
  const hooks = hasHooks ? parseHooks(cursor) : [];
  if (!hasHooks) cursor.expectSemicolon();
  return { kind: 'propertyList', start, end: cursor.end, ...preamble, type, properties, hooks };
}

function parseProperty(cursor: Cursor): Property {
  const name = parseDollarName(cursor);
  const value = parseInitializer(cursor);
  return { kind: 'property', start: name.start, end: cursor.end, name, default: value };
}

function parseTraitUse(cursor: Cursor): TraitUse {
  const { start, doc } = cursor;
  cursor.expect('use');
  const traits = cursor.list(parseClassName);
  const adaptations: TraitUse['adaptations'] = [];
  if (cursor.accept('{')) {
    while (!cursor.accept('}')) adaptations.push(parseAdaptation(cursor));
  } else {
    cursor.expectSemicolon();
  }
  return { kind: 'traitUse', start, end: cursor.end, doc, traits, adaptations };
}

function parseAdaptation(cursor: Cursor): TraitAlias | TraitPrecedence {
  const start = cursor.start;
  const trait = cursor.peek() === 'as' ? null : parseClassName(cursor);
  if (trait) cursor.expect('::');
  const method = parseWord(cursor);
  if (trait && cursor.accept('insteadof')) {
    const insteadOf = cursor.list(parseClassName);
    cursor.expectSemicolon();
    return { kind: 'traitPrecedence', start, end: cursor.end, trait, method, insteadOf };
  }
  cursor.expect('as');
  const hasModifier = MEMBER_MODIFIERS.has(cursor.kind) && !cursor.at('var');
  const modifier = hasModifier ? parseModifier(cursor) : null;
  const alias = modifier && cursor.atSemicolon() ? null : parseWord(cursor);
  cursor.expectSemicolon();
  return { kind: 'traitAlias', start, end: cursor.end, trait, method, modifier, alias };
}
