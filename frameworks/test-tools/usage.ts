/** Test runners, benchmarks and analysers. */
import { calledNameOf, defineUsageProvider, stringsIn } from '#graph';

const TEST_CASE = ['PHPUnit\\Framework\\TestCase'];
const HOOKS = [
  'test',
  'before',
  'after',
  'beforeClass',
  'afterClass',
  'preCondition',
  'postCondition',
];
const inPhpUnit = (name: string) => `PHPUnit\\Framework\\Attributes\\${name}`;

export const phpUnit = defineUsageProvider({
  name: 'phpunit',
  packages: ['phpunit/phpunit', 'pestphp/pest'],
  configuration: /(?:^|\/)phpunit[^/]*\.xml(?:\.dist)?$/,
  members: [
    { class: TEST_CASE, name: ['test*'], visibility: 'public' },
    { class: TEST_CASE, tag: HOOKS },
    { attribute: HOOKS.map(inPhpUnit) },
    // Up to PHPUnit 9, the runner calls this on any class that it is given.
    { class: ['*Test', '*Tests', '*Suite', ...TEST_CASE], name: ['suite'], visibility: 'public' },
  ],
  // `assertObjectEquals($a, $b)` calls `$b->equals($a)`, unless it is given another name.
  usesAt(node) {
    if (!/^(?:assertObject(?:Not)?Equals|objectEquals)$/i.test(calledNameOf(node) ?? '')) return;
    const named = 'arguments' in node && node.arguments ? stringsIn(node.arguments) : [];
    return ['equals', ...named].map((name) => ({ kind: 'method', class: null, name }));
  },
  names: [
    {
      attributes: ['DataProvider*', 'Depends*', 'CoversMethod', 'UsesMethod'].map(inPhpUnit),
      tags: ['dataProvider', 'depends', 'covers', 'uses'],
    },
    // A mock of a method that does not exist is an error.
    {
      calls: ['method', 'onlyMethods', 'createPartialMock', 'createConfigured*'],
      isOnAnyClass: true,
    },
  ],
});

export const mockery = defineUsageProvider({
  name: 'mockery',
  packages: ['mockery/mockery'],
  names: [{ calls: ['should*Receive*', 'allows', 'expects'], isOnAnyClass: true }],
});

export const pest = defineUsageProvider({
  name: 'pest',
  packages: ['pestphp/pest'],
  // The tests are closures, which run as methods of these classes and traits.
  calls: [
    {
      name: ['uses', 'use', 'extend', 'extends'],
      uses: [{ name: ['setUp*', 'tearDown*', 'beforeEach', 'afterEach', '__construct'] }],
    },
  ],
  names: [{ calls: ['toHaveMethod', 'toHaveMethods'], isOnAnyClass: true }],
  usesAt(node) {
    if (node.kind !== 'methodCall' || !/^toHavePropert/.test(calledNameOf(node) ?? '')) return;
    return stringsIn(node.arguments).map((name) => ({
      kind: 'property',
      class: null,
      name,
      access: 'read',
    }));
  },
});

export const phpBench = defineUsageProvider({
  name: 'phpbench',
  packages: ['phpbench/phpbench'],
  members: [
    { class: ['*Bench'], name: ['bench*', '__construct'] },
    { attribute: ['PhpBench\\Attributes\\Subject'] },
    { tag: ['Subject'] },
  ],
  names: [
    {
      attributes: ['PhpBench\\Attributes\\*Methods', 'PhpBench\\Attributes\\ParamProviders'],
      tags: ['Before*Methods', 'After*Methods', 'ParamProviders'],
    },
  ],
});

const BEHAT_CONTEXT = ['Behat\\Behat\\Context\\Context'];

export const behat = defineUsageProvider({
  name: 'behat',
  packages: ['behat/behat'],
  members: [
    { class: BEHAT_CONTEXT, name: ['__construct'] },
    { class: BEHAT_CONTEXT, tag: ['Given', 'When', 'Then', 'Before*', 'After*', 'Transform'] },
    { attribute: ['Behat\\Step\\*', 'Behat\\Hook\\*', 'Behat\\Transformation\\*'] },
  ],
});

export const phpStan = defineUsageProvider({
  name: 'phpstan',
  packages: ['phpstan/phpstan'],
  configuration: /\.neon(?:\.dist)?$/,
  members: [{ class: ['PHPStan\\*'], name: ['__construct'] }],
});

export const phpat = defineUsageProvider({
  name: 'phpat',
  packages: ['phpat/phpat'],
  members: [
    { name: ['test*'], returns: ['PHPat\\*'], visibility: 'public' },
    { attribute: ['PHPat\\Test\\Attributes\\TestRule'] },
  ],
});

export const netteTester = defineUsageProvider({
  name: 'nette-tester',
  packages: ['nette/tester'],
  members: [{ class: ['Tester\\TestCase'], name: ['test*', 'setUp', 'tearDown'] }],
  names: [{ tags: ['dataProvider'] }],
});
