/** Drupal finds the class of `@Block` without an import: the plug-in's manager names it. */

import type { Analysis } from '#analysis';
import type { ClassInfo, ImplicitNames } from '#symbols';
import type { Declaration } from '#syntax';

const ANNOTATION_INTERFACE = 'Drupal\\Component\\Annotation\\AnnotationInterface';

/** Only the docblock of a class in a module's `Plugin`, `Entity` or `Element` namespace is read. */
export function drupalAnnotationNames(
  analysis: Analysis,
  declaration: Declaration,
): ImplicitNames | undefined {
  const isPlugin =
    declaration.kind === 'class' &&
    /^Drupal\\.*\\(?:Plugin|Entity|Element)\\/.test(declaration.fullName);
  if (!isPlugin) return undefined;
  return (written) => {
    const classes = /^[A-Z]\w*$/.test(written)
      ? classesInFolder(analysis, 'Annotation', written)
      : [];
    const annotations = classes.filter((each) => each.isSubtypeOf(ANNOTATION_INTERFACE) === 'yes');
    // `Drupal\Core\Annotation` is searched for every type of plug-in.
    const shared = annotations.find(({ namespace }) => namespace === 'Drupal\\Core\\Annotation');
    return (annotations.length === 1 ? annotations[0] : shared)?.name;
  };
}

/** The classes of this short name in any `Annotation/` or `Attribute/` folder of core or of a module. */
export function classesInFolder(
  { shared, sources, symbols }: Analysis,
  folder: 'Annotation' | 'Attribute',
  name: string,
): ClassInfo[] {
  const paths = shared('migrate/drupal-plugin-types', () =>
    sources.pathsMatching(/\/(?:Annotation|Attribute)\/\w+\.php$/),
  );
  const classes = paths
    .filter((path) => path.endsWith(`/${folder}/${name}.php`))
    .flatMap((path) => symbols.index.summaryOf(path).classes)
    .flatMap((summary) => symbols.findClass(summary.name) ?? []);
  return [...new Set(classes)];
}
