import type { Progress } from '../engine/session.ts';

const QUIET_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal, shown only once a run has proved long. */
export function progressOn(stream: NodeJS.WriteStream): { update: Progress; clear(): void } {
  let nextDraw = Date.now() + QUIET_MS;
  let isShown = false;
  return {
    update(step, done, total) {
      if (!stream.isTTY || Date.now() < nextDraw) return;
      nextDraw = Date.now() + REDRAW_MS;
      isShown = true;
      stream.write(`${CLEAR_LINE}${step} ${done}/${total} files`);
    },
    clear() {
      if (isShown) stream.write(CLEAR_LINE);
      isShown = false;
    },
  };
}
