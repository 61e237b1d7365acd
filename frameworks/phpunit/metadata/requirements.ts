/** `@requires`, which PHPUnit finds line by line, apart from the other annotations. */
import type { Range } from '#syntax';
import {
  type Annotation,
  annotationAt,
  asAttributes,
  invalid,
  type Meaning,
} from './annotation.ts';
import { attribute, classValue } from './attributes.ts';

// A line that fits none of these up to its end, as with a remark after the version, does nothing.
const SYSTEM = /@requires[ \t]+(OS|OSFAMILY)[ \t]+(.+)$/;
const COMPARISON =
  /@requires[ \t]+(PHP|PHPUnit)[ \t]+([<>=!]{0,2})[ \t]*([\d.-]+(?:dev|(?:RC|alpha|beta)[\d.])?)$/;
const CONSTRAINT = /@requires[ \t]+(PHP|PHPUnit)[ \t]+([\d\t .|~^-]+)$/;
const SETTING = /@requires[ \t]+setting[ \t]+([^ ]+?)([ \t]*)([\w.-]+)?$/;
const SYMBOL =
  /@requires[ \t]+(function|extension)[ \t]+([^ \t<>=!]+)[ \t]*([<>=!]{0,2})[ \t]*([\d.-]+)?$/;
const MEANT_AS_REQUIREMENT =
  /(?<=^\/?[ \t*]*)@requires[ \t]+(?:php|phpunit|os|osfamily|function|extension|setting)\b.*/i;

const OPERATORS = ['<', '<=', '>', '>=', '=', '==', '!=', '<>'];
const ALTERNATIVE = /^[\^~]?[\d.]+(?:-.*)?$/;
const METHOD = /^([\w\\\x80-\xff]+)::([^:]+)$/;
const ATTRIBUTES: Record<string, string> = {
  PHP: 'RequiresPhp',
  PHPUnit: 'RequiresPhpunit',
  OS: 'RequiresOperatingSystem',
  OSFAMILY: 'RequiresOperatingSystemFamily',
};

interface Requirement {
  meaning: Meaning;
  /** Of the lines about one subject, only the last counts. */
  subject: string;
  /** It yields to any line about its subject that is not weak, even an earlier one. */
  isWeak?: boolean;
}

interface Line {
  text: string;
  start: number;
}

export function readRequirements(doc: string): Annotation[] {
  const found = linesWithTag(doc).flatMap(({ text, start }) => {
    const requirement = readLine(text);
    const range = { start: start + text.indexOf('@requires'), end: start + text.length };
    return requirement ? { ...requirement, range } : [];
  });
  return found.map((each) => {
    const rivals = found.filter(({ subject }) => subject === each.subject);
    const counts = each === (rivals.findLast(({ isWeak }) => !isWeak) ?? rivals.at(-1));
    const meaning = counts || each.meaning.kind === 'invalid' ? each.meaning : asAttributes();
    return annotationAt(doc, 'requires', each.range, meaning);
  });
}

/** The lines that look like a requirement, and that PHPUnit passes over. `base` is the docblock's offset. */
export function findUnreadRequirements(doc: string, base: number): Range[] {
  return linesWithTag(doc).flatMap(({ text, start }) => {
    const match = readLine(text) ? null : MEANT_AS_REQUIREMENT.exec(text);
    return match ? { start: base + start + match.index, end: base + start + text.length } : [];
  });
}

/** Without the blanks at their ends, and without the end of the docblock. */
function linesWithTag(doc: string): Line[] {
  if (!doc.includes('@requires')) return [];
  return [...doc.slice(0, -'*/'.length).matchAll(/[^\r\n]*[^ \t\r\n]/g)]
    .filter(([text]) => text.includes('@requires'))
    .map(({ 0: text, index }) => ({ text, start: index }));
}

function readLine(line: string): Requirement | undefined {
  return (
    readSystem(line) ??
    readComparison(line) ??
    readConstraint(line) ??
    readSetting(line) ??
    readSymbol(line)
  );
}

function readSystem(line: string): Requirement | undefined {
  const [, subject, value = ''] = SYSTEM.exec(line) ?? [];
  if (!subject) return undefined;
  return { subject, meaning: asAttributes(attribute(ATTRIBUTES[subject] as string, value)) };
}

function readComparison(line: string): Requirement | undefined {
  const [, subject, operator = '', version = ''] = COMPARISON.exec(line) ?? [];
  if (!subject) return undefined;
  return { subject, meaning: compared(ATTRIBUTES[subject] as string, [], operator, version) };
}

function readConstraint(line: string): Requirement | undefined {
  const [, subject, constraint = ''] = CONSTRAINT.exec(line) ?? [];
  if (!subject) return undefined;
  const isValid = constraint.split(/[ \t]*\|\|?[ \t]*/).every((each) => ALTERNATIVE.test(each));
  const meaning = isValid
    ? asAttributes(attribute(ATTRIBUTES[subject] as string, constraint))
    : invalid(`has the constraint "${constraint}", which PHPUnit cannot parse`);
  return { subject, meaning, isWeak: true };
}

function readSetting(line: string): Requirement | undefined {
  const [, name, gap, value] = SETTING.exec(line) ?? [];
  if (!name) return undefined;
  const meaning =
    gap && value
      ? asAttributes(attribute('RequiresSetting', name, value))
      : invalid('needs the name of a setting and a value');
  return { subject: `setting ${name}`, meaning };
}

function readSymbol(line: string): Requirement | undefined {
  const [, kind, name = '', operator = '', version] = SYMBOL.exec(line) ?? [];
  if (!kind) return undefined;
  const subject = `${kind} ${name}`;
  if (kind === 'function') {
    const [, className, method = ''] = METHOD.exec(name) ?? [];
    const required = className
      ? attribute('RequiresMethod', classValue(className), method)
      : attribute('RequiresFunction', name);
    return { subject, meaning: asAttributes(required) };
  }
  if (version && version !== '0')
    return { subject, meaning: compared('RequiresPhpExtension', [name], operator, version) };
  return { subject, meaning: asAttributes(attribute('RequiresPhpExtension', name)), isWeak: true };
}

/** A bare `8.1` means "at least 8.1" in an annotation but "8.1.*" in an attribute, so it gets its operator. */
function compared(name: string, first: string[], operator: string, version: string): Meaning {
  if (operator !== '' && !OPERATORS.includes(operator))
    return invalid(`has the operator "${operator}", which PHPUnit does not know`);
  return asAttributes(attribute(name, ...first, `${operator || '>='} ${version}`));
}
