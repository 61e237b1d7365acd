/** Writes XML in which any text stays text. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | number>;
  content: XmlElement[] | string;
}

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A parser would turn a literal tab or line break in an attribute into a space. */
const SPECIAL = /[&<>"\t\n\r]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function element(
  name: string,
  attributes: XmlElement['attributes'],
  content: XmlElement['content'] = [],
): XmlElement {
  return { name, attributes, content };
}

export function formatXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${formatElement(root, '')}`;
}

function formatElement({ name, attributes, content }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${asText(value)}"`);
  const opening = `${indent}<${name}${pairs.join('')}`;
  if (content.length === 0) return `${opening}/>\n`;
  if (typeof content === 'string') return `${opening}>${asText(content)}</${name}>\n`;
  const children = content.map((child) => formatElement(child, `${indent}  `));
  return `${opening}>\n${children.join('')}${indent}</${name}>\n`;
}

function asText(value: string | number): string {
  return String(value)
    .replace(FORBIDDEN, '\ufffd')
    .replace(SPECIAL, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
