import type { Attribute, AttributeGroup, Modifier, Preamble } from '../nodes.ts';
import { parseArguments } from './access.ts';
import type { Cursor } from './cursor.ts';
import { parseClassName } from './names.ts';

const VISIBILITIES = ['public', 'protected', 'private'];

export const NO_MODIFIERS: ReadonlySet<string> = new Set();
export const CLOSURE_MODIFIERS: ReadonlySet<string> = new Set(['static']);
export const CLASS_MODIFIERS: ReadonlySet<string> = new Set(['abstract', 'final', 'readonly']);
export const PARAMETER_MODIFIERS: ReadonlySet<string> = new Set([
  ...VISIBILITIES,
  'readonly',
  'final',
]);
export const MEMBER_MODIFIERS: ReadonlySet<string> = new Set([
  ...VISIBILITIES,
  ...CLASS_MODIFIERS,
  'static',
  'var',
]);

/** Attributes and modifiers. As in PHP, the last docblock among them counts. */
export function parsePreamble(cursor: Cursor, allowed: ReadonlySet<string>): Preamble {
  let doc = cursor.doc;
  const attributeGroups: AttributeGroup[] = [];
  const modifiers: Modifier[] = [];
  while (cursor.at('#[')) {
    attributeGroups.push(parseAttributeGroup(cursor));
    doc = cursor.doc ?? doc;
  }
  while (allowed.has(cursor.kind)) {
    modifiers.push(parseModifier(cursor));
    doc = cursor.doc ?? doc;
  }
  return { doc, attributeGroups, modifiers };
}

export function parseModifier(cursor: Cursor): Modifier {
  const start = cursor.start;
  const word = cursor.kind;
  cursor.advance();
  const limitsWrites =
    cursor.at('(') &&
    VISIBILITIES.includes(word) &&
    cursor.atSoftKeyword('set', 1) &&
    cursor.peek(2) === ')';
  if (limitsWrites) cursor.moveTo(cursor.index + 3);
  const name = (limitsWrites ? `${word}(set)` : word) as Modifier['name'];
  return { kind: 'modifier', start, end: cursor.end, name };
}

function parseAttributeGroup(cursor: Cursor): AttributeGroup {
  const start = cursor.start;
  cursor.expect('#[');
  if (cursor.at(']')) cursor.fail('a name');
  const attributes = cursor.listUntil(']', parseAttribute);
  return { kind: 'attributeGroup', start, end: cursor.end, attributes };
}

function parseAttribute(cursor: Cursor): Attribute {
  const name = parseClassName(cursor);
  const list = cursor.at('(') ? parseArguments(cursor) : null;
  return { kind: 'attribute', start: name.start, end: cursor.end, name, arguments: list };
}
