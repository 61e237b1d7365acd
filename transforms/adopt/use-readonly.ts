import {
  DocblockEditor,
  defineTransform,
  type Edit,
  type Editor,
  type Refusal,
  refuse,
  unsafe,
} from '#editing';
import type { PropertyInfo, Symbols } from '#symbols';
import type { Modifier } from '#syntax';
import { readonlyTag, type TaggedProperties } from '../../rules/adopt/readonly-tag.ts';
import { forbiddenWriteTo } from './readonly/forbidden-writes.ts';

export const useReadonly = defineTransform(readonlyTag, {
  explanation: `Replaces the tag and keeps its description. It is always unsafe: PHP then throws on a
    second write, even by reflection or under a computed name. There is no fix for a property that
    has no type, has a default or hooks, is in a trait, or is declared again above or below; nor for
    one that is seen to be written anywhere but once in its own constructor.`,
  fix({ node, tags, properties }, context) {
    const { file, edit, symbols } = context;
    const obstacle = obstacleIn(node);
    if (obstacle) return refuse(obstacle);
    for (const property of properties) {
      const objection =
        objectionOfHierarchy(symbols, property) ?? forbiddenWriteTo(context, property);
      if (objection) return objection;
    }
    return unsafe(
      'PHP will throw on a later write that phplx cannot see, such as one by reflection',
      new DocblockEditor(file).removeTags(tags, { keepDescriptions: true }),
      addReadonly(edit, node.modifiers.at(-1) as Modifier),
    );
  },
});

function addReadonly(edit: Editor, last: Modifier): Edit {
  return last.name === 'var'
    ? edit.replace(last, 'public readonly')
    : edit.insertAfter(last, ' readonly');
}

function obstacleIn(node: TaggedProperties['node']): string | undefined {
  if (!node.type) return 'a readonly property needs a native type';
  if (node.hooks.length > 0) return 'a readonly property cannot have hooks';
  if (node.kind === 'parameter')
    return node.isReference ? 'a readonly property cannot be a reference' : undefined;
  const hasDefault = node.properties.some((property) => property.default);
  return hasDefault ? 'a readonly property cannot have a default' : undefined;
}

/** PHP wants every declaration of one property to agree on `readonly`. */
function objectionOfHierarchy(
  symbols: Symbols,
  { owner, name }: PropertyInfo,
): Refusal | undefined {
  if (owner.kind === 'trait')
    return refuse('each class that uses the trait may set it in its own way');
  if (!owner.isComplete) return refuse(`an unknown parent or trait of ${owner} may declare it too`);
  const isPrivate = owner.properties.own(name)?.visibility === 'private';
  const twins = [
    ...owner.traits.map((trait) => trait.properties.own(name)),
    ...owner.ancestors
      .map((above) => above.properties.own(name))
      .filter((each) => each?.visibility !== 'private'),
    ...(isPrivate ? [] : symbols.descendantsOf(owner)).map((below) => below.properties.own(name)),
  ];
  const twin = twins.find(Boolean);
  return twin && refuse(`${twin} declares it too, and both would have to be readonly`);
}
