import { defineRule } from '#analysis';
import { sameName, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import type { DocSite, TagAtSite } from './docblocks/model.ts';
import { eachDocblock } from './docblocks/sites.ts';
import { variableOf } from './docblocks/tags.ts';

export const duplicateTag = defineRule<TagAtSite & { first: Tag }>({
  id: 'phpdoc/duplicate-tag',
  summary: 'A docblock gives the same tag twice.',
  explanation: `Tools differ on which of the two counts. A plain tag beside a \`@phpstan-\` or
    \`@psalm-\` one is no duplicate, and neither are several \`@throws\`, or overloads in \`@method\`.`,
  knownAs: ['InvalidDocblock'],
  check: ({ file, report }) =>
    eachDocblock(file, (site) => {
      for (const tag of site.tags) {
        const first = site.tags.find((other) => other === tag || isRepeat(site, other, tag));
        if (!first || first === tag) continue;
        const named = `${writtenTagName(tag)} ${subjectOf(site, tag)}`.trimEnd();
        report(tag, `${named} is given twice.`, { tag, site, first });
      }
    }),
});

function isRepeat(site: DocSite, first: Tag, second: Tag): boolean {
  if (first.name !== second.name || first.prefix !== second.prefix) return false;
  if (isVariadic(first) !== isVariadic(second)) return false;
  const [subject, other] = [subjectOf(site, first), subjectOf(site, second)];
  if (subject === undefined || other === undefined) return false;
  return first.value?.kind === 'type' ? sameName(subject, other) : subject === other;
}

/** `$args` beside `...$args` gives two ways to call the function. */
function isVariadic({ value }: Tag): boolean {
  return value?.kind === 'variable' && value.isVariadic;
}

/** What the tag may be given once for: '' for the whole declaration. Nothing if it may repeat. */
function subjectOf({ node, isAttached }: DocSite, tag: Tag): string | undefined {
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
