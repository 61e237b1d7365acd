/** The reference of node kinds and their fields, read from the types in src/syntax/nodes.ts. */
import { readFileSync } from 'node:fs';
import { parseSync, type Span, type TsInterfaceDeclaration } from '@swc/core';

const INTRODUCTION = `# Nodes

Every node has \`kind\`, \`start\`, \`end\` and \`parent\`. A rule's handler is named for a kind. \`phplx tree FILE\` prints the
nodes of a file. [Syntax](syntax.md) describes the parser.`;

export function nodesPage(): string {
  // Offsets count bytes, and begin anywhere, so a marker at the start shows where.
  const source = Buffer.from(`0;${readFileSync('src/syntax/nodes.ts', 'utf8')}`);
  const { body } = parseSync(source.toString(), { syntax: 'typescript' });
  const base = (body[0] as { span: Span }).span.start;
  const textOf = ({ start, end }: Span) =>
    source
      .toString('utf8', start - base, end - base)
      .replace(/\s+/g, ' ')
      .trim();
  const commentBefore = ({ start }: Span) => {
    const before = source.toString('utf8', 0, start - base).replace(/\s*(?:export\s*)?$/, '');
    return before.endsWith('*/')
      ? before
          .slice(before.lastIndexOf('/**') + 3, -2)
          .replace(/\s*\n\s*\*?\s*/g, ' ')
          .trim()
      : '';
  };
  const declarations = body.map((item) =>
    item.type === 'ExportDeclaration' ? item.declaration : item,
  );
  const interfaces = declarations.filter(
    (each): each is TsInterfaceDeclaration => each.type === 'TsInterfaceDeclaration',
  );
  const rowsOf = (declaration: TsInterfaceDeclaration): string[] => [
    ...declaration.extends.flatMap(({ span }) =>
      interfaces.filter(({ id }) => id.value === textOf(span)).flatMap(rowsOf),
    ),
    ...declaration.body.body.flatMap((field) => {
      if (
        field.type !== 'TsPropertySignature' ||
        field.key.type !== 'Identifier' ||
        !field.typeAnnotation
      )
        return [];
      const cells = [
        `\`${field.key.value}\``,
        `\`\` ${textOf(field.typeAnnotation.typeAnnotation.span)} \`\``,
        commentBefore(field.span),
      ];
      return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
    }),
  ];
  const sections = interfaces.flatMap((declaration) => {
    const kinds = declaration.extends.find(
      ({ expression }) => expression.type === 'Identifier' && expression.value === 'Base',
    )?.typeArguments?.params[0];
    if (!kinds) return [];
    const names = textOf(kinds.span).replaceAll("'", '`').replaceAll(' |', ',');
    const table = ['| field | type | |', '| --- | --- | --- |', ...rowsOf(declaration)].join('\n');
    return [
      `## ${declaration.id.value}`,
      `Kind: ${names}. ${commentBefore(declaration.span)}`.trim(),
      table,
    ];
  });
  const aliases = declarations.flatMap((each) =>
    each.type === 'TsTypeAliasDeclaration' &&
    !each.typeParams &&
    /^(?:TypeNode|Member|Statement|LeafStatement|Expression|FunctionLike)$/.test(each.id.value)
      ? `- \`${each.id.value}\`: \`${textOf(each.typeAnnotation.span).replace(/^\| /, '')}\``
      : [],
  );
  return `${[INTRODUCTION, ...sections, '## Groups', aliases.join('\n')].join('\n\n')}\n`;
}
