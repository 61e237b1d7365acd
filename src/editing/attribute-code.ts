/** New attributes and the values inside them. prettier-php wraps those that are too long for a line. */
import { type ClassReference, type Fragment, fragment, type Piece } from './code.ts';

export interface ArgumentCode {
  /** Without it, the argument is given by position. */
  name?: string | undefined;
  value: Piece;
}

export interface ArrayItemCode {
  key?: Piece | undefined;
  value: Piece;
}

/** What stands between `#[` and `]`: `Route('/', name: 'home')`, or `Test` with no arguments. */
export function attributeCode(name: ClassReference, list: readonly ArgumentCode[] = []): Fragment {
  const code = new FragmentBuilder().hole(name);
  if (list.length > 0) addArguments(code, list);
  return { ...code.build('attribute'), wrapsLongLines: true };
}

/** `new Assert\Length(min: 3)`, which an attribute may hold from PHP 8.1. */
export function newCode(name: ClassReference, list: readonly ArgumentCode[] = []): Fragment {
  const code = new FragmentBuilder().text('new ').hole(name);
  addArguments(code, list);
  return code.build('expression');
}

/** `['a', 'key' => 1]` */
export function arrayCode(items: readonly ArrayItemCode[]): Fragment {
  const code = new FragmentBuilder().text('[');
  for (const [index, { key, value }] of items.entries()) {
    if (index > 0) code.text(', ');
    if (key !== undefined) code.hole(key).text(' => ');
    code.hole(value);
  }
  return code.text(']').build('expression');
}

function addArguments(code: FragmentBuilder, list: readonly ArgumentCode[]): void {
  code.text('(');
  for (const [index, { name, value }] of list.entries()) {
    if (index > 0) code.text(', ');
    if (name !== undefined) code.hole(name).text(': ');
    code.hole(value);
  }
  code.text(')');
}

class FragmentBuilder {
  private readonly texts = [''];
  private readonly holes: Piece[] = [];

  text(text: string): this {
    this.texts[this.holes.length] += text;
    return this;
  }

  hole(piece: Piece): this {
    this.holes.push(piece);
    this.texts.push('');
    return this;
  }

  build(form: Fragment['form']): Fragment {
    return fragment(form, this.texts, this.holes);
  }
}
