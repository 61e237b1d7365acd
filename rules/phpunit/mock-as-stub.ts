import { defineRule, type FileAnalysis, hasFeature, type LibraryFeature } from '#analysis';
import { PHPUNIT_PACKAGE, TEST_CASE } from '#frameworks/phpunit/classes';
import type { ClassInfo } from '#symbols';
import type { MethodCall, Node, StaticCall } from '#syntax';
import { callsNamed } from './assertions/assertion-calls.ts';
import { isPhpunitMethod } from './assertions/method-owner.ts';
import { DoubleTrace } from './doubles/double-trace.ts';
import { TestFamily } from './doubles/test-hierarchy.ts';
import { StrayUses } from './doubles/untraced-mock-uses.ts';

const CREATE_STUB: LibraryFeature = {
  package: PHPUNIT_PACKAGE,
  since: [8, 4, 0],
  owner: TEST_CASE,
  method: 'createStub',
};

interface MockAsStub {
  call: MethodCall | StaticCall;
  declarations: Node[];
  doubt: string | undefined;
}

export const mockAsStub = defineRule<MockAsStub>({
  id: 'phpunit/mock-as-stub',
  summary: '`createMock()` makes a double that is only used as a stub.',
  explanation: `\`createStub()\` tells the reader that no call is being verified. The double is followed through
    variables, closures, properties and helpers, in subclasses and traits too. It stays a mock if it
    gets \`expects()\` or \`with()\`, goes to a \`MockObject\` parameter or is returned from a method, and
    wherever the test uses a mock whose origin cannot be traced. It needs PHPUnit 8.4.`,
  onByDefault: false,
  check(analysis) {
    const { file, types, report } = analysis;
    const families = new Map<ClassInfo | undefined, [TestFamily, StrayUses]>();
    return callsNamed(
      (name) => name === 'createmock',
      (call) => {
        if (call.kind === 'call' || call.arguments.items.length !== 1) return;
        const isOwn = ['createMock', 'createStub'].every((name) =>
          isPhpunitMethod(types, call, name),
        );
        if (!isOwn || !hasFeature(analysis, file.path, CREATE_STUB)) return;
        const test = types.classAt(call);
        const [family, strayUses] = families.get(test) ?? familyOf(analysis, test);
        families.set(test, [family, strayUses]);
        if (strayUses.mayConcern(call)) return;
        const trace = new DoubleTrace(analysis, family);
        trace.follow(file, call);
        if (trace.mayBeMock) return;
        const data = { call, declarations: [...trace.declarations], doubt: trace.doubt };
        report(
          call.name,
          'createMock() makes a double with no expectations; it should be createStub().',
          data,
        );
      },
    );
  },
});

function familyOf(analysis: FileAnalysis, test: ClassInfo | undefined): [TestFamily, StrayUses] {
  const family = new TestFamily(analysis, test);
  return [family, new StrayUses(family)];
}
