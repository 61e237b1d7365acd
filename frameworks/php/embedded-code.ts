/** PHP that is text to phplx: scripts with no ending, data that is evaluated, and generated code. */

import {
  defineUsageProvider,
  looksLikeMethodCallable,
  usagesInConfiguration,
  usagesOfNames,
} from '#graph';
import { callSearchPattern } from '#syntax';

const ACCESS = /(?:->|::\$?)([a-zA-Z_\x80-\xff][\w\x80-\xff]*)/g;
const COULD_BE_CODE =
  /^(?!.*(?:baseline[^/]*|CHANGELOG|README|\.(?:md|rst|lock|json|[cm]?[jt]sx?|map|s?css|svg|png|jpe?g|gif|webp|ico|woff2?|ttf|pdf|zip|gz|phar|mp[34]|sql|csv|log|cache))$)/i;

export const embeddedCode = defineUsageProvider({
  name: 'embedded-code',
  usesAt: (node) =>
    node.kind === 'string' && !looksLikeMethodCallable(node)
      ? usagesOfNames(namesAccessedIn(node.value))
      : undefined,
  usesOfProject(context) {
    const { sources } = context;
    const evaluates = sources.phpFilesMatching(callSearchPattern(/(?<![\w>:$])eval/)).length > 0;
    const textOf = (path: string) => sources.text(path)?.text ?? '';
    const paths = sources
      .pathsMatching(COULD_BE_CODE)
      .filter((path) => !sources.isPhp(path) && (evaluates || textOf(path).includes('<?php')));
    const scripts = paths.filter((path) => textOf(path).includes('<?php'));
    return [
      ...usagesOfNames([...new Set(paths.map(textOf).flatMap(namesAccessedIn))]),
      ...usagesInConfiguration(scripts, context).flatMap(({ usages }) => usages),
    ];
  },
});

function namesAccessedIn(code: string): string[] {
  if (!code.includes('->') && !code.includes('::')) return [];
  return [...new Set(Array.from(code.matchAll(ACCESS), (match) => match[1] as string))];
}
