/** After the swap, a dependency injection container must know which class to inject for `Store`. */

import { type Analysis, isTestCode } from '#analysis';
import { Unreadable } from '#project';
import { type ClassInfo, nameOfValue, valueOfExpression } from '#symbols';
import { type Expression, type Node, shortName } from '#syntax';
import { phpFilesWithWord } from '#types';
import { missingServiceAliasOf } from './service-files.ts';

/**
 * These containers build any concrete class that a parameter names. For an interface they need a
 * binding, even if only one class implements it.
 */
const CONTAINERS_NEEDING_BINDINGS = [
  'laravel/framework',
  'illuminate/container',
  'php-di/php-di',
  'league/container',
  'laminas/laminas-di',
  'magento/framework',
  'rdlowrey/auryn',
  'spiral/core',
  'yiisoft/di',
  'yiisoft/yii2',
];
const BINDING_METHOD =
  /^(?:(?:bind|singleton|scoped)(?:If)?|instance|set|setSingleton|add|addShared)$/i;

/** A caution if the project has a container and no binding for the type was found. */
export function missingBindingOf(injectable: ClassInfo, analysis: Analysis): string | undefined {
  const missingAlias = missingServiceAliasOf(injectable, analysis);
  if (missingAlias) return missingAlias;
  const container = CONTAINERS_NEEDING_BINDINGS.find((name) => analysis.project.uses(name));
  if (!container || isBound(injectable, analysis)) return undefined;
  return `no binding of ${injectable} was found, and the container of ${container} needs one`;
}

function isBound(injectable: ClassInfo, analysis: Analysis): boolean {
  const { sources } = analysis;
  return phpFilesWithWord(sources, shortName(injectable.name)).some((path) => {
    const file = sources.open(path);
    if (file instanceof Unreadable) return false;
    return file.nodes.some((node) => {
      const key = keyBoundBy(node);
      const name = key && nameOfValue(valueOfExpression(key));
      return name && injectable.is(name) && !isTestCode(analysis, file, node);
    });
  });
}

/** `$app->bind(Store::class, …)`, or `Store::class => …` in a list of definitions. */
function keyBoundBy(node: Node): Expression | undefined {
  if (node.kind === 'arrayItem') return node.key ?? undefined;
  if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return undefined;
  const [key, value] = node.arguments.items;
  const binds = node.name.kind === 'identifier' && BINDING_METHOD.test(node.name.text);
  return binds && value ? key?.value : undefined;
}
