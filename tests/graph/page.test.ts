import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Core } from 'cytoscape';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { BROWSER, launchBrowser } from './browser.ts';
import { SHOP } from './sample.ts';

const isSkipped = !BROWSER && !process.env.CI;
if (isSkipped) console.warn('No Chromium is on the PATH, so the page of the graph is not tested.');

/** The `/` of the closing tag makes a folder of what precedes it. */
const MARKUP = `<!--<script></script><img src=x onerror="alert('&amp;')">.php`;

let browser: Browser;

async function open(files: Record<string, string | object>, ...flags: string[]): Promise<Page> {
  const { root } = projectWith(files);
  expect(runPhplx(root, ['graph', '--html', 'graph.html', ...flags]).status).toBe(0);
  const page = await browser.newPage({ offline: true });
  const surprises: string[] = [];
  page.on('pageerror', ({ message }) => surprises.push(message));
  page.on('console', (message) => surprises.push(message.text()));
  page.on('dialog', (dialog) => surprises.push(dialog.message()));
  page.on('request', (request) => request.isNavigationRequest() || surprises.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });
  await page.goto(pathToFileURL(join(root, 'graph.html')).href);
  return page;
}

/** Where each node is on the canvas, by name. Cytoscape leaves itself on its container. */
async function drawn(page: Page): Promise<Record<string, { x: number; y: number }>> {
  return page.locator('#canvas').evaluate((canvas) => {
    const nodes = (canvas as unknown as { _cyreg: { cy: Core } })._cyreg.cy.nodes();
    return Object.fromEntries(
      nodes.map((node) => [node.data('node').name, node.renderedPosition()]),
    );
  });
}

const namesDrawn = async (page: Page) => Object.keys(await drawn(page)).sort();
const heading = (page: Page) => page.locator('h2').textContent();
const listed = (page: Page, name: string) =>
  page.getByRole('region', { name, exact: true }).locator('.name').allTextContents();

describe.skipIf(isSkipped)('the page, in a browser', () => {
  beforeAll(async () => {
    browser = await launchBrowser();
  }, 60_000);
  afterAll(() => browser?.close());

  test('goes from a node to its callers and callees, and keeps the view in the URL', async () => {
    const page = await open(SHOP);
    const position = (await drawn(page))['Shop\\Storage\\Disk'];
    await page.locator('#canvas').click({ position });
    expect(await heading(page)).toBe('Disk');
    expect(await listed(page, 'Callers')).toEqual(['Cart']);
    expect(await namesDrawn(page)).toEqual(['Shop\\Sales\\Cart', 'Shop\\Storage\\Disk']);

    await page.getByRole('link', { name: 'Show all' }).click();
    expect(await listed(page, 'Callers')).toEqual(['Cart', 'total()']);
    await page.getByRole('link', { name: /^Cart/ }).click();
    await page.getByLabel('Least weight').fill('2');
    await page.keyboard.press('Enter');
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
      mode: 'class',
      minEdgeWeight: '2',
      includeFunctions: '1',
      focus: 'Shop\\Sales\\Cart',
    });
    await page.reload();
    expect(await listed(page, 'Callees')).toEqual(['Disk']);
    await page.goBack();
    await page.goBack();
    await expect.poll(() => heading(page)).toBe('Disk');
  });

  test('is searched by keyboard, and keeps the focus on the way up', async () => {
    const page = await open(SHOP);
    for (const key of ['/', ...'::get', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await heading(page)).toBe('Store::get');
    expect(await listed(page, 'Overridden by')).toEqual(['Disk::get']);
    await page.getByRole('button', { name: 'Namespaces' }).click();
    expect(await heading(page)).toBe('Shop\\Storage');
  });

  test('opens with the flags, and ignores nonsense in the URL', async () => {
    const page = await open(SHOP, '--mode', 'namespace', '--exclude', 'global');
    await page.goto(`${page.url()}?mode=x&maxNodes=-1&include=(&constructor=1`);
    expect(await namesDrawn(page)).toEqual(['Shop\\Sales', 'Shop\\Storage']);
  });

  test('shows markup in a file name as text', async () => {
    const page = await open({ ...SHOP, [MARKUP]: '<?php Shop\\Storage\\Disk::open();' });
    await page.getByRole('combobox').fill('onerror');
    await page.getByRole('option').click();
    await page.getByTitle('Show the calls').click();
    expect(await heading(page)).toBe(`{${MARKUP}}`);
    expect(await page.locator('.site code').textContent()).toBe(`${MARKUP}:1`);
    expect(await namesDrawn(page)).toContain(`{${MARKUP}}`);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('says so when there is nothing to draw', async () => {
    const page = await open({ 'empty.php': '<?php' });
    expect(await page.getByRole('status').textContent()).toBe('No call passes these filters.');
  });
});
