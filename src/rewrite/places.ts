/** What PHP allows at the place of a match, and at the place of each operand in the template. */

import type { FileAnalysis } from '#analysis';
import type { Node, NodeKind, PhpVersion } from '#syntax';
import {
  chainOf,
  containsRange,
  descendantsOf,
  enclosing,
  enclosingClass,
  enclosingFunction,
  formatPhpVersion,
  hasModifier,
  isNullsafe,
  isRelativeClassName,
  isThis,
  isVariableLike,
  isWritten,
  sameName,
} from '#syntax';
import { isCall, parameterFor, parametersReceiving } from '#types';
import type { PatternMatch, Site } from './bindings.ts';
import {
  bindingOf,
  operandOf,
  parametersOfCall,
  parametersOfNewCall,
  resolved,
} from './bindings.ts';
import { mayChange } from './effects.ts';
import { interpolationAround } from './smallest-edits.ts';
import { nodesIn, restNameOf, variableNameOf } from './snippet.ts';

const IN_CONSTANT_EXPRESSION: NodeKind[] = [
  'int',
  'float',
  'string',
  'name',
  'identifier',
  'constantFetch',
  'classConstantFetch',
  'magicConstant',
  'array',
  'arrayItem',
  'indexFetch',
  'binary',
  'unary',
  'ternary',
  'attribute',
  'argumentList',
  'argument',
];

/** Why the new code would not compile, or would not mean the template. Each reason is a clause. */
export function whyImpossible(site: Site): string | undefined {
  return (
    problemAtMatch(site) ??
    problemWithNullsafe(site) ??
    nodesIn(site.template)
      .map((node) => problemAtNode(site, node))
      .find(Boolean)
  );
}

function problemAtMatch(site: Site): string | undefined {
  const { match, template, analysis } = site;
  const [code, wanted] = [match.nodes[0] as Node, template.nodes[0]];
  if (template.kind === 'statements' || !wanted)
    return code.parent?.kind === 'if' &&
      code.parent.alternate === code &&
      code.kind === 'if' &&
      wanted?.kind !== 'if'
      ? 'it is an elseif'
      : undefined;
  const chain = filledChain(site, wanted);
  const [root] = chain as [Node];
  const isWritable =
    isVariableLike(root) && !chain.some(isNullsafe) && match.nullsafeAfter === undefined;
  // `make()['key'] = 1` writes into a result, and needs no variable.
  const isWrittenResult = isCall(code) && isCall(root) && root.kind !== 'new';
  if (isWritten(code) && !isWritable && !isWrittenResult)
    return 'the code is written to here, and the replacement cannot be';
  if (code.parent?.kind === 'isset' && !isVariableLike(root))
    return 'isset() takes only a variable';
  if (code.parent?.kind === 'closureUse') return 'only a variable can stand here';
  if (isVariableLike(code) && !isWritable && isPassedByReference(analysis, code))
    return 'the code is passed by reference here, and the replacement cannot be';
  if (interpolationAround(code)) {
    const hasBareKey = code.kind === 'indexFetch' && analysis.file.text[code.start - 1] !== '{';
    const isInner =
      code.parent?.kind !== 'interpolation' && analysis.file.text[code.start - 1] !== '{';
    if (
      chain.at(-1)?.kind !== 'variable' ||
      root.kind === 'classConstantFetch' ||
      hasBareKey ||
      isInner
    )
      return 'the replacement cannot stand inside a string';
  }
  const holder = constantExpressionAround(code);
  const allowsNew =
    analysis.phpVersion >= 801 &&
    ['parameter', 'attribute', 'staticVariable'].includes(holder?.kind ?? '');
  const isConstant = (node: Node) =>
    bindingOf(site, node) ||
    IN_CONSTANT_EXPRESSION.includes(node.kind) ||
    (node.kind === 'new' && allowsNew);
  return holder && !nodesIn(template).every(isConstant)
    ? 'only a constant expression can stand here'
    : undefined;
}

