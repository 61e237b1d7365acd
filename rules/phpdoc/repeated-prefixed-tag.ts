import { defineRule } from '#analysis';
import type { Tag } from '#syntax';
import { writtenTagName } from '#types';
import { eachDocblock } from './docblocks/sites.ts';
import { saysNoMore, variableOf } from './docblocks/tags.ts';

/** Those that every analyser reads without a prefix too. */
const SHARED_TAGS =
  /^(?:param|param-out|return|var|throws|property.*|method|mixin|template.*|extends|implements|use)$/;

/** Each finding hands on all the repeated tags of its docblock, which go in one edit. */
export const repeatedPrefixedTag = defineRule<Tag[]>({
  id: 'phpdoc/repeated-prefixed-tag',
  summary: 'A `@phpstan-` or `@psalm-` tag repeats the plain one.',
  explanation: `Both tools read the plain tag. The prefixed one stays if it has a description of its own,
    or if the other tool's tag differs, since each tool falls back on the other's.`,
  onByDefault: false,
  check: ({ file, report }) =>
    eachDocblock(file, ({ tags }) => {
      const repeated = tags.filter((tag) => tag.prefix && isRepeated(tag, tags));
      for (const tag of repeated)
        report(tag, `${writtenTagName(tag)} repeats @${tag.name}.`, repeated);
    }),
});

/** Tags such as `@throws` and `@template` replace the plain ones as a whole, and in order. */
function isRepeated(tag: Tag, tags: readonly Tag[]): boolean {
  if (!SHARED_TAGS.test(tag.name)) return false;
  const rivals = tags.filter((other) => topicOf(other) === topicOf(tag));
  const plain = rivals.filter(({ prefix }) => !prefix);
  const agrees = (prefix: Tag['prefix']) => {
    const own = rivals.filter((other) => other.prefix === prefix);
    const restates = (each: Tag, index: number) => saysNoMore(each, plain[index] as Tag);
    return own.length === 0 || (own.length === plain.length && own.every(restates));
  };
  return agrees('phpstan') && agrees('psalm');
}

function topicOf(tag: Tag): string {
  if (tag.value?.kind === 'template') return 'template';
  const subject = tag.value?.kind === 'method' ? tag.value.name : variableOf(tag)?.name;
  return tag.name === 'var' ? 'var' : `${tag.name} ${subject ?? ''}`;
}
