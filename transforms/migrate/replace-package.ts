import { defineTransform, php, type Refusal, refuse, safe, type TransformContext } from '#editing';
import {
  LIBRARY_PACKAGE,
  libraryHas,
  NAMESPACE_VISIBILITY,
} from '#frameworks/php-language-extensions/attributes';
import { isPackageLimit, limitOf } from '#frameworks/php-language-extensions/namespace-limit';
import { summarizeAttribute } from '#symbols';
import { type Declaration, declarationOfAttribute, findAttribute } from '#syntax';
import { deprecatedPackage } from '../../rules/migrate/package.ts';
import { objectionForClass, objectionForMethod } from './package/hidden-visibility.ts';

export const replacePackage = defineTransform(deprecatedPackage, {
  explanation: `Writes \`#[NamespaceVisibility(excludeSubNamespaces: true)]\`, and the imports follow
    (safe). There is no fix where other calls would be violations afterwards, since a method's
    \`#[NamespaceVisibility]\` hides its class's; where the declaration has a different
    \`#[NamespaceVisibility]\` already; or where the library is older than 0.4.`,
  fix(attribute, context) {
    const { file, edit, symbols } = context;
    if (libraryHas(context, NAMESPACE_VISIBILITY) === 'no') {
      return refuse(`NamespaceVisibility needs ${LIBRARY_PACKAGE} 0.4 or later; upgrade it first`);
    }
    if (attribute.arguments?.items.length)
      return refuse('#[Package] takes no arguments, so these mean nothing');
    const holder = declarationOfAttribute(attribute);
    const objection = objectionFor(holder, context);
    if (objection) return objection;

    const reliance = edit.relyOnAttributesOf(holder);
    const existing = findAttribute(holder, NAMESPACE_VISIBILITY);
    if (!existing) {
      const argument = edit.changeArguments(attribute, {
        add: [php.arguments`excludeSubNamespaces: true`],
      });
      return safe(edit.replaceClassName(attribute.name, NAMESPACE_VISIBILITY), argument, reliance);
    }
    // A namespace that is spelt out would not follow the method into a subclass, as `#[Package]` does.
    const anywhere = holder.kind === 'class' ? file.scopeAt(holder.start).namespace : '*';
    if (isPackageLimit(limitOf(summarizeAttribute(existing), anywhere, symbols), anywhere)) {
      return safe(edit.removeAttribute(attribute), reliance);
    }
    return refuse('it has a different #[NamespaceVisibility] already, and cannot have two', {
      file,
      node: existing,
    });
  },
});

function objectionFor(
  holder: Declaration,
  context: TransformContext<unknown>,
): Refusal | undefined {
  const { file, symbols } = context;
  if (holder.kind === 'class') return objectionForClass(symbols.classOf(holder, file), context);
  return holder.kind === 'method'
    ? objectionForMethod(symbols.methodOf(holder, file), context)
    : undefined;
}
