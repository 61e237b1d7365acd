import { defineRule } from '#analysis';
import { attributeTargetsOf, visibilityOf } from '#symbols';
import { type Attribute, declarationOfAttribute, findAttribute, hasModifier } from '#syntax';
import { argumentProblems } from './library/argument-problems.ts';
import { joinWithOr } from './library/class-lists.ts';
import { type AttributeSignature, signatureOf } from './library/signatures.ts';

export const misuse = defineRule({
  id: 'attributes/misuse',
  summary: 'An attribute of php-language-extensions is used in a way that cannot work.',
  explanation: `The rule reports an attribute of php-language-extensions that is on the wrong kind
    of declaration or is repeated, that has a wrong argument, that names a class which does not
    exist, or that restricts a method which is not public.`,
  knownAs: ['attribute.target', 'attribute.nonRepeatable', 'InvalidAttribute'],
  check: (context) => ({
    attribute(node) {
      const signature = signatureOf(node.name.resolved);
      if (!signature) return;
      const misplacement = placementProblem(node, signature);
      if (misplacement) context.report(node.name, `#[${signature.name}] ${misplacement}.`);
      for (const [at, clause] of argumentProblems(node, signature, context))
        context.report(at, `#[${signature.name}] ${clause}.`);
    },
  }),
});

function placementProblem(attribute: Attribute, signature: AttributeSignature): string | undefined {
  const { name, fullName, targets, classKinds, needsPublicMethod } = signature;
  const declaration = declarationOfAttribute(attribute);
  const actualTargets = attributeTargetsOf(declaration);
  if (!actualTargets.some((target) => targets.includes(target)))
    return `belongs on a ${joinWithOr(targets)}, not on a ${actualTargets[0]}`;
  if (findAttribute(declaration, fullName) !== attribute)
    return 'cannot stand twice on one declaration';
  if (declaration.kind === 'class' && classKinds && !classKinds.includes(declaration.classKind)) {
    return `belongs on a ${joinWithOr(classKinds)}, not on this ${declaration.classKind}`;
  }
  if (name === 'Sealed' && hasModifier(declaration, 'final'))
    return 'means nothing on a final class';
  const isNonPublicMethod = declaration.kind === 'method' && visibilityOf(declaration) !== 'public';
  return needsPublicMethod && isNonPublicMethod
    ? `needs a public method, and ${declaration.name.text}() is ${visibilityOf(declaration)}`
    : undefined;
}
