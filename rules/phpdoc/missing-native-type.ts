import { defineRule, type FileAnalysis } from '#analysis';
import { resolveName, type Tag } from '#syntax';
import { type DocContext, docContextAt, isNullable, type Type, typeOfNative } from '#types';
import type { DocblockInfo, TagTarget } from './docblocks/model.ts';
import { defaultsToNull, describeTarget, tagTargetsOf } from './docblocks/tag-targets.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { eachDocblock } from './docblocks/visit.ts';
import { canDeclareNativeType } from './native-types/compatibility.ts';
import { isNativeWord, nativeMembersOf, nativeTypeCode } from './native-types/from-doc-type.ts';
import { redundantTagsOf } from './native-types/redundant-tags.ts';

const TYPED_PROPERTIES_SINCE = 704;

export interface NativeTypeAddition {
  target: TagTarget;
  /** The native type, such as `?User`, with class names as the docblock writes them. */
  code: string;
  isNullable: boolean;
  /** The tags that the native type makes redundant. */
  redundantTags: Tag[];
}

/**
 * Each finding carries all the additions for its declaration, since one fix makes them together.
 */
export const missingNativeType = defineRule<NativeTypeAddition[]>({
  id: 'phpdoc/missing-native-type',
  summary: 'A type is only documented where PHP could enforce it.',
  explanation: `A tag such as \`@param int $id\` could be the native type \`int $id\`. It is
    reported where the project's version of PHP can express the type, and where parent classes,
    subclasses, default values and the function's own \`return\` statements allow it. Members of
    traits, magic methods, closures and parameters by reference are left alone.`,
  onByDefault: false,
  check(analysis) {
    return eachDocblock(analysis.file, (docblock) => {
      const additions = tagTargetsOf(docblock).flatMap(
        (target) => additionFor(analysis, docblock, target) ?? [],
      );
      for (const { target, code } of additions) {
        const message = `${describeTarget(target)} can have the native type ${code}.`;
        analysis.report(target.tags[0] as Tag, message, additions);
      }
    });
  },
});

function additionFor(
  analysis: FileAnalysis,
  docblock: DocblockInfo,
  target: TagTarget,
): NativeTypeAddition | undefined {
  if (target.native || !['function', 'method', 'propertyList'].includes(target.owner.kind))
    return undefined;
  const context = docContextAt(analysis.types, docblock);
  const members = membersFor(target, context);
  const phpVersion = analysis.project.provenPhpVersionOf(analysis.file.path);
  const code = members && nativeTypeCode(members, phpVersion);
  if (!code || (target.kind === 'variable' && phpVersion < TYPED_PROPERTIES_SINCE))
    return undefined;
  const type = typeOfMembers(members, context);
  if (!canDeclareNativeType(analysis, target, type)) return undefined;
  const redundantTags = redundantTagsOf(docblock, target, type, context);
  return { target, code, isNullable: isNullable(type), redundantTags };
}

/**
 * The members of the native type. They come from the plain tag, which is usually the widest, or
 * else from a `@phpstan-` or `@psalm-` one.
 */
function membersFor(target: TagTarget, context: DocContext): string[] | undefined {
  const tag = target.tags.findLast(docTypeOf);
  const docType = tag && docTypeOf(tag);
  const members = docType && nativeMembersOf(docType, context);
  if (!members || target.kind !== 'parameter') return members;
  // On `...$items`, `@param array $items` may describe the whole list or each argument in it.
  const hasDots = tag.value?.kind === 'variable' && tag.value.isVariadic;
  if (target.parameter.isVariadic && !hasDots) return undefined;
  const takesNull = members.includes('null') || members.includes('mixed');
  return defaultsToNull(target.parameter) && !takesNull ? [...members, 'null'] : members;
}

function typeOfMembers(members: string[], { scope, self }: DocContext): Type {
  const resolve = (word: string) =>
    isNativeWord(word) ? word : `\\${resolveName(word, 'class', scope)}`;
  const resolved = members.map((member) =>
    member.includes('&') ? `(${member.split('&').map(resolve).join('&')})` : resolve(member),
  );
  return typeOfNative(resolved.join('|'), self);
}
