import { className, defineTransform, php, refuse, stringLiteral } from '#editing';
import { NAMESPACE_VISIBILITY } from '#frameworks/php-language-extensions/attributes';
import { internalScopeOf } from '#frameworks/psalm/internal-tag';
import type { ClassInfo, MethodInfo } from '#symbols';
import { sameName } from '#syntax';
import { hasTag } from '#types';
import { internalTag } from '../../rules/adopt/internal-tag.ts';
import { replaceTags } from './library-attributes/tag-to-attribute.ts';

export const useNamespaceVisibility = defineTransform(internalTag, {
  explanation: `Replaces \`@psalm-internal\` with the attribute, and keeps the tag's description.
    A plain \`@internal\` stays.

    The attribute restricts only method calls. So the fix is unsafe for a class that is not final,
    or that has public properties or constants. It is also unsafe if an attribute on a method
    would replace the restriction on its class, and if the project uses Psalm, which does not read
    the attribute. There is no fix for several namespaces, or for a tag that names a class or a
    method.`,
  fix({ node, tags }, context) {
    const { file, symbols, project } = context;
    const [tag, another] = tags;
    const scope = tag && !another ? internalScopeOf(tag) : undefined;
    if (!tag || !scope) return refuse('#[NamespaceVisibility] takes only one namespace');
    const { name, description } = scope;
    if (name.includes('::') || symbols.isClassDeclared(name))
      return refuse(`${name} is no namespace, and #[NamespaceVisibility] takes nothing else`);
    const attribute = className(NAMESPACE_VISIBILITY);
    // On a class, the argument can be left out if it is the class's own namespace. On a method it
    // cannot: the default is the namespace of whichever subclass the method is called on.
    const isDefault = node.kind === 'class' && sameName(name, file.scopeAt(node.start).namespace);
    const difference =
      node.kind === 'class'
        ? differenceForClass(symbols.classOf(node, file))
        : differenceForMethod(symbols.methodOf(node, file));
    const hasPsalm = project.uses('vimeo/psalm') || project.uses('psalm/phar');
    return replaceTags(context, {
      node,
      tags: [{ ...tag, description }],
      attribute: NAMESPACE_VISIBILITY,
      code: isDefault
        ? php.attribute`${attribute}`
        : php.attribute`${attribute}(namespace: ${stringLiteral(name)})`,
      difference: difference ?? (hasPsalm ? 'Psalm does not read the attribute' : undefined),
    });
  },
});

/** What the tag forbids on this class and the attribute would allow. */
function differenceForClass(info: ClassInfo): string | undefined {
  if (!info.summary.isFinal)
    return `the attribute limits only calls, so any code may build on ${info}`;
  const members = [...info.properties.all, ...info.constants.all];
  const publicMember = members.find(({ visibility }) => visibility === 'public');
  if (publicMember) return `the attribute limits only calls, so any code may use ${publicMember}`;
  const restrictedMethod = info.methods.all.find((method) =>
    method.attribute(NAMESPACE_VISIBILITY),
  );
  return restrictedMethod && `the attribute of ${restrictedMethod} would hide its class's`;
}

function differenceForMethod({ owner }: MethodInfo): string | undefined {
  const isLimited = hasTag(owner.summary, 'internal') || owner.attribute(NAMESPACE_VISIBILITY);
  return isLimited ? `a method's attribute takes the place of the limit on ${owner}` : undefined;
}
