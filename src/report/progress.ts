import type { Progress } from '#engine';

const QUIET_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal, shown only once the work has proved long, and gone when that ends. */
export async function withProgress<Result>(
  isWanted: boolean,
  work: (progress: Progress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  let isOn = isWanted && stderr.isTTY && process.env.TERM !== 'dumb';
  let nextDraw = Date.now() + QUIET_MS;
  let isShown = false;
  try {
    return await work((step, done, total) => {
      if (!isOn || Date.now() < nextDraw) return;
      nextDraw = Date.now() + REDRAW_MS;
      isShown = true;
      stderr.write(`${CLEAR_LINE}${step} ${done}/${total} files`);
    });
  } finally {
    isOn = false;
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
