import { defineTransform, type Edit, Editor, refuse, waitFor } from '#editing';
import { TEST_CASE } from '#frameworks/phpunit/classes';
import { upgradeForPhpunit } from '#frameworks/phpunit/version';
import { type Located, locateMethod } from '#symbols';
import { hasModifier, type Method } from '#syntax';
import { missingParentOf } from '../../rules/migrate/phpunit/test-cases.ts';
import { phpunitDataProviders } from '../../rules/migrate/phpunit-data-providers.ts';
import { FixDraft } from './phpunit/fix-draft.ts';
import { packageShipping } from './phpunit/other-readers.ts';
import { findUseOfInstance, overrideFamilyOf } from './phpunit/provider-family.ts';

const VISIBILITIES = ['public', 'protected', 'private'];

export const makeProviderStatic = defineTransform(phpunitDataProviders, {
  explanation: `Makes the provider \`public static\`, with every method that it overrides or that overrides
    it (safe). It is unsafe in a base class or trait that ships with the package, and below a parent that
    cannot be found. There is no fix for a provider that uses \`$this\` or takes parameters.`,
  fix({ provider }, context) {
    const { file, sources, symbols } = context;
    const upgrade = upgradeForPhpunit(context, file.path, [10, 0, 0]);
    if (upgrade) return waitFor(upgrade);
    if (provider.summary.parameters.length > 0)
      return refuse('its parameters must be removed by hand');
    if (provider.visibility !== provider.summary.visibility)
      return refuse("the class's `use` of its trait sets its visibility");
    const draft = new FixDraft();
    for (const method of overrideFamilyOf(symbols, provider)) {
      const located = locateMethod(sources, method);
      if (!located) return refuse(`the source of ${method} cannot be found`);
      const use = method.summary.isStatic ? undefined : findUseOfInstance(located, method);
      if (use) return refuse(`${method} needs $this`, { file: located.file, node: use });
      draft.add(...publicAndStatic(located));
      const { writtenIn } = method;
      if (packageShipping(context, located.file.path, writtenIn))
        draft.warn(`${writtenIn} ships with this package, and its users may override the provider`);
      if (!writtenIn.isComplete && missingParentOf(writtenIn) !== TEST_CASE)
        draft.warn(`a type above ${writtenIn} cannot be found, and may declare the provider too`);
    }
    return draft.finish();
  },
});

function publicAndStatic({ file, node }: Located<Method>): Edit[] {
  const edit = new Editor(file);
  const visibility = node.modifiers.find(({ name }) => VISIBILITIES.includes(name));
  const isStatic = hasModifier(node, 'static');
  if (!visibility) return isStatic ? [] : [edit.addModifiers(node, 'public static')];
  if (visibility.name === 'public')
    return isStatic ? [] : [edit.insertAfter(visibility, ' static')];
  return [edit.replace(visibility, isStatic ? 'public' : 'public static')];
}
