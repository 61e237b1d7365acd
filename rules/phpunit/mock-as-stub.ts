import { defineRule, type FileAnalysis, hasFeature, type LibraryFeature } from '#analysis';
import { PHPUNIT_PACKAGE, TEST_CASE } from '#frameworks/phpunit/classes';
import type { ClassInfo } from '#symbols';
import type { MethodCall, Node, StaticCall } from '#syntax';
import { onCallsNamed } from './assertions/assertion-calls.ts';
import { isPhpunitMethod } from './assertions/method-owner.ts';
import { DoubleTrace } from './doubles/double-trace.ts';
import { TestHierarchy } from './doubles/test-hierarchy.ts';
import { UntracedMockUses } from './doubles/untraced-mock-uses.ts';

const CREATE_STUB: LibraryFeature = {
  package: PHPUNIT_PACKAGE,
  since: [8, 4, 0],
  owner: TEST_CASE,
  method: 'createStub',
};

interface MockAsStub {
  call: MethodCall | StaticCall;
  declarations: Node[];
  caution: string | undefined;
}

export const mockAsStub = defineRule<MockAsStub>({
  id: 'phpunit/mock-as-stub',
  summary: '`createMock()` makes a double that is only used as a stub.',
  explanation: `\`createStub()\` tells the reader that the test verifies no calls on this double.
    The rule follows the double through variables, closures, properties and helper methods, in
    subclasses and traits too.

    A double is not reported if it gets \`expects()\` or \`with()\`, is passed to a \`MockObject\`
    parameter or is returned from a method, or if the test uses a mock whose origin cannot be
    traced. The rule needs PHPUnit 8.4 or later.`,
  onByDefault: false,
  check(analysis) {
    const { file, types, report } = analysis;
    const hierarchies = new Map<ClassInfo | undefined, [TestHierarchy, UntracedMockUses]>();
    return onCallsNamed(
      (name) => name === 'createmock',
      (call) => {
        if (call.kind === 'call' || call.arguments.items.length !== 1) return;
        const arePhpunitMethods = ['createMock', 'createStub'].every((name) =>
          isPhpunitMethod(types, call, name),
        );
        if (!arePhpunitMethods || !hasFeature(analysis, file.path, CREATE_STUB)) return;
        const test = types.classAt(call);
        const [hierarchy, untracedUses] = hierarchies.get(test) ?? hierarchyOf(analysis, test);
        hierarchies.set(test, [hierarchy, untracedUses]);
        if (untracedUses.mayConcern(call)) return;
        const trace = new DoubleTrace(analysis, hierarchy);
        trace.follow(file, call);
        if (trace.mayBeMock) return;
        const data = { call, declarations: [...trace.declarations], caution: trace.caution };
        report(
          call.name,
          'createMock() makes a double with no expectations; it should be createStub().',
          data,
        );
      },
    );
  },
});

function hierarchyOf(
  analysis: FileAnalysis,
  test: ClassInfo | undefined,
): [TestHierarchy, UntracedMockUses] {
  const hierarchy = new TestHierarchy(analysis, test);
  return [hierarchy, new UntracedMockUses(hierarchy)];
}
