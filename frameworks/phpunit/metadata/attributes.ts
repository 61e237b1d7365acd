/** PHPUnit's attributes as plain data, whether a declaration has them already or is to get them. */
import type { AttributeSummary, Value } from '#symbols';
import { foldCase, namespaceOf, sameName, shortName, withoutLeadingSeparator } from '#syntax';
import { PHPUNIT_NAMESPACE } from '../classes.ts';

export const ATTRIBUTE_NAMESPACE = `${PHPUNIT_NAMESPACE}\\Attributes`;

export interface MetadataAttribute {
  /** Without the namespace: `DataProvider`. */
  name: string;
  /** By position, since PHPUnit does not promise to keep the names of its parameters. */
  values: Value[];
}

/** The attribute for each size. PHPUnit keeps a test's size as a group of that name. */
export const SIZES: ReadonlyMap<string, string> = new Map([
  ['small', 'Small'],
  ['medium', 'Medium'],
  ['large', 'Large'],
]);

const REPEATABLE =
  /^(?:Covers(?!Nothing)|Uses|DataProvider|Depends|Exclude|Group|Ticket|TestWith|Requires(?:Function|Method|PhpExtension|Setting))/;
const CASE_SENSITIVE = /^(?:Group|Ticket|TestDox|TestWith)/;

/** A plain string stands for a string value. */
export function attribute(name: string, ...values: (string | Value)[]): MetadataAttribute {
  return {
    name,
    values: values.map((value) => (typeof value === 'string' ? { kind: 'string', value } : value)),
  };
}

/** `Name::class` */
export function classValue(name: string): Value {
  return { kind: 'className', name };
}

/** The short name of one of PHPUnit's attribute classes. Nothing for any other class. */
export function phpunitAttributeName(className: string): string | undefined {
  return sameName(namespaceOf(className), ATTRIBUTE_NAMESPACE) ? shortName(className) : undefined;
}

export function phpunitAttributesIn(attributes: readonly AttributeSummary[]): MetadataAttribute[] {
  return attributes.flatMap((each) => {
    const name = phpunitAttributeName(each.name);
    return name ? { name, values: each.arguments.map(({ value }) => value) } : [];
  });
}

export function isRepeatable({ name }: MetadataAttribute): boolean {
  return REPEATABLE.test(name);
}

/** Whether two attributes say the same, as `RequiresPhp('>=8.1')` and `RequiresPhp('>= 8.1.0')` do. */
export function isSameAttribute(first: MetadataAttribute, second: MetadataAttribute): boolean {
  return kindOf(first) === kindOf(second) && valuesTextOf(first) === valuesTextOf(second);
}

/** Before `CoversTrait` came, `CoversClass` named traits too. */
function kindOf({ name }: MetadataAttribute): string {
  return name.replace(/Trait$/, 'Class');
}

function valuesTextOf({ name, values }: MetadataAttribute): string {
  if (CASE_SENSITIVE.test(name)) return JSON.stringify(values);
  const texts = values.map((value) => {
    if (value.kind === 'className') return withoutLeadingSeparator(value.name);
    if (value.kind !== 'string') return JSON.stringify(value);
    if (!/^[<>=!]/.test(value.value)) return withoutLeadingSeparator(value.value);
    return value.value.replace(/ |(?:\.0)+$/g, '');
  });
  return foldCase(texts.join('\n'));
}
