import * as v from 'valibot';
import { defineRule } from '#analysis';
import { setting } from '#project';
import type { Closure } from '#syntax';
import { nodesRunBy } from './code/named-functions.ts';
import { CallGraph } from './recursion/call-graph.ts';
import { callsCollector } from './recursion/calls.ts';
import { stronglyConnectedComponents } from './recursion/strongly-connected.ts';

export const complexFlow = defineRule({
  id: 'power-of-ten/complex-flow',
  summary: 'Code uses `goto` or recursion.',
  explanation: `Rule 1. Without \`goto\` and recursion, the control flow is easy to follow and the
    depth of the stack is bounded. Every call that is part of a cycle is reported, across any number
    of functions and files. Calls are resolved by type, so calling a method of the same name on
    another class is not recursion.`,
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
      const name = selfReferenceOf(closure);
      for (const node of name ? nodesRunBy(closure.body) : []) {
        if (node.kind === 'call' && node.callee.kind === 'variable' && node.callee.name === name)
          report(node, `The closure $${name} calls itself, which is recursion.`);
      }
    },
  }),
  collectors: () => [callsCollector],
  checkProject(context) {
    const graph = new CallGraph(context, context.options.includeOverrides);
    const components = stronglyConnectedComponents(graph.nodes, ({ edges }) =>
      edges.map(({ to }) => to),
    );
    // An inherited method is in the graph once for each class that has it, but is reported once.
    const reported = new Set<unknown>();
    for (const from of graph.nodes) {
      for (const { to, site } of from.edges) {
        if (components.get(from) !== components.get(to) || reported.has(site)) continue;
        reported.add(site);
        const callee =
          from.body === to.body ? 'itself' : `${to.body.label} and is called again from there`;
        const file = context.sources.text(from.body.path);
        if (file)
          context.report(file, site, `${from.body.label} calls ${callee}, which is recursion.`);
      }
    }
  },
});

/** The variable through which a closure can call itself: `$walk = function () use (&$walk) {…}`. */
function selfReferenceOf({ parent, uses }: Closure): string | undefined {
  if (parent?.kind !== 'assignment' || parent.target.kind !== 'variable') return undefined;
  const { name } = parent.target;
  return uses.some((use) => use.isReference && use.variable.name === name) ? name : undefined;
}
