import { defineRule } from '#analysis';
import { attributeTargetsOf, visibilityOf } from '#symbols';
import { type Attribute, declarationOfAttribute, findAttribute, hasModifier } from '#syntax';
import { argumentProblems } from './library/argument-problems.ts';
import { eitherOf } from './library/class-lists.ts';
import { type AttributeSignature, signatureOf } from './library/signatures.ts';

export const misuse = defineRule({
  id: 'attributes/misuse',
  summary: "One of the library's attributes is used in a way that cannot work.",
  explanation: `It stands on the wrong kind of declaration, or twice on one; it has a wrong argument, or names a
    class that certainly does not exist; or it limits a method that is not public.`,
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
  const holder = declarationOfAttribute(attribute);
  const own = attributeTargetsOf(holder);
  if (!own.some((target) => targets.includes(target)))
    return `belongs on a ${eitherOf(targets)}, not on a ${own[0]}`;
  if (findAttribute(holder, fullName) !== attribute) return 'cannot stand twice on one declaration';
  if (holder.kind === 'class' && classKinds && !classKinds.includes(holder.classKind)) {
    return `belongs on a ${eitherOf(classKinds)}, not on this ${holder.classKind}`;
  }
  if (name === 'Sealed' && hasModifier(holder, 'final')) return 'means nothing on a final class';
  const isHidden = holder.kind === 'method' && visibilityOf(holder) !== 'public';
  return needsPublicMethod && isHidden
    ? `needs a public method, and ${holder.name.text}() is ${visibilityOf(holder)}`
    : undefined;
}
