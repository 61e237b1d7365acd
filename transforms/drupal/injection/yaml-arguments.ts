/** Adds to a service's `arguments` by inserting text, so that comments and layout stay. */
import { isDeepStrictEqual } from 'node:util';
import { type Edit, editOf, type Refusal, refuse } from '#editing';
import {
  type ConfigList,
  type ConfigMap,
  type ConfigNode,
  dataOf,
  nodeAt,
  parseYaml,
} from '#formats';
import { isRecord } from '#project';
import { type Range, SourceText } from '#syntax';

interface Insertion {
  start: number;
  /** The end of the text that it replaces, if any. */
  end?: number;
  text: string;
}

export function addServiceArgument(
  file: SourceText,
  id: string,
  index: number,
  value: string,
): Edit[] | Refusal {
  const root = parseYaml(file);
  if (root.kind === 'invalid') return refuse(root.problem);
  const entry = nodeAt(root, 'services', id);
  const insertions = entry ? intoEntry(file, entry, index, value) : [];
  // Reading the result back catches anchors that other entries share, and any unusual layout.
  const result = parseYaml(new SourceText(file.path, withInsertions(file.text, insertions)));
  const expected = dataWithArgument(root, id, index, value);
  if (result.kind === 'invalid' || !isDeepStrictEqual(dataOf(result), expected))
    return refuse(`the entry "${id}" in ${file.path} cannot be changed by itself`);
  return insertions.map(({ start, end = start, text }) => editOf(file, { start, end }, text));
}

/** What the file must hold after the edit: the new argument, and all else as it was. */
function dataWithArgument(root: ConfigNode, id: string, index: number, value: string): unknown {
  const asRecord = (data: unknown) => (isRecord(data) ? data : {});
  const added = (list: unknown) => (Array.isArray(list) ? list : []).toSpliced(index, 0, value);
  const data = asRecord(dataOf(root));
  const services = asRecord(data.services);
  const entry = services[id];
  const changed = Array.isArray(entry)
    ? added(entry)
    : { ...asRecord(entry), arguments: added(asRecord(entry).arguments) };
  return { ...data, services: { ...services, [id]: changed } };
}

function withInsertions(text: string, insertions: Insertion[]): string {
  return insertions.reduceRight(
    (whole, { start, end = start, text }) => whole.slice(0, start) + text + whole.slice(end),
    text,
  );
}

function intoEntry(file: SourceText, entry: ConfigNode, index: number, value: string): Insertion[] {
  const list = entry.kind === 'map' ? nodeAt(entry, 'arguments') : entry;
  if (list?.kind === 'list') return intoList(file, list, index, value);
  const pair = `arguments: ['${value}']`;
  if (entry.kind === 'map') return list ? [] : intoMap(file, entry, pair);
  // `Shop\Till: ~` loses its `~`, and gets a line below.
  const { start, end } = entry;
  const line = newLine(file, start) + file.indentUnit + pair;
  return [
    { start: file.skipBlanksBack(start), end, text: '' },
    { start: file.lineEnd(end), text: line },
  ];
}

/** Adds the `arguments` key below `class` or `parent`, where a person would put it. */
function intoMap(file: SourceText, map: ConfigMap, pair: string): Insertion[] {
  const { start } = map;
  // What comes from an alias or a merge is written elsewhere, before this map.
  const previous = map.entries.findLast(
    ({ key, value }) => (key?.value === 'class' || key?.value === 'parent') && value.start > start,
  )?.value;
  if (map.isInline) {
    if (previous) return [{ start: previous.end, text: `, ${pair}` }];
    return [{ start: start + 1, text: map.entries.length > 0 ? ` ${pair},` : ` ${pair} ` }];
  }
  if (!previous) return [{ start, text: pair + newLine(file, start) }];
  return [{ start: file.lineEnd(previous.end), text: newLine(file, start) + pair }];
}

function intoList(file: SourceText, list: ConfigList, index: number, value: string): Insertion[] {
  const usesDoubleQuotes = list.items.some((item) => item.kind === 'scalar' && item.quote === '"');
  const item = usesDoubleQuotes ? JSON.stringify(value) : `'${value}'`;
  const previous = list.itemRanges?.[index - 1];
  const { start } = list;
  if (list.isInline) {
    if (previous) return afterInlineItem(file, previous, item);
    return [{ start: start + 1, text: list.items.length > 0 ? `${item}, ` : item }];
  }
  if (!previous) return [{ start, text: `- ${item}${newLine(file, start)}` }];
  // The range of a nested block ends after its line break.
  const end = file.lineEnd(file.text.slice(0, previous.end).trimEnd().length);
  return [{ start: end, text: `${newLine(file, start)}- ${item}` }];
}

/** In `[…]`. Where each item has a line, the new one gets its own, below any trailing comment. */
function afterInlineItem(file: SourceText, { start, end }: Range, item: string): Insertion[] {
  if (!file.startsLine(start)) return [{ start: end, text: `, ${item}` }];
  const line = newLine(file, start) + item;
  const lineEnd = file.lineEnd(end);
  const rest = /^[ \t]*(,?)[ \t]*(?:#.*)?$/.exec(file.textOf({ start: end, end: lineEnd }));
  if (!rest) return [{ start: end, text: `,${line}` }];
  const hasComma = rest[1] === ',';
  if (hasComma) return [{ start: lineEnd, text: `${line},` }];
  return [
    { start: end, text: ',' },
    { start: lineEnd, text: line },
  ];
}

/** A line break, and the indentation of the line at this offset. */
function newLine(file: SourceText, offset: number): string {
  return file.lineEndingAt(offset) + file.indentationAt(offset);
}
