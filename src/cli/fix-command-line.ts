/** The user's own command line, turned into the one that applies the fixes. */
export function fixCommand([name = 'fix', ...words]: readonly string[]): string {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const kept = words.filter((word, index) => {
    const isDropped = /^--(?:dry-run$|format\b)/.test(word) || words[index - 1] === '--format';
    return index >= end || !isDropped;
  });
  return ['phplx', name === 'check' ? 'fix' : name, ...kept.map(quoteForShell)].join(' ');
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
