/** Finds the code that reads the types of a constructor's parameters, as a container does to autowire it. */

import { calledName } from '#syntax';
import type { ObserverFinder } from '../observer.ts';
import { observerAt } from '../observer.ts';
import { mayBeReflector, reflectedBy } from './reflected.ts';

export const typeReaders: ObserverFinder = {
  pattern: /^(?=[\s\S]*?\bget(?:Type|Class)\s*\()[\s\S]*?\bgetConstructor\s*\(/i,
  find: (file) =>
    file.nodesOf('methodCall').flatMap((call) => {
      if (calledName(call) !== 'getconstructor' || !mayBeReflector(call.object)) return [];
      return reflectedBy(call.object).map(({ className }) => observerAt(file, call, { className }));
    }),
};