/** `$a?->b()` skips all of the call if `$a` is null, so the new code must be a chain on `$a` too. */
function problemWithNullsafe(site: Site): string | undefined {
  const { match, template } = site;
  const codeChain = chainOf(
    match.nodes[0]?.kind === 'expressionStatement'
      ? match.nodes[0].expression
      : (match.nodes[0] as Node),
  );
  const receiver = codeChain.slice(1).find((link) => match.occurrences.has(link));
  const inherited =
    receiver && chainOf(receiver).some(isNullsafe) ? match.occurrences.get(receiver) : undefined;
  const name = match.nullsafeAfter === undefined ? inherited : match.nullsafeAfter;
  if (name === undefined) return undefined;
  const [wanted, other] = template.nodes;
  const chain =
    wanted && !other
      ? chainOf(wanted.kind === 'expressionStatement' ? wanted.expression : wanted)
      : [];
  const [link, base] = chain.slice(-2);
  const isKept =
    receiver &&
    match.occurrences.get(receiver) === name &&
    base &&
    variableNameOf(base) === name &&
    (match.nullsafeAfter === undefined || 'isNullsafe' in (link as Node));
  return isKept ? undefined : 'the code uses ?->, and the replacement has no place for it';
}

function problemAtNode(site: Site, node: Node): string | undefined {
  const { match, template, analysis } = site;
  const code = match.nodes[0] as Node;
  const isInClass = enclosingClass(code) !== undefined || !enclosingFunction(code);
  const needsClass =
    (isThis(node) && !bindingOf(site, node)) ||
    (node.kind === 'name' && isRelativeClassName(node.resolved) && !template.classFor);
  if (needsClass && (!isInClass || (isThis(node) && isInStaticCode(code))))
    return `there is no ${template.file.textOf(node)} here`;
  const since = versionNeededFor(node);
  if (since > analysis.project.provenPhpVersionOf(analysis.file.path))
    return `the replacement needs PHP ${formatPhpVersion(since)}`;
  const operand = operandOf(site, node);
  if (!operand || node.kind === 'identifier') return undefined;
  const shown = `$${variableNameOf(node)}`;
  const isAssignable = isVariableLike(operand) || (operand.kind === 'array' && isWritten(operand));
  if (
    (isWritten(node) || isNewReference(site, node)) &&
    (!isAssignable ||
      (isThis(operand) && node.parent?.kind === 'assignment') ||
      chainOf(operand).some(isNullsafe))
  )
    return `the replacement writes to ${shown}, which is no variable here`;
  if (node.parent?.kind === 'isset' && !isVariableLike(operand))
    return `isset() takes only a variable, and ${shown} is none here`;
  if (node.parent?.kind === 'closureUse' && operand.kind !== 'variable')
    return `a closure can use only a variable, and ${shown} is none here`;
  if (
    interpolationAround(node) &&
    (chainOf(operand).at(-1)?.kind !== 'variable' ||
      (node.parent?.kind !== 'interpolation' && template.file.text[node.start - 1] !== '{'))
  )
    return `${shown} cannot stand inside a string`;
  return problemInClosure(site, node, operand);
}

/** An operand that moves into a closure of the template may not see its variables there, or see others. */
function problemInClosure(site: Site, node: Node, operand: Node): string | undefined {
  const closure = enclosingFunction(node);
  if (
    !closure ||
    !site.template.nodes.some((root) => containsRange(root, closure)) ||
    node.parent?.kind === 'closureUse'
  )
    return undefined;
  const used = descendantsOf(operand).flatMap((each) =>
    each.kind === 'variable' && !isThis(each) ? each.name : [],
  );
  const ownNames = closure.parameters.flatMap(({ name }) =>
    bindingOf(site, name) ? [] : name.text,
  );
  const hidden = used.find((name) => ownNames.includes(name));
  if (hidden) return `the closure's own $${hidden} would hide the one that is meant`;
  if (closure.kind !== 'closure') return undefined;
  const visible = [
    ...closure.parameters.map(({ name }) => name),
    ...closure.uses.map(({ variable }) => variable),
  ].map((each) => variableNameOf(resolved(site, each)));
  const unseen = used.find((name) => !visible.includes(name));
  return unseen && `the closure cannot see $${unseen}`;
}

