import { defineRule } from '#analysis';
import type { Tag } from '#syntax';
import { writtenTagName } from '#types';
import { onlyRepeats, variableOf } from './docblocks/tags.ts';
import { eachDocblock } from './docblocks/visit.ts';

/** The tags that PHPStan and Psalm both read without a prefix too. */
const SHARED_TAGS =
  /^(?:param|param-out|return|var|throws|property.*|method|mixin|template.*|extends|implements|use)$/;

/**
 * Each finding carries all the repeated tags of its docblock, since one edit removes them together.
 */
export const repeatedPrefixedTag = defineRule<Tag[]>({
  id: 'phpdoc/repeated-prefixed-tag',
  summary: 'A `@phpstan-` or `@psalm-` tag repeats the plain one.',
  explanation: `PHPStan and Psalm both read the plain tag, so the prefixed copy adds nothing. It
    is not reported if it has a description of its own. Nor is it if the other tool's tag differs:
    without its own tag, each tool would read the other's.`,
  onByDefault: false,
  check: ({ file, report }) =>
    eachDocblock(file, ({ tags }) => {
      const repeated = tags.filter((tag) => tag.prefix && isRepeated(tag, tags));
      for (const tag of repeated)
        report(tag, `${writtenTagName(tag)} repeats @${tag.name}.`, repeated);
    }),
});

/**
 * Prefixed tags replace the plain ones as a group: one `@phpstan-throws` hides every `@throws`. So
 * the whole group must repeat the plain tags, in the same order.
 */
function isRepeated(tag: Tag, tags: readonly Tag[]): boolean {
  if (!SHARED_TAGS.test(tag.name)) return false;
  const related = tags.filter((other) => groupOf(other) === groupOf(tag));
  const plain = related.filter(({ prefix }) => !prefix);
  const agrees = (prefix: Tag['prefix']) => {
    const own = related.filter((other) => other.prefix === prefix);
    const restates = (each: Tag, index: number) => onlyRepeats(each, plain[index] as Tag);
    return own.length === 0 || (own.length === plain.length && own.every(restates));
  };
  return agrees('phpstan') && agrees('psalm');
}

/** Tags with the same result override one another, as `@psalm-param $id` does `@param $id`. */
function groupOf(tag: Tag): string {
  if (tag.value?.kind === 'template') return 'template';
  const subject = tag.value?.kind === 'method' ? tag.value.name : variableOf(tag)?.name;
  return tag.name === 'var' ? 'var' : `${tag.name} ${subject ?? ''}`;
}
