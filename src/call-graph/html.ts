/** Writes the interactive page, as one HTML file with its data, style and script. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packageFile } from '#project';
import { type PageData, packPageData } from './page-data.ts';

/**
 * Names from the project appear only in the embedded JSON, where `<` is escaped, so they cannot
 * inject markup.
 */
export function formatHtml(data: PageData): string {
  const script = readBundle('main.js');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Call graph</title>
<style>${readBundle('style.css')}</style>
</head>
<body>
<noscript>This page draws the call graph with JavaScript.</noscript>
<script id="data" type="application/json">${packPageData(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** scripts/build-page.js bundles these files from ./page. */
function readBundle(name: string): string {
  return readFileSync(packageFile('dist/graph-page', name), 'utf8');
}
