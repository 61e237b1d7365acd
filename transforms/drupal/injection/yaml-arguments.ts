/** Adds to a service's `arguments` by inserting text, so that comments and layout stay. */
import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import { type Edit, editOf, type Refusal, refuse } from '#editing';
import type { SourceText } from '#syntax';
import { asList, asMap, dataOf, parseYaml } from '../../../rules/drupal/site/yaml.ts';

interface Insertion {
  start: number;
  end?: number;
  text: string;
}

export function addServiceArgument(
  file: SourceText,
  id: string,
  index: number,
  value: string,
): Edit[] | Refusal {
  const document = parseYaml(file.text);
  const entry = document.getIn(['services', id], true) as ParsedNode | undefined;
  const insertions = entry ? intoEntry(file, entry, index, value) : [];
  const expected = dataOf(document);
  const services = asMap(asMap(expected).services);
  const added = (list: unknown) => asList(list).toSpliced(index, 0, value);
  services[id] = Array.isArray(services[id])
    ? added(services[id])
    : { ...asMap(services[id]), arguments: added(asMap(services[id]).arguments) };
  // Reading the result back catches anchors that other entries share, and any unusual layout.
  const result = parseYaml(withInsertions(file.text, insertions));
  if (result.errors.length > 0 || !isDeepStrictEqual(dataOf(result), expected))
    return refuse(`the entry "${id}" in ${file.path} cannot be changed by itself`);
  return insertions.map(({ start, end = start, text }) => editOf(file, { start, end }, text));
}

function withInsertions(text: string, insertions: Insertion[]): string {
  return insertions.reduceRight(
    (whole, { start, end = start, text }) => whole.slice(0, start) + text + whole.slice(end),
    text,
  );
}

function intoEntry(file: SourceText, entry: ParsedNode, index: number, value: string): Insertion[] {
  const list = isMap(entry) ? entry.get('arguments', true) : entry;
  if (isSeq(list)) return intoList(file, list as YAMLSeq.Parsed, index, value);
  const pair = `arguments: ['${value}']`;
  if (isMap(entry)) return list ? [] : intoMap(file, entry, pair);
  const [start, end] = entry.range;
  const line = newLine(file, start) + file.indentUnit + pair;
  return [
    { start: file.skipBlanksBack(start), end, text: '' },
    { start: file.lineEnd(end), text: line },
  ];
}

/** Below `class` or `parent`, where a person would put it. */
function intoMap(file: SourceText, map: YAMLMap.Parsed, pair: string): Insertion[] {
  const previous = map.items.findLast(
    ({ key }) => isScalar(key) && (key.value === 'class' || key.value === 'parent'),
  )?.value;
  const [start] = map.range;
  if (map.flow) {
    if (previous) return [{ start: previous.range[1], text: `, ${pair}` }];
    return [{ start: start + 1, text: map.items.length > 0 ? ` ${pair},` : ` ${pair} ` }];
  }
  if (!previous) return [{ start, text: pair + newLine(file, start) }];
  return [{ start: file.lineEnd(previous.range[1]), text: newLine(file, start) + pair }];
}

function intoList(
  file: SourceText,
  list: YAMLSeq.Parsed,
  index: number,
  value: string,
): Insertion[] {
  const usesDoubleQuotes = list.items.some(
    (item) => isScalar(item) && item.type === 'QUOTE_DOUBLE',
  );
  const item = usesDoubleQuotes ? JSON.stringify(value) : `'${value}'`;
  const previous = list.items[index - 1];
  const [start] = list.range;
  if (!list.flow) {
    if (!previous) return [{ start, text: `- ${item}${newLine(file, start)}` }];
    // A nested block ends after its line break.
    const end = file.lineEnd(file.text.slice(0, previous.range[1]).trimEnd().length);
    return [{ start: end, text: `${newLine(file, start)}- ${item}` }];
  }
  if (!previous) return [{ start: start + 1, text: list.items.length > 0 ? `${item}, ` : item }];
  const [from, to] = previous.range;
  if (!file.startsLine(from)) return [{ start: to, text: `, ${item}` }];
  const line = newLine(file, from) + item;
  const rest = /^[ \t]*(,?)[ \t]*(?:#.*)?$/.exec(file.textOf({ start: to, end: file.lineEnd(to) }));
  if (!rest) return [{ start: to, text: `,${line}` }];
  if (rest[1]) return [{ start: file.lineEnd(to), text: `${line},` }];
  return [
    { start: to, text: ',' },
    { start: file.lineEnd(to), text: line },
  ];
}

function newLine(file: SourceText, offset: number): string {
  return file.lineEndingAt(offset) + file.indentationAt(offset);
}
