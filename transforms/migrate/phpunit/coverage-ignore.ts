/** Replaces the attributes that kept code out of the coverage report with `@codeCoverageIgnore`. */
import {
  DocblockEditor,
  type Edit,
  type Fix,
  graded,
  type Refusal,
  refuse,
  safe,
  type TransformContext,
} from '#editing';
import { phpunitAttributeName } from '#frameworks/phpunit/metadata/attributes';
import { readAnnotations } from '#frameworks/phpunit/metadata/read-annotations';
import {
  type Located,
  locateClass,
  locateFunction,
  locateMethod,
  nameOfValue,
  valueOfExpression,
} from '#symbols';
import {
  type Attribute,
  attributesOf,
  type Declaration,
  declarationOfAttribute,
  type PhpFile,
} from '#syntax';

const TAG = '@codeCoverageIgnore';

type Context = TransformContext<unknown>;

/** For `#[CodeCoverageIgnore]`, which stands on the code that it is about. */
export function ignoreWithTag(attribute: Attribute, { file, edit }: Context): Fix {
  const declaration = declarationOfAttribute(attribute);
  return safe(addTag({ file, node: declaration }), edit.removeAttribute(attribute));
}

/** For `#[IgnoreClassForCodeCoverage(Cart::class)]` and its kin, which stand on a test class. */
export function moveToIgnoredCode(
  attribute: Attribute,
  kind: 'Class' | 'Method' | 'Function',
  context: Context,
): Fix | Refusal {
  const target = locateTarget(attribute, kind, context);
  if (!target) return refuse(`the ${kind.toLowerCase()} that it names cannot be found`);
  const { file, edit } = context;
  const caution = wakesAnnotations(file, declarationOfAttribute(attribute))
    ? "without an attribute on the class, PHPUnit reads the class's annotations again"
    : undefined;
  return graded(caution, addTag(target), edit.removeAttribute(attribute));
}

function locateTarget(
  attribute: Attribute,
  kind: 'Class' | 'Method' | 'Function',
  { symbols, sources }: Context,
): Located<Declaration> | undefined {
  if (kind === 'Function') {
    const info = symbols.findFunction(nameArgument(attribute, 0, 'functionName'));
    return info && locateFunction(sources, info);
  }
  const owner = symbols.findClass(nameArgument(attribute, 0, 'className'));
  if (kind === 'Class') return owner && locateClass(sources, owner);
  const method = owner?.methods.find(nameArgument(attribute, 1, 'methodName'));
  return method && locateMethod(sources, method);
}

function nameArgument(attribute: Attribute, position: number, parameter: string): string {
  const argument = attribute.arguments?.items.find(({ name }, index) =>
    name ? name.text === parameter : index === position,
  );
  return (argument && nameOfValue(valueOfExpression(argument.value))) ?? '';
}

function addTag({ file, node }: Located<Declaration>): Edit[] {
  const hasTag = node.doc !== null && file.textOf(node.doc).includes(TAG);
  return hasTag ? [] : [new DocblockEditor(file).addTag(node, TAG)];
}

function wakesAnnotations(file: PhpFile, testClass: Declaration): boolean {
  const keepsAttribute = attributesOf(testClass)
    .map(({ name }) => phpunitAttributeName(name.resolved))
    .some((name) => name && !name.includes('CodeCoverage'));
  const doc = testClass.doc && file.textOf(testClass.doc);
  return !keepsAttribute && readAnnotations(doc, 'class').length > 0;
}
