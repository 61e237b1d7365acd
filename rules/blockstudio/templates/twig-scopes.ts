import { FIELD_VARIABLES, parametersAround, type Token } from './template.ts';

const BLOCKS = ['for', 'macro', 'with', 'embed'];

/** Follows which of the variables for fields a Twig template has given a value of its own. */
export class TwigScopes {
  private readonly assigned = new Set<string>();
  /** For each open block, all that is hidden inside it. */
  private readonly blocks: string[][] = [];

  /** The variables that hold the fields throughout a tag. */
  visibleIn(tokens: Token[]): string[] {
    const parameters = tokens.flatMap(({ text }, index) =>
      text === '=>' ? parametersAround(tokens, index - 1, -1) : [],
    );
    const hidden = [...this.assigned, ...(this.blocks.at(-1) ?? []), ...parameters];
    return FIELD_VARIABLES.filter((name) => !hidden.includes(name));
  }

  /** Takes note of a `{% … %}`. */
  pass(tokens: Token[]): void {
    const [tag = '', ...words] = tokens.map(({ text }) => text);
    const bound = FIELD_VARIABLES.filter((name) => binds(tag, words, name));
    if (BLOCKS.includes(tag)) {
      this.blocks.push([...new Set([...(this.blocks.at(-1) ?? []), ...bound])]);
    } else if (BLOCKS.some((block) => tag === `end${block}`)) {
      this.blocks.pop();
    } else {
      for (const name of bound) this.assigned.add(name);
    }
  }
}

function binds(tag: string, words: string[], name: string): boolean {
  const isBefore = (end: string) =>
    words.slice(0, words.includes(end) ? words.indexOf(end) : undefined).includes(name);
  switch (tag) {
    case 'set':
      return isBefore('=');
    case 'for':
      return isBefore('in');
    case 'import':
    case 'from':
      return words.some((word, index) => word === name && words[index - 1] === 'as');
    case 'embed':
      return words.includes('with') || words.includes('only');
    // A macro sees none of the template's variables, and a `with` can bring any.
    case 'macro':
      return true;
    case 'with':
      return words.length > 0;
    default:
      return false;
  }
}
