import type { Colors } from '../terminal.ts';
import { fill } from './prose.ts';

/** Shows the little Markdown that rule pages use. */
export function showMarkdown(markdown: string, width: number, colors: Colors): string {
  return fill(markdown, width)
    .split(/^```.*\n([\s\S]*?)\n```$/m)
    .map((part, index) =>
      index % 2 === 1 ? part.replace(/^(?=.)/gm, '    ') : colorize(part, colors),
    )
    .join('');
}

/** Without colour, code keeps its backticks. */
function colorize(prose: string, colors: Colors): string {
  return prose.replace(/`([^`]+)`|\*\*([^*]+)\*\*/g, (whole, code?: string, bold?: string) => {
    if (bold) return colors.bold(colorize(bold, colors));
    return colors.isColorSupported ? colors.cyan(code) : whole;
  });
}
