import { parametersAround, type Token } from './scanning.ts';
import { FIELD_VARIABLES } from './template.ts';

const SCOPE_TAGS = ['for', 'macro', 'with', 'embed'];

/**
 * Tracks where a Twig template shadows `a` or `attributes`, as `{% for a in items %}` does. There
 * the variable no longer holds the block's fields.
 */
export class TwigScopes {
  private readonly assigned = new Set<string>();
  /** For each open scope, such as a `for`, all the variables that are shadowed in it. */
  private readonly scopes: string[][] = [];

  /** The variables that still hold the block's fields within one `{{ … }}` or `{% … %}`. */
  visibleIn(tokens: Token[]): string[] {
    const parameters = tokens.flatMap(({ text }, index) =>
      text === '=>' ? parametersAround(tokens, index - 1, -1) : [],
    );
    const shadowed = [...this.assigned, ...(this.scopes.at(-1) ?? []), ...parameters];
    return FIELD_VARIABLES.filter((name) => !shadowed.includes(name));
  }

  /** Records what a `{% … %}` assigns, and the scope that it opens or closes. */
  noteStatement(tokens: Token[]): void {
    const [tag = '', ...words] = tokens.map(({ text }) => text);
    const bound = FIELD_VARIABLES.filter((name) => shadows(tag, words, name));
    if (SCOPE_TAGS.includes(tag)) {
      this.scopes.push([...new Set([...(this.scopes.at(-1) ?? []), ...bound])]);
    } else if (SCOPE_TAGS.some((scopeTag) => tag === `end${scopeTag}`)) {
      this.scopes.pop();
    } else {
      for (const name of bound) this.assigned.add(name);
    }
  }
}

function shadows(tag: string, words: string[], name: string): boolean {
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
    // A macro sees none of the template's variables, and `{% with values %}` can define any.
    case 'macro':
      return true;
    case 'with':
      return words.length > 0;
    default:
      return false;
  }
}
