// Bundles what runs in the browser on the page of `phplx graph`, which embeds both files.
import { build } from 'esbuild';

await build({
  entryPoints: ['src/call-graph/page/main.ts', 'src/call-graph/page/style.css'],
  outdir: 'dist/graph-page',
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  logLevel: 'warning',
});
