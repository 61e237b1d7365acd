/** Makes a rule and its transform from a pattern and a replacement. */

import type { FileAnalysis, Rule } from '#analysis';
import { defineRule } from '#analysis';
import type { Fix, Refusal, Transform, TransformContext } from '#editing';
import { defineTransform, withHazards } from '#editing';
import { UsageError } from '#project';
import type { Node, Range, Variable } from '#syntax';
import { childrenOf, enclosingFunction, isThis, toBytes, toText } from '#syntax';
import type { PatternMatch, Site, Template } from './bindings.ts';
import { Pattern } from './pattern.ts';
import type { NestedEdits } from './renderer.ts';
import { nodesIn, parseSnippet, restNameOf } from './snippet.ts';
import type { Substitution } from './substitute.ts';
import { substitute } from './substitute.ts';

export interface RewriteDefinition {
  /** `pack/name` */
  id: string;
  message: string;
  pattern: string;
  /** Without it, the rule only reports. An empty one removes statements or an attribute. */
  replacement?: string | undefined;
  /** Types by variable, as `{ $user: 'App\\User' }`. */
  where?: Readonly<Record<string, string>> | undefined;
}

export function defineRewrite(
  definition: RewriteDefinition,
): Rule<PatternMatch> | Transform<PatternMatch> {
  const rewrite = new Rewrite(definition);
  if (rewrite.matchesOwnResult && Object.keys(definition.where ?? {}).length === 0)
    throw new UsageError(
      'the replacement matches the pattern again, so as a rule it would never end. Run it once, with "phplx rewrite".',
    );
  return rewrite.asRule(false);
}

export class Rewrite {
  readonly pattern: Pattern;
  private readonly template: Template | undefined;

  constructor(private readonly definition: RewriteDefinition) {
    this.pattern = new Pattern(definition.pattern, definition.where);
    this.template =
      definition.replacement === undefined
        ? undefined
        : parseReplacement(definition.replacement, this.pattern);
  }

  /** As with `f($a, $b)` to `f($b, $a)`. */
  get matchesOwnResult(): boolean {
    const { template } = this;
    return (
      template !== undefined &&
      nodesIn(template).some((node) => this.pattern.matchSyntax(node, template.file))
    );
  }

  /** With `isOnePass`, each match of the original code is rewritten once, the inner ones with the outer. */
  asRule(isOnePass: boolean): Rule<PatternMatch> | Transform<PatternMatch> {
    const { pattern, template } = this;
    const { id, message, replacement } = this.definition;
    const code = (text: string) => `\`\`\`php\n${text}\n\`\`\``;
    const rule = defineRule<PatternMatch>({
      id,
      summary: message,
      explanation: `Finds this code:\n\n${code(pattern.text)}`,
      words: pattern.words,
      check(context) {
        if (isOnePass && context.sources.replaced.has(context.file.path)) return {};
        let covered: Range | undefined;
        const visit = (node: Node) => {
          // Runs of statements can overlap, and each statement is rewritten once.
          const isTaken =
            covered && node.start < covered.end && (isOnePass || pattern.snippet.nodes.length > 1);
          const match = isTaken ? undefined : pattern.match(node, context);
          if (!match) return;
          covered = { start: node.start, end: (match.nodes.at(-1) as Node).end };
          context.report(covered, toBytes(message), match);
        };
        return { [pattern.kind]: visit };
      },
    });
    if (!template) return rule;
    return defineTransform(rule, {
      explanation: `Writes this in its place:\n\n${code(replacement ?? '')}`,
      fix(match, context) {
        const site = { analysis: analysisOf(context), match, template };
        return (isOnePass ? substituteWithNested(pattern, site, false) : substitute(site)).outcome;
      },
    });
  }
}

/** For a transform: the fix that puts `replacement` in the place of a match of `pattern`. */
export function replaceMatch(
  pattern: Pattern,
  match: PatternMatch,
  replacement: string,
  context: TransformContext<unknown>,
): Fix | Refusal {
  return substitute({
    analysis: analysisOf(context),
    match,
    template: parseReplacement(replacement, pattern),
  }).outcome;
}

export function analysisOf(context: TransformContext<unknown>): FileAnalysis {
  return { ...context, types: context.typesOf(context.file) };
}

function substituteWithNested(pattern: Pattern, site: Site, isDetached: boolean): Substitution {
  const outcomes: (Fix | Refusal)[] = [];
  const known = new Map<Node, ReturnType<NestedEdits>>();
  const within = (node: Node, isOperand: boolean): ReturnType<NestedEdits> => {
    const match = pattern.match(node, site.analysis);
    if (!match) return { edits: childrenOf(node).flatMap((child) => within(child, false).edits) };
    const { outcome, form } = substituteWithNested(pattern, { ...site, match }, isOperand);
    outcomes.push(outcome);
    return {
      edits: outcome.kind === 'refusal' ? [] : outcome.edits,
      form: isOperand ? form : undefined,
    };
  };
  const nested: NestedEdits = (operand) =>
    known.get(operand) ??
    (known.set(operand, within(operand, true)).get(operand) as ReturnType<NestedEdits>);
  const own = substitute(site, { nested, isDetached });
  const all = [own.outcome, ...outcomes];
  const refusal = all.find((each) => each.kind === 'refusal');
  return {
    ...own,
    outcome:
      refusal ??
      withHazards(
        own.outcome as Fix,
        (all as Fix[]).flatMap(({ hazards }) => hazards ?? []),
      ),
  };
}

const KIND_NAMES = {
  expression: 'an expression',
  statements: 'statements',
  attribute: 'an attribute',
};

function parseReplacement(text: string, pattern: Pattern): Template {
  const { kind } = pattern.snippet;
  const template = parseSnippet(toBytes(text), 'the replacement', kind);
  const isRemoval = template.nodes.length === 0;
  if (isRemoval && kind === 'expression')
    throw new UsageError(
      'an expression cannot be replaced by nothing. To remove a statement, end the pattern with ";".',
    );
  if (!isRemoval && template.kind !== kind)
    throw new UsageError(
      `the pattern is ${KIND_NAMES[kind]}, so the replacement cannot be ${KIND_NAMES[template.kind]}.`,
    );
  for (const node of nodesIn(template)) {
    if (node.kind !== 'variable' || isThis(node) || isClosureParameter(node)) continue;
    const name = toText(node.name);
    if (!pattern.variables.has(node.name))
      throw new UsageError(`the replacement has $${name}, which the pattern does not bind.`);
    if (pattern.restVariables.has(node.name) && restNameOf(node.parent) === undefined)
      throw new UsageError(`$${name} stands for several arguments, so write it as ...$${name}.`);
  }
  return template;
}

function isClosureParameter(variable: Variable): boolean {
  for (let closure = enclosingFunction(variable); closure; closure = enclosingFunction(closure))
    if (closure.parameters.some(({ name }) => name.text === variable.name)) return true;
  return false;
}
