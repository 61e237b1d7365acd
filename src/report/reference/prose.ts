/** The Markdown that rules carry in template strings. */

/** Takes out the indentation of the source, which the first line does not have. */
export function unindent(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const depths = rest.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const depth = Math.min(...depths);
  return [first, ...rest.map((line) => line.slice(depth).trimEnd())].join('\n').trim();
}

/** Fills paragraphs and list items to a width. Code blocks and tables stay as they are. */
export function fill(markdown: string, width: number): string {
  return markdown
    .split(/(^```[\s\S]*?^```$|^\|.*$)/m)
    .map((part, index) => (index % 2 === 1 ? part : fillProse(part, width)))
    .join('');
}

function fillProse(text: string, width: number): string {
  const joined = text.replace(/(?<=\S)\n *(?=\S)(?![-*] |\d+\. )/g, ' ');
  return joined.replace(/^.+$/gm, (line) => wrap(line, width));
}

function wrap(paragraph: string, width: number): string {
  const marker = /^ *(?:(?:[-*]|\d+\.) )?/.exec(paragraph)?.[0] ?? '';
  // A code span is never broken.
  const [first = '', ...words] = paragraph.slice(marker.length).match(/(?:`[^`]*`|\S)+/g) ?? [];
  const lines = [marker + first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(' '.repeat(marker.length) + word);
  }
  return lines.join('\n');
}
