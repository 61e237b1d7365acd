/** YAML as Symfony's parser, and so Drupal's, reads it. */
import type { Pair, ParsedNode, Scalar, YAMLError, YAMLMap } from 'yaml';
import { type SourceText, toBytes } from '#syntax';
import type { ConfigEntry, ConfigNode, ConfigScalar } from './config-tree.ts';
import { DecodedText } from './decoded-text.ts';
import { FormatError, type InvalidFile, treeOrInvalid } from './invalid-file.ts';
import { yamlLibrary } from './libraries.cjs';

/** Aliases of aliases multiply, so a file of ten lines could otherwise stand for gigabytes. */
const MOST_REPEATED_NODES = 1_000_000;

/**
 * An alias gives the very node of its anchor, so its range is the anchor's: an edit there changes
 * every place that uses it. An empty file is a `null` scalar.
 */
export function parseYaml(file: SourceText): ConfigNode | InvalidFile {
  return treeOrInvalid(file, 'YAML', () => {
    const source = new DecodedText(file.text);
    // For Symfony, a lone CR ends a line.
    const text = source.text.replace(/\r(?!\n)/g, '\n');
    const options = { uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;
    const { contents, errors } = yamlLibrary().parseDocument(text, options);
    const error = errors.find((candidate) => !isUnquotedParameter(candidate, text));
    if (error) throw new FormatError(causeOf(error), source.byteOffset(error.pos[0]));
    return new TreeBuilder(source).nodeOf(contents, 0);
  });
}

/** `dir: %kernel.project_dir%` is against YAML's specification, but older Symfony accepts it. */
function isUnquotedParameter({ code, pos }: YAMLError, text: string): boolean {
  return code === 'BAD_SCALAR_START' && text[pos[0]] === '%';
}

function causeOf({ code, message }: YAMLError): string {
  if (code === 'MULTIPLE_DOCS') return 'it holds more than one document';
  return code === 'RESOURCE_EXHAUSTION' ? 'it is nested too deeply' : toBytes(message);
}

class TreeBuilder {
  private readonly yaml = yamlLibrary();
  /** `size` counts the nodes below the anchor, with its own aliases expanded. */
  private readonly anchors = new Map<string, { node: ConfigNode; size: number }>();
  private writtenNodes = 0;
  private repeatedNodes = 0;

  constructor(private readonly source: DecodedText) {}

  /** `position` is where a value that is left out would be. */
  nodeOf(parsed: ParsedNode | null, position: number): ConfigNode {
    if (!parsed) return { ...this.source.byteRange(position, position), ...NULL };
    if (this.yaml.isAlias(parsed)) return this.anchored(parsed.source, parsed.range[0]);
    const countBefore = this.writtenNodes++ + this.repeatedNodes;
    const node = this.convert(parsed);
    if (parsed.tag) node.tag = toBytes(parsed.tag);
    const size = this.writtenNodes + this.repeatedNodes - countBefore;
    if (parsed.anchor) this.anchors.set(parsed.anchor, { node, size });
    return node;
  }

  private anchored(name: string, position: number): ConfigNode {
    const anchor = this.anchors.get(name);
    if (!anchor) this.fail(`no anchor is complete before the alias *${toBytes(name)}`, position);
    this.repeatedNodes += anchor.size;
    if (this.repeatedNodes > MOST_REPEATED_NODES)
      this.fail('its aliases repeat too much', position);
    return anchor.node;
  }

  private convert(parsed: ParsedNode): ConfigNode {
    const [start, end] = parsed.range;
    const range = this.source.byteRange(start, end);
    if (this.yaml.isMap(parsed))
      return { ...range, kind: 'map', entries: this.entriesOf(parsed), isInline: !!parsed.flow };
    if (!this.yaml.isSeq(parsed)) return { ...range, ...scalarOf(parsed as Scalar.Parsed) };
    const items = parsed.items.map((item) =>
      // The library leaves bare pairs in the lists that `!!omap` and `!!pairs` mark.
      this.yaml.isPair(item) ? this.fail('Symfony has no such tag', start) : this.nodeOf(item, end),
    );
    const itemRanges = parsed.items.map(({ range: [from, to] }) => this.source.byteRange(from, to));
    return { ...range, kind: 'list', items, itemRanges, isInline: !!parsed.flow };
  }

  private entriesOf(map: YAMLMap.Parsed): ConfigEntry[] {
    const written = map.items.map((pair) => this.entryOf(pair, map.range[0]));
    const own = written.filter((entry) => !isMerge(entry));
    if (own.length === written.length) return own;
    const keys = new Set(own.map(({ key }) => key?.value));
    const merged = written
      .filter(isMerge)
      .flatMap(({ value }) => (value.kind === 'list' ? value.items : value))
      .flatMap((node) =>
        node.kind === 'map' ? node.entries : this.fail('only a map can be merged', map.range[0]),
      )
      // The map's own keys win, and then those of the first map that is merged.
      .filter(({ key }) => !keys.has(key?.value) && keys.add(key?.value));
    return [...merged, ...own];
  }

  private entryOf(pair: Pair<ParsedNode | null, ParsedNode | null>, mapStart: number): ConfigEntry {
    const [start, end] = pair.key?.range ?? [mapStart, mapStart];
    const key = this.nodeOf(pair.key, start);
    if (key.kind !== 'scalar') this.fail('a key must be a string or a number', start);
    return { key, value: this.nodeOf(pair.value, end) };
  }

  private fail(cause: string, position: number): never {
    throw new FormatError(cause, this.source.byteOffset(position));
  }
}

const NULL = { kind: 'scalar', value: null } as const;

function isMerge({ key }: ConfigEntry): boolean {
  return key?.value === '<<' && !key.quote;
}

function scalarOf({ value, source, type }: Scalar.Parsed): Omit<ConfigScalar, 'start' | 'end'> {
  if (value === null) return NULL;
  if (typeof value === 'number' || typeof value === 'boolean') return { kind: 'scalar', value };
  // What `!!binary` or `!!timestamp` makes an object of stays as it is written.
  const scalar = { kind: 'scalar', value: toBytes(source) } as const;
  if (type === 'QUOTE_DOUBLE') return { ...scalar, quote: '"' };
  return type === 'QUOTE_SINGLE' ? { ...scalar, quote: "'" } : scalar;
}
