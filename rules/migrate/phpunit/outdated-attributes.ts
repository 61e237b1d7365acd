/** The uses of its own attributes that PHPUnit has deprecated or removed. */
import type { FileAnalysis } from '#analysis';
import { phpunitAttributeName, SIZES } from '#frameworks/phpunit/metadata/attributes';
import { runsOnPhpunit } from '#frameworks/phpunit/version';
import { nameOfValue, textOfValue, valueOfExpression } from '#symbols';
import { type Attribute, foldCase, type StringLiteral } from '#syntax';

export type Outdated = {
  /** Follows the attribute's name in the message. */
  complaint: string;
  /** The major version of PHPUnit that no longer accepts it. */
  removedIn?: number | undefined;
} & (
  | { kind: 'ignoresItself' }
  | { kind: 'ignoresOtherCode'; target: 'Class' | 'Method' | 'Function' }
  | { kind: 'traitAsClass'; successor: string }
  | { kind: 'classInSeparateProcess' }
  | { kind: 'sizeAsGroup'; successor: string }
  | { kind: 'bareVersion'; literal: StringLiteral }
  | { kind: 'shortVersion'; literal: StringLiteral; isSameWhenPadded: boolean }
);

const USE_THE_TAG = 'is gone from PHPUnit 11; use the tag @codeCoverageIgnore';
const BARE_VERSION = /^\d+(?:\.\d+){0,2}$/;
const SHORT_COMPARISON = /^([<>=!]{1,2}) *\d+(?:\.\d+)?$/;

export function findOutdatedUse(analysis: FileAnalysis, node: Attribute): Outdated | undefined {
  const name = phpunitAttributeName(node.name.resolved);
  const [first] = node.arguments?.items.map(({ value }) => valueOfExpression(value)) ?? [];
  switch (name) {
    case 'CodeCoverageIgnore':
      return { kind: 'ignoresItself', complaint: USE_THE_TAG, removedIn: 11 };
    case 'IgnoreClassForCodeCoverage':
      return ignoresOtherCode('Class');
    case 'IgnoreMethodForCodeCoverage':
      return ignoresOtherCode('Method');
    case 'IgnoreFunctionForCodeCoverage':
      return ignoresOtherCode('Function');
    case 'CoversClass':
    case 'UsesClass': {
      const target = first && nameOfValue(first);
      if (!target || analysis.symbols.findClass(target)?.kind !== 'trait') return undefined;
      const successor = name.replace('Class', 'Trait');
      const complaint = `cannot name the trait ${target} from PHPUnit 12; use #[${successor}]`;
      return { kind: 'traitAsClass', successor, complaint, removedIn: 12 };
    }
    case 'RunClassInSeparateProcess': {
      const complaint = 'is gone from PHPUnit 13; use #[RunTestsInSeparateProcesses]';
      return { kind: 'classInSeparateProcess', complaint, removedIn: 13 };
    }
    case 'Group': {
      const successor = SIZES.get(foldCase((first && textOfValue(first)) ?? ''));
      if (!successor) return undefined;
      const complaint = `cannot name a size from PHPUnit 11; use #[${successor}] on the class`;
      return { kind: 'sizeAsGroup', successor, complaint, removedIn: 11 };
    }
    case 'RequiresPhp':
    case 'RequiresPhpunit':
    case 'RequiresPhpExtension':
      return findOutdatedVersion(analysis, node, name === 'RequiresPhpExtension');
    default:
      return undefined;
  }
}

function ignoresOtherCode(target: 'Class' | 'Method' | 'Function'): Outdated {
  const complaint = `${USE_THE_TAG} on that ${target.toLowerCase()}`;
  return { kind: 'ignoresOtherCode', target, complaint, removedIn: 11 };
}

function findOutdatedVersion(
  analysis: FileAnalysis,
  node: Attribute,
  isOfExtension: boolean,
): Outdated | undefined {
  const literal = node.arguments?.items.find(({ name }, position) =>
    name ? name.text === 'versionRequirement' : position === Number(isOfExtension),
  )?.value;
  if (literal?.kind !== 'string') return undefined;
  const version = literal.value;
  if (BARE_VERSION.test(version)) {
    const complaint = `has no operator, so it skips the test on any version but ${version}`;
    // PHPUnit 13 refuses only what `is_numeric()` accepts, so `8.1.0` passes.
    const removedIn = version.split('.').length < 3 ? 13 : undefined;
    return { kind: 'bareVersion', literal, complaint, removedIn };
  }
  const [, operator] = SHORT_COMPARISON.exec(version) ?? [];
  // Earlier versions are content with `>= 8.1`, which reads better.
  if (!operator || !runsOnPhpunit(analysis, analysis.file.path, [13, 0, 0])) return undefined;
  const complaint = 'has a version of fewer than three parts, about which PHPUnit 13.3 warns';
  const isSameWhenPadded = !isOfExtension && (operator === '>=' || operator === '<');
  return { kind: 'shortVersion', literal, isSameWhenPadded, complaint };
}
