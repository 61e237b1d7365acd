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
  explanation: `Replaces the tag with the \`readonly\` keyword, and keeps the tag's description.
    It is always unsafe: PHP then throws on any second write, including one by reflection or
    through \`$object->$name\`.

    There is no fix for a property that has no native type, has a default value or hooks, is in a
    trait, or is redeclared in a parent or a subclass. Nor is there one if the property is written
    anywhere except once in its class's constructor.`,
  fix({ node, tags, properties }, context) {
    const { file, edit, symbols } = context;
    const problem = problemWithDeclaration(node);
    if (problem) return refuse(problem);
    for (const property of properties) {
      const refusal =
        refusalForRedeclaration(symbols, property) ?? forbiddenWriteTo(context, property);
      if (refusal) return refusal;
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

function problemWithDeclaration(node: TaggedProperties['node']): string | undefined {
  if (!node.type) return 'a readonly property needs a native type';
  if (node.hooks.length > 0) return 'a readonly property cannot have hooks';
  if (node.kind === 'parameter')
    return node.isReference ? 'a readonly property cannot be a reference' : undefined;
  const hasDefault = node.properties.some((property) => property.default);
  return hasDefault ? 'a readonly property cannot have a default' : undefined;
}

/**
 * If a parent, a trait or a subclass declares the property too, PHP requires all of them to be
 * `readonly`.
 */
function refusalForRedeclaration(
  symbols: Symbols,
  { owner, name }: PropertyInfo,
): Refusal | undefined {
  if (owner.kind === 'trait')
    return refuse('each class that uses the trait may set it in its own way');
  if (!owner.isComplete) return refuse(`an unknown parent or trait of ${owner} may declare it too`);
  const isPrivate = owner.properties.own(name)?.visibility === 'private';
  const redeclarations = [
    ...owner.traits.map((trait) => trait.properties.own(name)),
    ...owner.ancestors
      .map((ancestor) => ancestor.properties.own(name))
      .filter((each) => each?.visibility !== 'private'),
    ...(isPrivate ? [] : symbols.descendantsOf(owner)).map((descendant) =>
      descendant.properties.own(name),
    ),
  ];
  const redeclaration = redeclarations.find(Boolean);
  return (
    redeclaration && refuse(`${redeclaration} declares it too, and both would have to be readonly`)
  );
}
