/** Finds the code that reads docblocks while the program runs. */

import type { Node, PhpFile } from '#syntax';
import { calledName } from '#syntax';
import type { ObserverFinder } from '../observer.ts';
import { observerAt } from '../observer.ts';
import { codeAround, mayBeReflector, reflectedBy } from './reflected.ts';

/** In a string, a tag's name that is spelled out, or several as in `@(?:var|param)`. */
const NAMED_TAGS = /@(?:\((?:\?:)?([\w|-]+)\)|([a-zA-Z][\w-]*(?:\\{1,2}[A-Z]\w+)*))/g;

/** A string that takes any tag: `/@(\w+)/`, `'@' . $name` or `"@%s"`. */
const ANY_TAG = /@(?:$|%|\\[wS]|\[|\.|\((?!(?:\?:)?[\w|-]+\)))/;

/** phpDocumentor, Laminas, Nette and phpstan/phpdoc-parser fetch the docblock for their caller. */
const ASKS_PARSER =
  /^get(?:tags(?:withtype)?byname|docblock|annotation|(?:var|param|return)tagvalues)$/;

export const docblockReaders: ObserverFinder = {
  pattern:
    /\bget(?:DocComment|Tags(?:WithType)?ByName|DocBlock|Annotation|(?:Var|Param|Return)TagValues)\b/i,
  find(file) {
    return [...file.nodesOf('methodCall'), ...file.nodesOf('staticCall')].flatMap((call) => {
      const name = calledName(call) ?? '';
      if (ASKS_PARSER.test(name)) {
        const tags = tagsAskedOfParser(file, name);
        return tags.length > 0 ? observerAt(file, call, { tags }) : [];
      }
      if (name !== 'getdoccomment' || call.kind !== 'methodCall' || !mayBeReflector(call.object))
        return [];
      const tags = tagsSoughtIn(codeAround(file, call)) ?? tagsSoughtIn(file.nodes);
      return reflectedBy(call.object).map((target) =>
        observerAt(file, call, { ...target, tags: tags === 'any' ? undefined : tags }),
      );
    });
  },
};

/** Nothing if no string there holds a tag, so that the docblock is parsed elsewhere. */
function tagsSoughtIn(nodes: readonly Node[]): string[] | 'any' | undefined {
  const strings = nodes.flatMap((node) =>
    node.kind === 'string' && node.value.includes('@') ? node.value : [],
  );
  if (strings.some((text) => ANY_TAG.test(text))) return 'any';
  const tags = strings
    .flatMap((text) => [...text.matchAll(NAMED_TAGS)])
    .flatMap(([, several, one = '']) => several?.split('|') ?? one.replace(/\\+/g, '\\'));
  return tags.length > 0 ? [...new Set(tags)] : undefined;
}

function tagsAskedOfParser(file: PhpFile, method: string): string[] {
  const [, named] = /^get(var|param|return)tagvalues$/.exec(method) ?? [];
  if (named) return [named];
  return file
    .nodesOf('string')
    .flatMap(({ value }) => /^@?(var|param|return)$/.exec(value)?.[1] ?? []);
}
