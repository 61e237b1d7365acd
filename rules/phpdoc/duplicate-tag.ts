import { defineRule } from '#analysis';
import { sameName, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import type { DocblockInfo, TagInDocblock } from './docblocks/model.ts';
import { variableOf } from './docblocks/tags.ts';
import { eachDocblock } from './docblocks/visit.ts';

export const duplicateTag = defineRule<TagInDocblock & { first: Tag }>({
  id: 'phpdoc/duplicate-tag',
  summary: 'A docblock gives the same tag twice.',
  explanation: `With two \`@return\` tags, or two \`@param\` tags for one parameter, tools differ
    on which counts. A plain tag beside a \`@phpstan-\` or \`@psalm-\` one is not a duplicate.
    Neither are several \`@throws\`, or several \`@method\` tags that describe overloads.`,
  knownAs: ['InvalidDocblock'],
  check: ({ file, report }) =>
    eachDocblock(file, (docblock) => {
      for (const tag of docblock.tags) {
        const first = docblock.tags.find(
          (other) => other === tag || isRepeat(docblock, other, tag),
        );
        if (!first || first === tag) continue;
        const label = `${writtenTagName(tag)} ${subjectOf(docblock, tag)}`.trimEnd();
        report(tag, `${label} is given twice.`, { tag, docblock, first });
      }
    }),
});

function isRepeat(docblock: DocblockInfo, first: Tag, second: Tag): boolean {
  if (first.name !== second.name || first.prefix !== second.prefix) return false;
  if (isVariadic(first) !== isVariadic(second)) return false;
  const [subject, other] = [subjectOf(docblock, first), subjectOf(docblock, second)];
  if (subject === undefined || other === undefined) return false;
  return first.value?.kind === 'type' ? sameName(subject, other) : subject === other;
}

/** `@param $args` beside `@param ...$args` describes two ways to call the function. */
function isVariadic({ value }: Tag): boolean {
  return value?.kind === 'variable' && value.isVariadic;
}

/**
 * What a docblock may have only one such tag for: `$id` for `@param int $id`, `T` for
 * `@template T`, and '' for `@return`. There is no subject if the tag may be repeated, as `@throws`
 * may.
 */
function subjectOf({ node, isAttached }: DocblockInfo, tag: Tag): string | undefined {
  const { name, value } = tag;
  switch (value?.kind) {
    case 'variable': {
      const variable = variableOf(tag);
      if (variable) return `$${variable.name}`;
      const isOneProperty = node.kind === 'propertyList' && node.properties.length === 1;
      return name === 'var' && isAttached && isOneProperty ? '' : undefined;
    }
    case 'type':
      if (name === 'return') return '';
      return value.type.kind === 'generic' &&
        /(?:^|template-)(?:extends|implements|use)$/.test(name)
        ? value.type.base.text
        : undefined;
    case 'template':
      return value.template.name;
    case 'alias':
      return value.name;
    case 'aliasImport':
      return value.alias ?? value.name;
    default:
      return undefined;
  }
}
