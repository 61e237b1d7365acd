/**
 * Takes the pictures of docs/graph.md from the page of Laravel's graph.
 * Usage: tsx bench/graph/pictures.ts PAGE.html
 */
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../tests/graph/browser.ts';

const VIEWS = {
  overview: '?mode=namespace',
  focus: '?mode=method&depth=2&focus=Illuminate\\Routing\\Router::runRouteWithinStack',
};

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
for (const [name, query] of Object.entries(VIEWS)) {
  await page.goto(pathToFileURL(process.argv[2] ?? 'callgraph.html') + query);
  await page.evaluate('new Promise(requestAnimationFrame)');
  await page.screenshot({ path: `docs/graph-${name}.png` });
}
await browser.close();