/** What compiles, but treats a variable in another way than before. */
export function referenceHazards(site: Site): (string | undefined)[] {
  const { match, template, analysis } = site;
  const [code, wanted] = [match.nodes[0] as Node, template.nodes[0]];
  const root = wanted && resolved(site, wanted);
  const isQuiet =
    code.parent?.kind === 'empty' ||
    (code.parent?.kind === 'binary' && code.parent.operator === '??' && code.parent.left === code);
  const isVariableLost =
    root && template.kind === 'expression' && isVariableLike(code) && !isVariableLike(root);
  const isUnknownArgument =
    code.parent?.kind === 'argument' &&
    isVariableLost &&
    !parametersOfCall(analysis, code.parent.parent?.parent as Node);
  const changed = [...match.bindings]
    .filter(
      ([, binding]) =>
        binding.kind === 'operand' &&
        isVariableLike(binding.node) &&
        !endsWithFunction(match, binding.node),
    )
    .find(([name]) => {
      const before = [...match.occurrences].some(
        ([node, each]) =>
          each === name && (isWrittenWithin(code, node) || isPassedByReference(analysis, node)),
      );
      const uses = nodesIn(template).filter(
        (node) => node.kind === 'variable' && node.name === name,
      );
      const mayBeReference = (node: Node) =>
        node.parent?.kind === 'argument' &&
        !parametersOfNewCall(site, node.parent.parent?.parent as Node);
      return before
        ? !uses.some(
            (node) =>
              isWritten(node) ||
              isNewReference(site, node) ||
              (mayBeReference(node) && !template.isStrict),
          )
        : uses.some((node) => isNewReference(site, node));
    });
  return [
    isVariableLost && isQuiet
      ? 'an undefined value is passed over in silence here, and may not be afterwards'
      : undefined,
    isUnknownArgument ? 'the call around it is unknown, and may take it by reference' : undefined,
    root && !isVariableLike(code) && isVariableLike(root) && isPassedByReference(analysis, code)
      ? 'the replacement would be passed by reference'
      : undefined,
    changed && `only one of the old and the new code can change $${changed[0]}`,
  ];
}

/** After a `return`, nothing can see what became of a local variable. */
function endsWithFunction({ nodes }: PatternMatch, operand: Node): boolean {
  return (
    nodes.at(-1)?.kind === 'return' && operand.kind === 'variable' && !mayChange(undefined, operand)
  );
}

/** `$a[0] = 1` writes to `$a` because of the code around the match `$a[0]`, which stays. */
function isWrittenWithin(code: Node, operand: Node): boolean {
  return isWritten(operand) && !(chainOf(code).includes(operand) && isWritten(code));
}

function isPassedByReference({ types }: FileAnalysis, node: Node): boolean {
  return (
    node.parent?.kind === 'argument' &&
    parametersReceiving(types, node.parent).some(({ isReference }) => isReference)
  );
}

function isNewReference(site: Site, { parent }: Node): boolean {
  const list = parent?.parent;
  if (parent?.kind !== 'argument' || list?.kind !== 'argumentList') return false;
  return (
    parameterFor(
      parametersOfNewCall(site, list.parent as Node) ?? [],
      parent,
      list.items.indexOf(parent),
    )?.isReference ?? false
  );
}

/** The chain of a template's expression, continued into the operand at its start. */
function filledChain(site: Site, node: Node): Node[] {
  const chain = chainOf(node);
  return [...chain.slice(0, -1), ...chainOf(resolved(site, chain.at(-1) as Node))];
}

function isInStaticCode(node: Node): boolean {
  const owner = enclosingFunction(node);
  return owner !== undefined && (hasModifier(owner, 'static') || isInStaticCode(owner));
}

function constantExpressionAround(node: Node): Node | undefined {
  const holder =
    node.kind === 'attribute'
      ? node
      : enclosing(
          node,
          'parameter',
          'property',
          'constant',
          'enumCase',
          'attribute',
          'staticVariable',
          'block',
          'arrowFunction',
          'hook',
        );
  return holder && ['block', 'arrowFunction', 'hook'].includes(holder.kind) ? undefined : holder;
}

/** The first PHP that has the syntax of this node, or 0 for any. */
function versionNeededFor(node: Node): PhpVersion {
  if (node.kind === 'binary') return { '|>': 805, '??': 700, '<=>': 700 }[node.operator] ?? 0;
  if (node.kind === 'argumentList' && node.isFirstClassCallable) return 801;
  if (node.kind === 'match' || isNullsafe(node) || (node.kind === 'argument' && node.name))
    return 800;
  if (node.kind === 'throw' && node.parent?.kind !== 'expressionStatement') return 800;
  if (
    node.kind === 'classConstantFetch' &&
    node.class.kind !== 'name' &&
    node.name.kind === 'identifier' &&
    sameName(node.name.text, 'class')
  )
    return 800;
  return node.kind === 'arrowFunction' ||
    (node.kind === 'assignment' && node.operator === '??=') ||
    (node.kind === 'arrayItem' && node.isSpread && !restNameOf(node))
    ? 704
    : 0;
}
