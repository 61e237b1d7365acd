/** Finds the tags that embed a block: `<bs:acme-hero …>` and `<block name="acme/hero" …>`. */
import type { WrittenName } from '../typos/suggestions.ts';
import { blankOut, tokenFrom } from './scanning.ts';
import { CODE_MARK } from './template.ts';

export interface BlockTag {
  /** The block's name, as `acme/hero` in both forms. */
  block: WrittenName;
  /** Whether it is written `<bs:…>`. */
  isShortForm: boolean;
  attributes: WrittenName[];
}

interface Attribute extends WrittenName {
  value: WrittenName;
}

const OPENING = /<bs:[^\s/<>]+|<block(?=\s)/g;
const HTML_COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const ATTRIBUTE = /\s*([^\s=/<>"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|((?:[^\s/>]|\/(?!>))*)))?/dy;
const CLOSING = /\s*\/?>/y;

/** A tag or an attribute whose name is computed, as in `<bs:acme-{{ kind }}>`, is left out. */
export function blockTagsIn(markup: string): BlockTag[] {
  const text = blankOut(markup, HTML_COMMENT);
  const tags: BlockTag[] = [];
  for (let opening = tokenFrom(text, 0, OPENING); opening; ) {
    const { attributes, end } = attributesFrom(text, opening.end);
    const isShortForm = opening.text !== '<block';
    const nameAttribute = isShortForm ? undefined : attributes.find(({ name }) => name === 'name');
    const short = { ...opening, name: opening.text.slice('<bs:'.length).replace('-', '/') };
    const block = isShortForm ? short : nameAttribute?.value;
    const rest = attributes.filter((each) => each !== nameAttribute && isLiteralName(each));
    if (block && isLiteralName(block)) tags.push({ block, isShortForm, attributes: rest });
    opening = tokenFrom(text, end, OPENING);
  }
  return tags;
}

function isLiteralName({ name }: WrittenName): boolean {
  return !name.includes(CODE_MARK) && /^[a-z_][\w/-]*$/i.test(name);
}

/** A tag that never closes gets no attributes, since what follows it may be ordinary text. */
function attributesFrom(text: string, offset: number): { attributes: Attribute[]; end: number } {
  const attributes: Attribute[] = [];
  let end = offset;
  for (let match = matchAt(ATTRIBUTE, text, end); match; match = matchAt(ATTRIBUTE, text, end)) {
    end += match[0].length;
    const [, name = [end, end], ...values] = match.indices ?? [];
    const value = values.find(Boolean) ?? [end, end];
    attributes.push({ ...nameAt(text, name), value: nameAt(text, value) });
  }
  return { attributes: matchAt(CLOSING, text, end) ? attributes : [], end };
}

function nameAt(text: string, [start, end]: [number, number]): WrittenName {
  return { start, end, name: text.slice(start, end).trim() };
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
