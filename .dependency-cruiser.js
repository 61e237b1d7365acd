/** The rules that `npm run layers` holds. docs/architecture.md says what each layer is for. */

/** From the bottom up: a layer may import only those before it. */
const LAYERS = [
  'src/syntax',
  'src/formats',
  'src/project',
  'src/symbols',
  'src/types',
  'src/graph',
  'src/call-graph',
  'src/analysis',
  'src/editing',
  'src/safety',
  'src/rewrite',
  'src/pack',
  'src/api',
  'src/engine',
  'src/git',
  'src/report',
  'src/testing',
  'src/lsp',
  'src/cli',
];

/** Packs and frameworks/ may import this layer and those below it. */
const TOP_LAYER_FOR_PACKS = 'src/api';

/** Libraries that one layer wraps, so that no other depends on them. */
const WRAPPED_LIBRARIES = {
  'src/syntax': ['php-parser', 'prettier', '@prettier'],
  'src/formats': ['yaml', '@rgrove/parse-xml'],
  'src/testing': ['@php-wasm'],
  'src/lsp': ['vscode-languageserver', 'vscode-languageserver-textdocument'],
  'src/cli': ['commander'],
};

/** Files may import one another in a circle only within one of these subjects. */
const RECURSIVE_SUBJECTS = [
  {
    files: '^src/syntax/grammar/',
    reason: 'A statement holds expressions, and an expression can hold statements, in a closure.',
  },
  {
    files: '^src/types/flow/',
    reason: 'Type inference follows the grammar through statements, expressions and closures.',
  },
  {
    files:
      '^src/types/(?:declared/|(?:elements|generics|members|set-operations|substitute|subtyping)\\.ts)',
    reason:
      'Types are defined by one another: `value-of<Users>` in a docblock needs the type of Users::current(), which is in a docblock.',
  },
  {
    files: '^src/symbols/(?:class-info|member-table|member)\\.ts',
    reason: 'A class has members, and each member knows its class.',
  },
];

const inFolders = (folders) => `^(?:${folders.join('|')})/`;
const layersAbove = (layer) => LAYERS.slice(LAYERS.indexOf(layer) + 1);
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const PACK = '^(?:rules|transforms)/([^/]+)/';

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer) =>
      rule(
        'layer-order',
        'A layer imports only the layers below it. Move what both need down.',
        { path: inFolders([layer]) },
        { path: inFolders(layersAbove(layer)) },
      ),
    ),
    rule(
      'unlisted-layer',
      'Add the new folder of src/ to LAYERS in .dependency-cruiser.js.',
      { path: '^src/', pathNot: inFolders(LAYERS) },
      {},
    ),
    rule(
      'unlisted-layer',
      'Add the new folder of src/ to LAYERS in .dependency-cruiser.js.',
      {},
      { path: '^src/', pathNot: inFolders(LAYERS) },
    ),
    rule(
      'front-door',
      "From outside a layer, import only its index.ts, by a short name such as '#syntax'.",
      { path: '^(src/[^/]+|frameworks|rules|transforms|bin)/' },
      // The node types are also one namespace: `import type * as ast from '#syntax/nodes'`.
      { path: '^src/', pathNot: ['^$1/', '^src/[^/]+/index\\.ts$', '^src/syntax/nodes\\.ts$'] },
    ),
    rule(
      'engine-knows-no-pack',
      'src/ imports no pack and no framework. Let the pack hand it in: see src/pack/pack.ts.',
      { path: '^src/' },
      { path: inFolders(['frameworks', 'rules', 'transforms', 'bin']) },
    ),
    rule(
      'pack-above-engine',
      'The engine runs the packs, so packs and frameworks/ cannot import it.',
      { path: inFolders(['frameworks', 'rules', 'transforms']) },
      { path: inFolders([...layersAbove(TOP_LAYER_FOR_PACKS), 'bin']) },
    ),
    rule(
      'framework-knows-no-pack',
      'frameworks/ lies below the packs.',
      { path: '^frameworks/' },
      { path: inFolders(['rules', 'transforms']) },
    ),
    rule(
      'pack-imports-pack',
      'Move what two packs need into frameworks/ or into a layer of src/.',
      { path: PACK },
      { path: inFolders(['rules', 'transforms']), pathNot: '^(?:rules|transforms)/$1/' },
    ),
    rule(
      'rule-imports-transform',
      'A transform imports its rule, never the other way round.',
      { path: '^rules/' },
      { path: '^transforms/' },
    ),
    ...Object.entries(WRAPPED_LIBRARIES).map(([layer, libraries]) =>
      rule(
        'wrapped-library',
        `Only ${layer} imports this library.`,
        { pathNot: inFolders([layer]) },
        { path: `(?:^|node_modules/)(?:${libraries.join('|')})(?:/|$)` },
      ),
    ),
    rule(
      'circle',
      'Move what the files share into a file below both.',
      { pathNot: ['^$', ...RECURSIVE_SUBJECTS.map(({ files }) => files)] },
      { circular: true },
    ),
    ...RECURSIVE_SUBJECTS.map(({ files, reason }) =>
      rule(
        'circle',
        `This circle leaves its subject. ${reason}`,
        { path: files },
        { circular: true, via: { pathNot: files } },
      ),
    ),
    rule('unresolved', 'No other rule can judge this import.', {}, { couldNotResolve: true }),
  ],
  options: {
    // TypeScript 7 has no parser that dependency-cruiser can call. SWC also sees `import type`.
    parser: 'swc',
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.json$' },
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
