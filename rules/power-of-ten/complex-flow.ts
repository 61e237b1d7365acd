import * as v from 'valibot';
import { defineRule } from '#analysis';
import { setting } from '#project';
import type { Closure } from '#syntax';
import { codeIn } from './code/named-functions.ts';
import { CallGraph } from './recursion/call-graph.ts';
import { callsCollector } from './recursion/calls.ts';
import { componentsOf } from './recursion/components.ts';

export const complexFlow = defineRule({
  id: 'power-of-ten/complex-flow',
  summary: 'Code uses `goto` or recursion.',
  explanation: `Rule 1. With neither, the flow can be followed and the depth of the stack has a bound.
    Each call in a cycle is reported, across any number of functions and files. A call is judged by
    what it reaches, so a method of the same name on another class is no recursion.`,
  options: {
    includeOverrides: setting(
      'Also follow a call on another object into each class that overrides or implements the method.',
      v.boolean(),
      false,
    ),
  },
  check: ({ report }) => ({
    goto: (node) => report(node, `The goto to ${node.name.text} makes the flow hard to follow.`),
    closure(closure) {
      const name = ownNameOf(closure);
      for (const node of name ? codeIn(closure.body) : []) {
        if (node.kind === 'call' && node.callee.kind === 'variable' && node.callee.name === name)
          report(node, `The closure $${name} calls itself, which is recursion.`);
      }
    },
  }),
  collectors: () => [callsCollector],
  checkProject(context) {
    const graph = new CallGraph(context, context.options.includeOverrides);
    const components = componentsOf(graph.frames, ({ edges }) => edges.map(({ to }) => to));
    // An inherited method is in the graph once for each class that has it.
    const reported = new Set<unknown>();
    for (const from of graph.frames) {
      for (const { to, site } of from.edges) {
        if (components.get(from) !== components.get(to) || reported.has(site)) continue;
        reported.add(site);
        const what =
          from.body === to.body ? 'itself' : `${to.body.label} and is called again from there`;
        const file = context.sources.text(from.body.path);
        if (file)
          context.report(file, site, `${from.body.label} calls ${what}, which is recursion.`);
      }
    }
  },
});

/** The variable by which a closure can reach itself: `$walk = function () use (&$walk) {…}`. */
function ownNameOf({ parent, uses }: Closure): string | undefined {
  if (parent?.kind !== 'assignment' || parent.target.kind !== 'variable') return undefined;
  const { name } = parent.target;
  return uses.some((use) => use.isReference && use.variable.name === name) ? name : undefined;
}
