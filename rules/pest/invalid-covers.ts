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
import { wouldBeKnown } from './calls/missing-symbol.ts';
import { pestCalls, TEST_HOLDERS } from './calls/pest-calls.ts';

const WANTED = new Map([
  ['covers', 'class, trait or function'],
  ['coversclass', 'class'],
  ['coverstrait', 'trait'],
  ['coversfunction', 'function'],
]);

export const invalidCovers = defineRule({
  id: 'pest/invalid-covers',
  summary:
    '`covers()` or one of its kin names something that does not exist, or is of another kind.',
  explanation: `The coverage goes nowhere. It checks \`covers()\`, \`coversClass()\`, \`coversTrait()\` and
    \`coversFunction()\`. Until the dependencies are installed, only the project's own namespaces are judged.`,
  knownAs: [
    'pest.coversClassNotFound',
    'pest.coversFunctionNotFound',
    'pest.covers.classNotFound',
    'pest.covers.functionNotFound',
  ],
  check: (analysis) =>
    pestCalls(analysis.symbols, [...TEST_HOLDERS, 'covers'], (call) => {
      for (const link of [call, ...callsChainedOn(call)]) {
        const wanted = WANTED.get(calledName(link) ?? '');
        for (const value of wanted ? namesGivenTo(link) : []) {
          const name = knownString(analysis.types, value);
          const problem =
            name && wanted && problemWith(analysis, withoutLeadingSeparator(name), wanted);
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

function problemWith(analysis: FileAnalysis, name: string, wanted: string): string | undefined {
  const { symbols } = analysis;
  if (wanted.includes('function') && symbols.findFunction(name)) return undefined;
  const found = symbols.findClass(name);
  if (!found) {
    const isMissing = !symbols.isClassDeclared(name) && wouldBeKnown(analysis, name);
    return isMissing ? `The ${wanted} ${name} does not exist.` : undefined;
  }
  // Before Pest 3 a trait was covered as a class.
  const fits =
    wanted === 'class' ? !found.isInterface : wanted === found.kind || wanted.includes('class');
  return fits ? undefined : `${found} is no ${wanted}.`;
}
