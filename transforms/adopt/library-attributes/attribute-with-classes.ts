import { className, type Fragment, fragment, php } from '#editing';

/** `Attribute(A::class, B::class)`, or the bare name for no classes. */
export function attributeListing(attribute: string, classes: readonly string[]): Fragment {
  if (classes.length === 0) return php.attribute`${className(attribute)}`;
  const texts = ['', '(', ...classes.slice(1).map(() => '::class, '), '::class)'];
  const names = [attribute, ...classes].map((name) => className(name));
  return fragment('attribute', texts, names);
}
