import { defineRule, type Handlers, type RuleContext } from '#analysis';
import {
  docNamesIn,
  findAttribute,
  findTags,
  type Node,
  type PhpFile,
  parentOutsideChain,
  type Range,
  resolveName,
  sameName,
  typesOfTag,
} from '#syntax';
import { tagsNamed } from '#types';
import { onSymbolUses, type SymbolUse, useOfClass } from './lookup/uses.ts';

const ATTRIBUTES = ['Deprecated', 'JetBrains\\PhpStorm\\Deprecated', 'Psalm\\Deprecated'];
const DOCUMENTED_KINDS = ['class', 'function', 'method', 'propertyList', 'constantList'] as const;

export const deprecated = defineRule({
  id: 'psalm/deprecated',
  summary: 'Code uses a symbol that is `@deprecated`.',
  explanation: `The rule reports uses of classes, functions, methods, properties, class constants
    and enum cases that have \`@deprecated\` or \`#[Deprecated]\`. A deprecated class in a
    declaration's docblock counts as a use too. Code that is itself deprecated may use them.`,
  onByDefault: false,
  knownAs: [
    ...['Class', 'Interface', 'Trait', 'Function', 'Method', 'Property', 'Constant'].map(
      (kind) => `Deprecated${kind}`,
    ),
    ...['function', 'method', 'staticMethod', 'property', 'staticProperty', 'classConstant'].map(
      (kind) => `${kind}.deprecated`,
    ),
    ...['new', 'staticMethod', 'classConstant', 'parameter', 'return', 'property'].map(
      (kind) => `${kind}.deprecatedClass`,
    ),
    'class.extendsDeprecatedClass',
    'class.implementsDeprecatedInterface',
    'traitUse.deprecatedTrait',
  ],
  check(context) {
    const handlers: Handlers = onSymbolUses(context, {
      wantsMember: () => true,
      wantsClassAt: () => true,
      visit(uses) {
        const use = uses.find(isDeprecated);
        if (use) reportUse(context, use, use.node);
      },
    });
    for (const kind of DOCUMENTED_KINDS) handlers[kind] = (node: Node) => checkDoc(context, node);
    return handlers;
  },
});

function checkDoc(context: RuleContext<void, unknown>, node: Node): void {
  const { file, symbols } = context;
  if (!('doc' in node) || !node.doc) return;
  const { tags } = file.docblock(node.doc);
  for (const name of tags.flatMap(({ value }) => typesOfTag(value)).flatMap(docNamesIn)) {
    const info = symbols.findClass(resolveName(name.text, 'class', file.scopeAt(name.start)));
    const use = info && useOfClass(node, info);
    if (use && isDeprecated(use)) reportUse(context, use, name);
  }
}

function isDeprecated({ summary }: SymbolUse): boolean {
  return (
    tagsNamed(summary, 'deprecated').length > 0 ||
    summary.attributes.some(({ name }) => ATTRIBUTES.some((known) => sameName(known, name)))
  );
}

function reportUse({ file, report }: RuleContext<void, unknown>, use: SymbolUse, at: Range): void {
  if (isInDeprecatedCode(file, use.node)) return;
  const advice = tagsNamed(use.summary, 'deprecated')[0]?.description.replace(/[ \t\r\n]+/g, ' ');
  report(at, `${use.symbol} is deprecated${advice ? `: ${advice.replace(/\.$/, '')}` : ''}.`);
}

function isInDeprecatedCode(file: PhpFile, node: Node): boolean {
  for (let ancestor: Node | undefined = node; ancestor; ancestor = parentOutsideChain(ancestor)) {
    if (!('attributeGroups' in ancestor)) continue;
    const declaration = ancestor;
    if (findTags(file, declaration.doc, 'deprecated').length > 0) return true;
    if (ATTRIBUTES.some((name) => findAttribute(declaration, name))) return true;
  }
  return false;
}
