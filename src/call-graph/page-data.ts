/** The data that `phplx graph --html` embeds in the page. */
import type { CallGraph } from './call-graph.ts';
import type { ViewOptions } from './view-options.ts';

export interface PageData extends CallGraph {
  title: string;
  /** The view options that were given on the command line. */
  view: Partial<ViewOptions>;
}

/**
 * A list of records in which each field name and each distinct value is stored once. That makes the
 * page a tenth of the size.
 */
interface Table {
  fields: string[];
  values: unknown[];
  rows: number[][];
}

export function packPageData(data: PageData): string {
  return JSON.stringify({
    ...data,
    edges: pack(data.edges),
    declarations: pack(data.declarations),
  });
}

export function unpackPageData(json: string): PageData {
  const data = JSON.parse(json);
  return { ...data, edges: unpack(data.edges), declarations: unpack(data.declarations) };
}

function pack<Row extends object>(records: Row[]): Table {
  const fields = Object.keys(records[0] ?? {});
  const indexes = new Map<string, number>();
  const values: unknown[] = [];
  const indexOf = (value: unknown) => {
    const key = JSON.stringify(value);
    if (!indexes.has(key)) indexes.set(key, values.push(value) - 1);
    return indexes.get(key) as number;
  };
  const rows = records.map((record) => fields.map((field) => indexOf(record[field as keyof Row])));
  return { fields, values, rows };
}

function unpack({ fields, values, rows }: Table): object[] {
  return rows.map((row) =>
    Object.fromEntries(row.map((index, column) => [fields[column], values[index]])),
  );
}
