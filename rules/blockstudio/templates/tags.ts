/** Finds `<bs:acme-hero …>` and `<block name="acme/hero" …>`. */
import type { Mention } from '../typos/suggestions.ts';
import { blanked, CODE, tokenFrom } from './template.ts';

export interface BlockTag {
  /** As `acme/hero`, in either syntax. */
  block: Mention;
  isShort: boolean;
  attributes: Mention[];
}

interface Attribute extends Mention {
  value: Mention;
}

const OPENING = /<bs:[^\s/<>]+|<block(?=\s)/g;
const HTML_COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const ATTRIBUTE = /\s*([^\s=/<>"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|((?:[^\s/>]|\/(?!>))*)))?/dy;
const CLOSING = /\s*\/?>/y;

/** A tag whose name is worked out is left out, and so is such an attribute. */
export function tagsIn(markup: string): BlockTag[] {
  const text = blanked(markup, HTML_COMMENT);
  const tags: BlockTag[] = [];
  for (let opening = tokenFrom(text, 0, OPENING); opening; ) {
    const { attributes, end } = attributesFrom(text, opening.end);
    const isShort = opening.text !== '<block';
    const naming = isShort ? undefined : attributes.find(({ name }) => name === 'name');
    const short = { ...opening, name: opening.text.slice('<bs:'.length).replace('-', '/') };
    const block = isShort ? short : naming?.value;
    const rest = attributes.filter((each) => each !== naming && isWrittenOut(each));
    if (block && isWrittenOut(block)) tags.push({ block, isShort, attributes: rest });
    opening = tokenFrom(text, end, OPENING);
  }
  return tags;
}

function isWrittenOut({ name }: Mention): boolean {
  return !name.includes(CODE) && /^[a-z_][\w/-]*$/i.test(name);
}

/** A tag that is not closed has none, since what follows it may be prose. */
function attributesFrom(text: string, offset: number): { attributes: Attribute[]; end: number } {
  const attributes: Attribute[] = [];
  let end = offset;
  for (let match = matchAt(ATTRIBUTE, text, end); match; match = matchAt(ATTRIBUTE, text, end)) {
    end += match[0].length;
    const [, name = [end, end], ...values] = match.indices ?? [];
    const value = values.find(Boolean) ?? [end, end];
    attributes.push({ ...mentionAt(text, name), value: mentionAt(text, value) });
  }
  return { attributes: matchAt(CLOSING, text, end) ? attributes : [], end };
}

function mentionAt(text: string, [start, end]: [number, number]): Mention {
  return { start, end, name: text.slice(start, end).trim() };
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
