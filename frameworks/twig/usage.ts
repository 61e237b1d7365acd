import { attributesAmong, defineUsageProvider, type Usage, usesByTemplate } from '#graph';
import { descendantsOf, enclosingFunction, type New } from '#syntax';
import type { FileTypes } from '#types';
import { usagesOfReference } from '../php/reflection.ts';

export const twig = defineUsageProvider({
  name: 'twig',
  packages: ['twig/twig'],
  templates: /\.twig$/,
  members: [{ attribute: ['Twig\\Attribute\\AsTwig*'] }],
  calls: [
    {
      class: ['Twig\\*', '*\\AbstractController', '*\\TemplatedEmail'],
      name: ['render*', 'display*', 'stream*', 'context', 'addGlobal'],
      uses: 'template',
    },
  ],
  usesAt(node, { types, symbols }) {
    if (node.kind === 'new') return usagesOfTwigCallable(types, node);
    if (node.kind !== 'return' || !node.value) return undefined;
    const method = enclosingFunction(node);
    if (method?.kind !== 'method' || method.attributeGroups.length === 0) return undefined;
    const { summary } = symbols.methodOf(method, types.file);
    const isRendered = attributesAmong(symbols, summary, ['*\\Template']).length > 0;
    return isRendered ? usesByTemplate(symbols, types.of(node.value)) : undefined;
  },
});

/** Twig takes `Runtime::class . '::method'` for a method that is not static. */
function usagesOfTwigCallable(types: FileTypes, node: New): Usage[] | undefined {
  if (node.class.kind !== 'name' || !/^Twig\\Twig\w+$/i.test(node.class.resolved)) return undefined;
  return descendantsOf(node).flatMap((each) =>
    each.kind === 'binary' && each.operator === '.' ? usagesOfReference(types, 'method', each) : [],
  );
}
