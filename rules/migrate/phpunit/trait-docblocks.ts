/** The annotations on a trait itself, which belong to the test classes that use it. */
import type { Annotation } from '#frameworks/phpunit/metadata/annotation';
import type { ClassInfo, Symbols } from '#symbols';
import {
  annotationsPassedOnBy,
  type Metadata,
  metadataOfClass,
  metadataOfMethod,
  reliesOnAnnotations,
} from './metadata.ts';
import { isReadByPhpunit } from './test-cases.ts';

/**
 * PHPUnit reads no attribute of a trait, so each class gets its own copy first. Only when no class
 * reads the trait's docblock any more are its annotations `ignored`, and ready to be removed.
 */
export function metadataOfTrait(symbols: Symbols, trait: ClassInfo, base = 0): Metadata {
  const annotations = annotationsPassedOnBy(trait, base);
  const isDone = annotations.length > 0 && hasNoReaderLeft(symbols, trait);
  return { attributes: [], effective: [], inherited: [], ignored: isDone ? annotations : [] };
}

function hasNoReaderLeft(symbols: Symbols, trait: ClassInfo): boolean {
  const users = symbols
    .descendantsOf(trait)
    .filter(({ kind, traits }) => kind === 'class' && traits.some((used) => used.is(trait.name)));
  // On a trait of other classes, `@group` or `@uses` is documentation.
  const isForTests = users.every((user) => isReadByPhpunit(symbols, user) !== 'no');
  return isForTests && users.length > 0 && !users.some((user) => readsTraits(symbols, user));
}

function readsTraits(symbols: Symbols, user: ClassInfo): boolean {
  const metadata = metadataOfClass(symbols, user);
  if (reliesOnAnnotations(metadata)) return true;
  if (metadata.inherited.length === 0) return false;
  return user.methods.all.some((method) =>
    metadataOfMethod(symbols, method).effective.some(mayNeedDefaultClass),
  );
}

function mayNeedDefaultClass({ meaning }: Annotation): boolean {
  return meaning.kind === 'target' && meaning.className === undefined;
}
