/** A fix of standard input writes nothing, so its file is named as a path instead. */
const DROPPED = /^(?:--dry-run$|--list$|--format\b|--stdin-filename$|-$)/;

/** The user's own command line, turned into the one that applies the fixes. */
export function fixCommand([name = 'fix', ...words]: readonly string[]): string {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const kept = words.flatMap((word, index) => {
    if (index >= end) return word;
    if (DROPPED.test(word) || words[index - 1] === '--format') return [];
    return word.replace(/^--stdin-filename=/, '');
  });
  return ['phplx', name === 'check' ? 'fix' : name, ...kept.map(quoteForShell)].join(' ');
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
