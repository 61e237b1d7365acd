import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

export function colorsFor(stream: { isTTY?: boolean }): Colors {
  return picocolors.createColors(
    Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  );
}

/** Shows control characters in a user's text, so that it cannot steer the terminal. Tabs stay. */
export function escapeControls(text: string): string {
  return text.replace(/[^\t -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g, (character) => {
    const code = character.charCodeAt(0);
    return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`;
  });
}

export function escapeControlsInLines(text: string): string {
  return text.split('\n').map(escapeControls).join('\n');
}

export function plural(count: number, noun: string): string {
  const ending = noun.endsWith('x') ? 'es' : 's';
  return `${count} ${noun}${count === 1 ? '' : ending}`;
}
