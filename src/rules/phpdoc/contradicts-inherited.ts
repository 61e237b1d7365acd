import type { MethodInfo } from '../../symbols/member.ts';
import { overriddenBy } from '../../symbols/overrides.ts';
import type { Method } from '../../syntax/nodes.ts';
import type { PhpFile } from '../../syntax/php-file.ts';
import type { Tag } from '../../syntax/phpdoc/docblock.ts';
import { isConstructor } from '../../syntax/queries.ts';
import { typeOfDoc, typeOfNative } from '../../types/declared/doc-types.ts';
import { describeType } from '../../types/model/describe.ts';
import { defineRule, type FileAnalysis } from '../rule.ts';
import { areDisjoint } from './contradictions.ts';
import { hasBrackets, holdsTraversable } from './element-brackets.ts';
import {
  type InheritedType,
  inheritedPropertyTypeOf,
  inheritedTypesOf,
} from './inherited-types.ts';
import { contextOf, eachDocblock, spellingOf } from './sites.ts';
import { describeSlot, docTypeOf, type Slot, slotsOf, variableOf } from './slots.ts';

/** A class or a template whose meaning depends on where it is written. */
const RELATIVE_NAME = /(?<![\w\\$])[A-Z]/;

export const contradictsInherited = defineRule({
  id: 'phpdoc/contradicts-inherited',
  summary: 'A documented type has nothing in common with the one that it inherits.',
  explanation: `Code that is written against the parent or the interface would get, or pass, a value
    that this docblock rules out. A type that is merely narrower or wider is not reported, nor is a
    result where the parent has \`void\`, a constructor, or a method that only throws.`,
  knownAs: [
    'method.childReturnType',
    'method.childParameterType',
    'property.phpDocType',
    'ImplementedReturnTypeMismatch',
    'ImplementedParamTypeMismatch',
    'NonInvariantDocblockPropertyType',
  ],
  check(context) {
    const { file, types, report } = context;
    return eachDocblock(file, (site) => {
      for (const slot of slotsOf(site)) {
        const written = slot.tags.map(docTypeOf).find(Boolean);
        const inherited = written ? inheritedFor(context, slot) : [];
        if (!written || inherited.length === 0) continue;
        const docContext = contextOf(context, site);
        const own = typeOfDoc(written, docContext);
        const above = inherited.find(({ type }) => areDisjoint(types.system, type, own));
        if (!above || (hasBrackets(written) && holdsTraversable(slot, docContext))) continue;
        const claim = `${describeSlot(slot)} is documented as ${spellingOf(file, written)}`;
        report(written, `${claim}, but ${above.from} has ${describeType(above.type)}.`);
      }
    });
  },
});

function inheritedFor({ file, symbols, types }: FileAnalysis, slot: Slot): InheritedType[] {
  const { owner } = slot;
  if (slot.kind === 'variable') {
    const info = owner.kind === 'propertyList' ? types.classAt(owner) : undefined;
    const inherited = info && inheritedPropertyTypeOf(types.system, info, slot.name);
    return inherited ? [inherited] : [];
  }
  if (owner.kind !== 'method' || isConstructor(owner) || onlyThrows(owner)) return [];
  const method = symbols.methodOf(owner, file);
  const overridden = overriddenBy(method);
  if (overridden.every((from) => agreesInWriting(file, slot, from))) return [];
  const inheritedAt = inheritedTypesOf(types.system, method);
  if (slot.kind === 'parameter') return slot.parameter.isVariadic ? [] : inheritedAt(slot.position);
  const natives = (slot.native ? [] : overridden).map((from) => ({
    from,
    type: typeOfNative(from.summary.returnType, from.owner),
  }));
  // FilesystemIterator::current() contradicts its parent, so of PHP's methods only the nearest counts.
  const [, ...farther] = overridden.filter(isBuiltin).map(({ owner }) => owner);
  return [...inheritedAt('return'), ...natives].filter(
    ({ from, type }) => type.kind !== 'void' && !farther.includes(from.owner),
  );
}

function isBuiltin({ owner }: MethodInfo): boolean {
  return owner.place.origin === 'builtin';
}

/** Most overrides copy their parent's tag, which spares reading its docblock. */
function agreesInWriting(file: PhpFile, slot: Slot, { summary }: MethodInfo): boolean {
  const tag = slot.tags[0] as Tag;
  const text = file.textOf({
    start: tag.start,
    end: (variableOf(tag) ?? docTypeOf(tag) ?? tag).end,
  });
  const isInPlace =
    slot.kind !== 'parameter' ||
    summary.parameters[slot.position]?.name === slot.parameter.name.text;
  const isCopied = ['\n', '\r', ' '].some((next) => summary.doc?.includes(text + next));
  return isInPlace && isCopied && !RELATIVE_NAME.test(text);
}

function onlyThrows({ body }: Method): boolean {
  const first = body?.statements[0];
  return first?.kind === 'expressionStatement' && first.expression.kind === 'throw';
}
