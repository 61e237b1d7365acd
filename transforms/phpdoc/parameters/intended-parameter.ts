/** Finds the parameter that a misnamed `@param` was meant for. */

import type { TransformContext } from '#editing';
import type { Parameter, Tag } from '#syntax';
import { docContextAt } from '#types';
import type {
  FunctionNode,
  TagInDocblock,
  TagTarget,
} from '../../../rules/phpdoc/docblocks/model.ts';
import { docTypeOf, variableOf } from '../../../rules/phpdoc/docblocks/tags.ts';
import { typesRuledOutByNative } from '../../../rules/phpdoc/types/contradictions.ts';

/**
 * The parameter that the tag's position or name points to, provided that it has no tag yet and that
 * its native type allows the documented one.
 */
export function intendedParameter(
  { tag, docblock }: TagInDocblock,
  context: TransformContext<unknown>,
): Parameter | undefined {
  const owner = docblock.node as FunctionNode;
  const tags = docblock.tags.filter(
    ({ name, prefix }) => name === 'param' && prefix === tag.prefix,
  );
  const documented = new Set(docblock.tags.filter(({ name }) => name === 'param').map(nameIn));
  const undocumented = owner.parameters.filter(({ name }) => !documented.has(name.text));
  const parameter = byPosition(tag, tags, owner) ?? bySimilarName(tag, tags, undocumented);
  if (!parameter || !undocumented.includes(parameter)) return undefined;
  const docType = docTypeOf(tag);
  if (!docType) return parameter;
  const position = owner.parameters.indexOf(parameter);
  const target: TagTarget = {
    kind: 'parameter',
    owner,
    parameter,
    position,
    native: parameter.type,
    tags,
  };
  const { file } = context;
  const docContext = docContextAt(context.typesOf(file), docblock);
  return typesRuledOutByNative(target, docType, docContext).length === 0 ? parameter : undefined;
}

function nameIn(tag: Tag): string | undefined {
  return variableOf(tag)?.name;
}

/**
 * The parameter at the tag's position, if there is one tag for each parameter and all the other
 * tags have the right names.
 */
function byPosition(tag: Tag, tags: Tag[], { parameters }: FunctionNode): Parameter | undefined {
  const others = tags.filter((other) => other !== tag).map(nameIn);
  const parameter = parameters[tags.indexOf(tag)];
  const rest = parameters.filter((each) => each !== parameter);
  const isComplete = rest.every(({ name }) => others.includes(name.text));
  return tags.length === parameters.length && isComplete ? parameter : undefined;
}

/** The one parameter whose name differs only in case and underscores: `$userId` for `$user_id`. */
function bySimilarName(tag: Tag, tags: Tag[], undocumented: Parameter[]): Parameter | undefined {
  const normalize = (name = '') => name.replaceAll('_', '').toLowerCase();
  const isSimilar = (name: string | undefined) => normalize(name) === normalize(nameIn(tag));
  const similar = undocumented.filter(({ name }) => isSimilar(name.text));
  const hasCompetingTag = tags.some((other) => other !== tag && isSimilar(nameIn(other)));
  return similar.length === 1 && !hasCompetingTag ? similar[0] : undefined;
}
