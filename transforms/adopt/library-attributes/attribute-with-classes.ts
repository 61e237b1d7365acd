import { className, type Fragment, fragment, php } from '#editing';

/**
 * The code of `Sealed(A::class, B::class)`, or only the attribute's name if there are no classes.
 */
export function attributeWithClasses(attribute: string, classes: readonly string[]): Fragment {
  if (classes.length === 0) return php.attribute`${className(attribute)}`;
  const texts = ['', '(', ...classes.slice(1).map(() => '::class, '), '::class)'];
  const names = [attribute, ...classes].map((name) => className(name));
  return fragment('attribute', texts, names);
}
