/**
 * Compiles a project's plug-ins, with all that they import, into one module. So TypeScript needs no
 * set-up, and the module's text stands for every line of custom code.
 */

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildFailure, build, type Loader, type Message, type Plugin } from 'esbuild';
import * as api from '#api';
import { causeOf, type Project, UsageError } from '#project';
import { importModule } from '#syntax';

export interface Bundle {
  code: string;
  /** One for each entry of `plugins`. Each runs that plug-in's code and gives its exports. */
  loaders: (() => Promise<{ default?: unknown }>)[];
}

const ENTRY = '<plugins>';
const RUNNING_API = 'phplx.api';

export async function bundlePlugins(project: Project): Promise<Bundle> {
  const code = await compile(project);
  Reflect.set(globalThis, Symbol.for(RUNNING_API), api);
  return { code, loaders: await importCode(code) };
}

/** Node maps a stack back to the rule's own lines only for a module that comes from a file. */
async function importCode(code: string): Promise<Bundle['loaders']> {
  process.setSourceMapsEnabled(true);
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'phplx-'));
    const file = join(folder, 'plugins.mjs');
    writeFileSync(file, code);
    return (await importModule<{ default: Bundle['loaders'] }>(pathToFileURL(file).href)).default;
  } catch (error) {
    throw new UsageError(`the plug-ins cannot be loaded through ${tmpdir()}: ${causeOf(error)}.`);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

async function compile(project: Project): Promise<string> {
  const { root, config } = project;
  const rootUrl = pathToFileURL(`${root}/`).href;
  const imports = config.plugins.map(
    (name) => `() => import(${JSON.stringify(specifierOf(root, name))})`,
  );
  const { outputFiles } = await build({
    stdin: {
      contents: `export default [${imports.join(',\n')}];`,
      resolveDir: resolve(root, project.folder),
      sourcefile: ENTRY,
    },
    absWorkingDir: root,
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: `node${process.versions.node}`,
    sourcemap: 'inline',
    sourcesContent: false,
    sourceRoot: rootUrl,
    logLevel: 'silent',
    // CommonJS code requires Node's own modules.
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(rootUrl)});`,
    },
    define: { 'import.meta': '__meta', __dirname: '__meta.dirname', __filename: '__meta.filename' },
    plugins: [runningApi, ownLocation],
  }).catch((failure: Partial<BuildFailure>) => {
    const [first] = failure.errors ?? [];
    throw first ? new UsageError(describe(first, project)) : failure;
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** A file may be named without `./`, as other paths in the configuration are. */
function specifierOf(root: string, name: string): string {
  return name.startsWith('.') || existsSync(resolve(root, name)) ? resolve(root, name) : name;
}

/** `phplx` is the one that runs, whether the project has none installed or another. */
const runningApi: Plugin = {
  name: 'running-api',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^phplx$/ }, () => ({ path: 'phplx', namespace: 'package' }));
    onLoad({ filter: /^phplx$/, namespace: 'package' }, () => ({
      contents: `export const { ${Object.keys(api)} } = globalThis[Symbol.for('${RUNNING_API}')];`,
    }));
  },
};

/** A file that asks where it is gets its own place, not the bundle's. */
const ownLocation: Plugin = {
  name: 'own-location',
  setup({ onLoad }) {
    onLoad({ filter: /\.[cm]?[jt]s$/, namespace: 'file' }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      if (!/import\.meta|__dirname|__filename/.test(text)) return undefined;
      const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
      return {
        contents: `const __meta = ${JSON.stringify(meta)};${text.replace(/^#!/, '//')}`,
        loader: extname(path).slice(-2) as Loader,
      };
    });
  },
};

function describe({ text, location }: Message, { config, configPath }: Project): string {
  if (!location) return `${configPath}: the plug-ins cannot be compiled: ${text}.`;
  if (location.file !== ENTRY) {
    const hint = location.suggestion ? ` Did you mean "${location.suggestion}"?` : '';
    return `${location.file}:${location.line}: ${text.replace('package:phplx', 'phplx')}.${hint}`;
  }
  const cause = text.startsWith('Could not resolve')
    ? 'is neither a file nor an installed package'
    : 'is neither TypeScript nor JavaScript';
  return `${configPath}: the plug-in "${config.plugins[location.line - 1]}" ${cause}.`;
}
