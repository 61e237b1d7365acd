import {
  defineRule,
  type FileAnalysis,
  isCertainlyMissing,
  isOwnNamespace,
  ownRootNamespaceTest,
} from '#analysis';
import { namespaceOf, resolveName, sameName } from '#syntax';
import { writtenTagName } from '#types';
import { eachDocType } from './docblocks/visit.ts';
import {
  isDeclaredBySignature,
  isKeyword,
  isKnownToAnalyser,
  isTemplateOrAlias,
} from './types/non-class-names.ts';

export const unknownClass = defineRule({
  id: 'phpdoc/unknown-class',
  summary: 'A docblock names a class that does not exist.',
  explanation: `Most often an import is missing, or the class was renamed. Only a name in one of
    the project's own namespaces is reported, and only once its dependencies are installed, since
    any other name could belong to a PHP extension or an optional package. A class that the file's
    code also uses is not reported either.`,
  knownAs: ['class.notFound', 'UndefinedDocblockClass'],
  check(context) {
    const { file, symbols, report } = context;
    const mayBeOwn = ownRootNamespaceTest(context);
    return eachDocType(file, (type, docblock, parents, tag) => {
      if (type.kind !== 'name' || isKeyword(type.text)) return;
      const className = resolveName(type.text, 'class', file.scopeAt(type.start));
      if (!mayBeOwn(className)) return;
      if (symbols.findClass(className) || isDeclaredBySignature(type, parents, tag)) return;
      if (isTemplateOrAlias(context, docblock, type.text)) return;
      if (symbols.findConstant({ resolved: className, fallback: type.text })) return;
      if (mayBeOptional(context, className)) return;
      if (!isCertainlyMissing(context, className) || isKnownToAnalyser(context, type.text)) return;
      report(type, `${writtenTagName(tag)} names ${className}, which does not exist.`);
    });
  },
});

/** Whether the class could belong to a PHP extension or a package that is not installed here. */
function mayBeOptional(analysis: FileAnalysis, className: string): boolean {
  return (
    !isOwnNamespace(analysis, namespaceOf(className)) ||
    !areDependenciesInstalled(analysis) ||
    isUsedInCode(analysis, className)
  );
}

/**
 * A dependency can add classes to the project's own namespace, so none is certainly missing until
 * `composer install` has run.
 */
function areDependenciesInstalled({ file, project }: FileAnalysis): boolean {
  const packages = project.packagesOf(file.path);
  return (
    packages.some(({ isInstalled }) => isInstalled) ||
    packages.every(({ dependencies }) => dependencies.length === 0)
  );
}

/**
 * If the code names the class too, the docblock is right, and the class is generated or optional.
 */
function isUsedInCode({ file }: FileAnalysis, className: string): boolean {
  return file
    .nodesOf('name')
    .some(({ role, resolved }) => role === 'class' && sameName(resolved, className));
}
