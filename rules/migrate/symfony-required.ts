import { defineRule } from '#analysis';
import { AnnotationReader, isAnnotationClass, visibilityOf } from '#symbols';
import type { ClassDeclaration, Method, PropertyList, Range } from '#syntax';
import { classNamesIn, isConstructor } from '#syntax';

/** As Symfony's container looks for it: first on its line, in any letter case. */
const REQUIRED_TAG = /(?<=(?:^\/\*\*|\n\s*\*)\s*)@required(?=\s|\*\/$)/i;

export const requiredTag = defineRule<{ declaration: Method | PropertyList; tag: Range }>({
  id: 'migrate/symfony-required',
  summary: 'A setter or property is autowired with `@required`.',
  explanation: `Symfony 7 silently ignores \`@required\`, so the service is not injected. The rule runs
    in projects that use symfony/dependency-injection. Doctrine's own \`@Required\`, on the property
    of an annotation class, is another tag.`,
  isMigration: true,
  blocks: () => 'Symfony 7',
  check({ file, project, symbols, report }) {
    if (!project.userOf(file.path, ['symfony/dependency-injection', 'symfony/symfony'])) return {};
    const check = (declaration: Method | PropertyList) => {
      const { doc } = declaration;
      const match = doc && REQUIRED_TAG.exec(file.textOf(doc));
      if (!doc || !match || !isAutowirable(declaration)) return;
      const isAnnotation = new AnnotationReader(symbols, file, doc).annotationClassOf(
        match[0].slice(1),
      );
      const owner = symbols.classOf(declaration.parent as ClassDeclaration, file);
      if (isAnnotation || isAnnotationClass(owner)) return;
      const start = doc.start + match.index;
      const tag = { start, end: start + match[0].length };
      report(tag, '@required is an annotation; use #[Required].', { declaration, tag });
    };
    return { method: check, propertyList: check };
  },
});

/** The container calls public methods, and sets public properties whose type is a class. */
function isAutowirable(declaration: Method | PropertyList): boolean {
  if (visibilityOf(declaration) !== 'public') return false;
  if (declaration.kind === 'method') return !isConstructor(declaration);
  return classNamesIn(declaration.type).length > 0;
}
