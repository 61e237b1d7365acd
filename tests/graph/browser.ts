import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** `CHROMIUM`, or else the first on the PATH. */
export const BROWSER =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export async function launchBrowser() {
  if (!BROWSER) throw new Error('Put Chromium on the PATH, or set CHROMIUM to its path.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: BROWSER, args: ['--disable-gpu', '--disable-quic'] });
}
