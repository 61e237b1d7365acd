/** Which parameter a misnamed `@param` was meant for. */

import type { TransformContext } from '#editing';
import type { Parameter, Tag } from '#syntax';
import type { Callable, Slot, TagAtSite } from '../../../rules/phpdoc/docblocks/model.ts';
import { contextOf } from '../../../rules/phpdoc/docblocks/sites.ts';
import { docTypeOf, variableOf } from '../../../rules/phpdoc/docblocks/tags.ts';
import { membersRuledOut } from '../../../rules/phpdoc/types/contradictions.ts';

/** One that has no tag, that the tag's place or spelling points to, and that takes its type. */
export function intendedParameter(
  { tag, site }: TagAtSite,
  context: TransformContext<unknown>,
): Parameter | undefined {
  const owner = site.node as Callable;
  const tags = site.tags.filter(({ name, prefix }) => name === 'param' && prefix === tag.prefix);
  const documented = new Set(site.tags.filter(({ name }) => name === 'param').map(nameIn));
  const bare = owner.parameters.filter(({ name }) => !documented.has(name.text));
  const parameter = byPlace(tag, tags, owner) ?? bySpelling(tag, tags, bare);
  if (!parameter || !bare.includes(parameter)) return undefined;
  const written = docTypeOf(tag);
  if (!written) return parameter;
  const position = owner.parameters.indexOf(parameter);
  const slot: Slot = {
    kind: 'parameter',
    owner,
    parameter,
    position,
    native: parameter.type,
    tags,
  };
  const { file } = context;
  const docContext = contextOf({ ...context, types: context.typesOf(file) }, site);
  return membersRuledOut(slot, written, docContext).length === 0 ? parameter : undefined;
}

function nameIn(tag: Tag): string | undefined {
  return variableOf(tag)?.name;
}

/** There is a tag for each parameter, and every other one has the right name. */
function byPlace(tag: Tag, tags: Tag[], { parameters }: Callable): Parameter | undefined {
  const others = tags.filter((other) => other !== tag).map(nameIn);
  const parameter = parameters[tags.indexOf(tag)];
  const rest = parameters.filter((each) => each !== parameter);
  const isComplete = rest.every(({ name }) => others.includes(name.text));
  return tags.length === parameters.length && isComplete ? parameter : undefined;
}

/** `$user_id` for `$userId`. */
function bySpelling(tag: Tag, tags: Tag[], bare: Parameter[]): Parameter | undefined {
  const letters = (name = '') => name.replaceAll('_', '').toLowerCase();
  const isAlike = (name: string | undefined) => letters(name) === letters(nameIn(tag));
  const alike = bare.filter(({ name }) => isAlike(name.text));
  const hasRival = tags.some((other) => other !== tag && isAlike(nameIn(other)));
  return alike.length === 1 && !hasRival ? alike[0] : undefined;
}
