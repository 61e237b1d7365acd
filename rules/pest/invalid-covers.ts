import { defineRule, type FileAnalysis } from '#analysis';
import {
  type Call,
  calledName,
  callsChainedOn,
  type Expression,
  type MethodCall,
  withoutLeadingSeparator,
} from '#syntax';
import { knownString } from './calls/known-string.ts';
import { isKnownIfItExists } from './calls/missing-symbol.ts';
import { onPestCalls, TESTS_AND_GROUPS } from './calls/pest-calls.ts';

const EXPECTED_KINDS = new Map([
  ['covers', 'class, trait or function'],
  ['coversclass', 'class'],
  ['coverstrait', 'trait'],
  ['coversfunction', 'function'],
]);

export const invalidCovers = defineRule({
  id: 'pest/invalid-covers',
  summary:
    '`covers()` or a method like it names something that does not exist, or is of another kind.',
  explanation: `The test's coverage is then not credited to the code that was meant. The rule
    checks \`covers()\`, \`coversClass()\`, \`coversTrait()\` and \`coversFunction()\`. Until the
    dependencies are installed, it checks only names in the project's own namespaces.`,
  knownAs: [
    'pest.coversClassNotFound',
    'pest.coversFunctionNotFound',
    'pest.covers.classNotFound',
    'pest.covers.functionNotFound',
  ],
  check: (analysis) =>
    onPestCalls(analysis.symbols, [...TESTS_AND_GROUPS, 'covers'], (call) => {
      for (const link of [call, ...callsChainedOn(call)]) {
        const expectedKind = EXPECTED_KINDS.get(calledName(link) ?? '');
        for (const value of expectedKind ? namesGivenTo(link) : []) {
          const name = knownString(analysis.types, value);
          const problem =
            name &&
            expectedKind &&
            problemWith(analysis, withoutLeadingSeparator(name), expectedKind);
          if (problem) analysis.report(value, problem);
        }
      }
    }),
});

function namesGivenTo(call: Call | MethodCall): Expression[] {
  return call.arguments.items.flatMap(({ value }) =>
    value.kind === 'array' ? value.items.flatMap((item) => item?.value ?? []) : value,
  );
}

function problemWith(
  analysis: FileAnalysis,
  name: string,
  expectedKind: string,
): string | undefined {
  const { symbols } = analysis;
  if (expectedKind.includes('function') && symbols.findFunction(name)) return undefined;
  const found = symbols.findClass(name);
  if (!found) {
    const isMissing = !symbols.isClassDeclared(name) && isKnownIfItExists(analysis, name);
    return isMissing ? `The ${expectedKind} ${name} does not exist.` : undefined;
  }
  // `coversClass()` accepts a trait, since that was the way to cover one before Pest 3.
  const isRightKind =
    expectedKind === 'class'
      ? !found.isInterface
      : expectedKind === found.kind || expectedKind.includes('class');
  return isRightKind ? undefined : `${found} is no ${expectedKind}.`;
}
