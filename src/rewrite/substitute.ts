/** The fix that puts a template in the place of a match. */

import type { Edit, Fix, Refusal } from '#editing';
import { Editor, graded, hazard, refuse } from '#editing';
import type { ExpressionForm, Node, PhpFile } from '#syntax';
import type { PatternMatch, Site } from './bindings.ts';
import { effectHazard } from './evaluation-order.ts';
import { referenceHazards, whyImpossible } from './places.ts';
import type { NestedEdits, Renderer } from './renderer.ts';
import { SmallestEdits } from './smallest-edits.ts';
import { nodesIn } from './snippet.ts';

export interface Substitution {
  outcome: Fix | Refusal;
  /** Of the new code, if that is an expression. */
  form?: ExpressionForm;
}

export interface SubstituteOptions {
  /** The edits of matches inside the operands. Without it, those wait for a later pass. */
  nested?: NestedEdits | undefined;
  isDetached?: boolean;
}

export function substitute(
  site: Site,
  { nested, isDetached }: SubstituteOptions = {},
): Substitution {
  const { analysis, match, template } = site;
  const problem = whyImpossible(site);
  if (problem) return { outcome: refuse(problem) };
  const { edits, renderer } = new SmallestEdits(site, nested, isDetached);
  const cautions = [
    hazard('unproved-type', match.unprovedType),
    hazard('evaluation-order', effectHazard(site)),
    ...referenceHazards(site),
    unknownArgumentName(site, renderer),
  ];
  const [root] = template.nodes;
  return {
    outcome: graded(cautions, edits, reliances(analysis.file, match)),
    ...(root && template.kind === 'expression' && { form: renderer.formOf(root) }),
  };
}

function unknownArgumentName(site: Site, renderer: Renderer): string | undefined {
  const isUnknown = (list: Node) => {
    const kept = renderer
      .itemsOf(list)
      ?.flatMap((each) => (each.source === 'code' && !each.dropsName ? each.item : []));
    return kept !== undefined && !renderer.knowsNames(list, kept);
  };
  return nodesIn(site.template).some(isUnknown)
    ? 'the new call may have no parameter for a named argument'
    : undefined;
}

/** No other fix may change the matched code in the same pass, apart from its operands. */
function reliances(file: PhpFile, { nodes, occurrences }: PatternMatch): Edit[] {
  const editor = new Editor(file);
  const operands = [...occurrences.keys()].sort((first, second) => first.start - second.start);
  const starts = [(nodes[0] as Node).start, ...operands.map(({ end }) => end)];
  const ends = [...operands.map(({ start }) => start), (nodes.at(-1) as Node).end];
  return starts.flatMap((start, index) =>
    start < (ends[index] as number) ? editor.relyOn({ start, end: ends[index] as number }) : [],
  );
}
