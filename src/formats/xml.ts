/**
 * XML with positions. Nothing is fetched, and only XML's own five entities and numeric references
 * are expanded: a file that uses one from its DOCTYPE is invalid here.
 */
import type * as Library from '@rgrove/parse-xml';
import { type Range, type SourceText, toBytes } from '#syntax';
import { DecodedText } from './decoded-text.ts';
import { FormatError, type InvalidFile, treeOrInvalid } from './invalid-file.ts';
import { xmlLibrary } from './libraries.cjs';

/** From its `<` to the end of its closing tag. Offsets count bytes, and strings are UTF-8 bytes. */
export interface XmlElement extends Range {
  kind: 'element';
  /** As written, such as `doctrine:mapping`. */
  name: string;
  /** Without the namespace's prefix, which each file chooses for itself: `mapping`. */
  localName: string;
  attributes: ReadonlyMap<string, XmlAttribute>;
  children: XmlElement[];
  /** The text and CDATA directly inside it, without comments and not trimmed. */
  text: string;
  /** Between its tags. Empty, at the element's end, for `<mapping/>`. */
  contentRange: Range;
}

/** From its name to its closing quote. */
export interface XmlAttribute extends Range {
  value: string;
  /** Between the quotes. */
  valueRange: Range;
}

/** Gives the root element. */
export function parseXml(file: SourceText): XmlElement | InvalidFile {
  return treeOrInvalid(file, 'XML', () => {
    const source = new DecodedText(file.text);
    return elementOf(rootOf(source), source);
  });
}

/** An element and all below it, in the file's order. With `localName`, only those of that name. */
export function elementsIn(root: XmlElement, localName?: string): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (element: XmlElement): void => {
    if (localName === undefined || element.localName === localName) found.push(element);
    element.children.forEach(visit);
  };
  visit(root);
  return found;
}

function rootOf(source: DecodedText): Library.XmlElement {
  const library = xmlLibrary();
  try {
    return library.parseXml(source.text, { includeOffsets: true }).root as Library.XmlElement;
  } catch (error) {
    if (!(error instanceof library.XmlError)) throw error;
    // The library adds the position and an excerpt to its message, and counts in code points.
    const cause = error.message.replace(/ \(line \d+, column \d+\)\n.*/s, '');
    const index = [...source.text].slice(0, error.pos).join('').length;
    throw new FormatError(toBytes(cause), source.byteOffset(index));
  }
}

function elementOf(parsed: Library.XmlElement, source: DecodedText): XmlElement {
  const library = xmlLibrary();
  const { start, end, children } = parsed;
  const { attributes, tagEnd } = startTagOf(parsed, source);
  const contentEnd = tagEnd === end ? end : source.text.lastIndexOf('<', end - 1);
  const name = toBytes(parsed.name);
  const texts = children.filter((child) => child instanceof library.XmlText);
  return {
    ...source.byteRange(start, end),
    kind: 'element',
    name,
    localName: name.slice(name.indexOf(':') + 1),
    attributes,
    children: children
      .filter((child) => child instanceof library.XmlElement)
      .map((child) => elementOf(child, source)),
    text: toBytes(texts.map(({ text }) => text).join('')),
    contentRange: source.byteRange(tagEnd, contentEnd),
  };
}

/**
 * The library has no positions for attributes. It has checked the tag, though, and keeps their
 * order, so each is the next `name = "value"` in the text.
 */
function startTagOf(parsed: Library.XmlElement, source: DecodedText) {
  const { text } = source;
  const attributes = new Map<string, XmlAttribute>();
  let position = parsed.start + '<'.length + parsed.name.length;
  for (const [name, value] of Object.entries(parsed.attributes)) {
    const start = text.indexOf(name, position);
    let opening = start + name.length;
    while (text[opening] !== '"' && text[opening] !== "'") opening++;
    const closing = text.indexOf(text.charAt(opening), opening + 1);
    position = closing + 1;
    attributes.set(toBytes(name), {
      ...source.byteRange(start, position),
      value: toBytes(value),
      valueRange: source.byteRange(opening + 1, closing),
    });
  }
  return { attributes, tagEnd: text.indexOf('>', position) + 1 };
}
