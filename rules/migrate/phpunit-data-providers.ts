import { defineRule } from '#analysis';
import type { MetadataAttribute } from '#frameworks/phpunit/metadata/attributes';
import { isOnPhpunit } from '#frameworks/phpunit/version';
import {
  type ClassInfo,
  type MethodInfo,
  type MethodSummary,
  nameOfValue,
  type Symbols,
} from '#symbols';
import { attributesInEffect, metadataOfMethod } from './phpunit/metadata.ts';
import { isReadByPhpunit } from './phpunit/test-cases.ts';

interface Finding {
  provider: MethodInfo;
  blocksUpgrade: boolean;
}

const NAMES_A_PROVIDER = /dataProvider/i;

export const phpunitDataProviders = defineRule<Finding>({
  id: 'migrate/phpunit-data-providers',
  summary: 'A data provider is not public and static, or takes parameters.',
  explanation: `PHPUnit 10 deprecates such a provider. From PHPUnit 11 its tests fail, whether an
    annotation or an attribute names it.`,
  isMigration: true,
  blocks: ({ blocksUpgrade }) => (blocksUpgrade ? 'PHPUnit 11' : undefined),
  check: (context) => ({
    class(node) {
      const { file, symbols, report } = context;
      if (!node.name || !NAMES_A_PROVIDER.test(file.text)) return;
      const info = symbols.classOf(node, file);
      if (isReadByPhpunit(symbols, info) === 'no') return;
      const methods = node.members.filter((member) => member.kind === 'method');
      const reported = new Set<MethodSummary>();
      for (const test of methods) {
        for (const provider of providersOf(symbols, symbols.methodOf(test, file))) {
          const fault = faultOf(provider);
          if (!fault || reported.has(provider.summary)) continue;
          reported.add(provider.summary);
          const isHere = provider.writtenIn === info;
          const place = methods.find(({ name }) => isHere && name.text === provider.summary.name);
          report((place ?? test).name, `The data provider ${provider} ${fault}.`, {
            provider,
            blocksUpgrade: !isOnPhpunit(context, file.path, [11, 0, 0]),
          });
        }
      }
    },
  }),
});

function faultOf({ summary, visibility }: MethodInfo): string | undefined {
  if (summary.parameters.length > 0) return 'must take no parameters';
  const lacks = [visibility === 'public' ? [] : 'public', summary.isStatic ? [] : 'static'].flat();
  return lacks.length > 0 ? `must be ${lacks.join(' and ')}` : undefined;
}

function providersOf(symbols: Symbols, test: MethodInfo): MethodInfo[] {
  return attributesInEffect(metadataOfMethod(symbols, test)).flatMap((attribute) =>
    methodsNamedBy(symbols, attribute, test.owner),
  );
}

function methodsNamedBy(
  symbols: Symbols,
  { name, values }: MetadataAttribute,
  owner: ClassInfo,
): MethodInfo[] {
  if (!name.startsWith('DataProvider')) return [];
  const [first = '', second = ''] = values.map((value) => nameOfValue(value));
  if (name === 'DataProviderExternal') {
    const external = symbols.findClass(first)?.methods.find(second);
    return external ? [external] : [];
  }
  const own = owner.methods.find(first);
  if (own) return [own];
  // A trait or a base class may leave the provider to the classes below it.
  return symbols.descendantsOf(owner).flatMap((below) => below.methods.find(first) ?? []);
}
