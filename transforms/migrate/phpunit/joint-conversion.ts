/** Converts a class or method together with the declarations that must change at the same time. */
import type { Analysis } from '#analysis';
import { type Fix, type Refusal, refuse } from '#editing';
import { type ClassInfo, locateClass, type MethodInfo } from '#symbols';
import type { ClassDeclaration } from '#syntax';
import {
  annotationsToReplace,
  reliesOnAnnotations,
} from '../../../rules/migrate/phpunit/metadata.ts';
import { type Subject, subjectOf } from '../../../rules/migrate/phpunit/subject.ts';
import {
  concreteTestCasesOf,
  isConcreteTestCase,
} from '../../../rules/migrate/phpunit/test-cases.ts';
import { belongsOnClass, Conversion } from './conversion.ts';
import { FixDraft } from './fix-draft.ts';
import { MovesToClass, type Test } from './moves-to-class.ts';

/**
 * The findings of one class may each bring the same edits to the class and its other methods. Identical
 * edits fold into one, so their fixes go together in one pass, and any one of them is whole by itself.
 */
export function convertJointly(analysis: Analysis, subject: Subject): Fix | Refusal {
  const draft = new FixDraft();
  if (subject.method) convertMethod(analysis, draft, subject, subject.method);
  else convertClass(analysis, draft, subject);
  return draft.finish();
}

/** A class converts by itself, unless its tests say `@covers ::add` and so need its default class. */
function convertClass(analysis: Analysis, draft: FixDraft, subject: Subject): void {
  const { owner, metadata } = subject;
  const hasDefaultClass = [...metadata.inherited, ...annotationsToReplace(metadata)].some(
    ({ meaning }) => meaning.kind === 'defaultClass',
  );
  const moves = hasDefaultClass && isConcreteTestCase(owner) && new MovesToClass(analysis, owner);
  if (moves !== false && moves.tests.some(needsDefaultClass))
    applyMoves(analysis, draft, subject, moves);
  else new Conversion(analysis, draft, subject).run();
}

function convertMethod(
  analysis: Analysis,
  draft: FixDraft,
  subject: Subject,
  method: MethodInfo,
): void {
  new Conversion(analysis, draft, subject).run();
  const tag = annotationsToReplace(subject.metadata).find(belongsOnClass)?.name;
  if (!tag) return;
  if (!reliesOnAnnotations(subject.metadata)) {
    draft.warn(`@${tag} is removed: PHPUnit ignores it beside an attribute, and has none for it`);
    return;
  }
  const runs = concreteTestCasesOf(analysis.symbols, method.owner).flatMap((testCase) => {
    const moves = new MovesToClass(analysis, testCase);
    const test = moves.tests.find((each) => each.method.summary === method.summary);
    return test ? { moves, test } : [];
  });
  if (runs.length === 0)
    draft.warn(`@${tag} is removed: no class of the project runs ${method.name}() as a test`);
  for (const { moves, test } of runs) {
    const classSubject = moves.isNeededBy(test) ? locate(analysis, moves.testCase, subject) : null;
    if (classSubject === undefined) draft.stop(refuse(`${moves.testCase} is declared twice`));
    if (classSubject) applyMoves(analysis, draft, classSubject, moves);
    noteOutcome(draft, moves, test);
  }
}

/** Converts the class with its new attributes, and the tests that lose their default class by that. */
function applyMoves(
  analysis: Analysis,
  draft: FixDraft,
  subject: Subject,
  moves: MovesToClass,
): void {
  const { symbols } = analysis;
  draft.warn(moves.caution);
  new Conversion(analysis, draft, subject).run(moves.added);
  const { members } = subject.node as ClassDeclaration;
  const hasSubclasses = symbols.descendantsOf(subject.owner).length > 0;
  for (const test of moves.tests) {
    if (!needsDefaultClass(test)) {
      draft.warn(...test.moves.map(({ caution }) => caution));
      continue;
    }
    const node = members
      .filter((member) => member.kind === 'method')
      .find(({ name }) => name.text === test.method.name);
    // Other classes run this test too, so its own finding converts it, with all of them.
    if (!node || hasSubclasses)
      draft.warn(
        `${test.method.name}() needs the default class of ${subject.owner}, so convert both`,
      );
    else new Conversion(analysis, draft, subjectOf(symbols, subject.file, node)).run();
    noteOutcome(draft, moves, test);
  }
}

function noteOutcome(draft: FixDraft, moves: MovesToClass, test: Test): void {
  draft.warn(...moves.cautionsFor(test));
  for (const { annotation, problem } of test.moves) {
    if (problem) draft.stop(refuse(`@${annotation.name} on ${test.method.name}() ${problem}`));
  }
}

function needsDefaultClass({ moves }: Test): boolean {
  return moves.some((move) => move.needsDefaultClass || move.problem);
}

/** The class of a method's own file is at hand, and need not be parsed again. */
function locate(
  { symbols, sources }: Analysis,
  testCase: ClassInfo,
  { file, node, owner }: Subject,
): Subject | undefined {
  if (testCase === owner) return subjectOf(symbols, file, node.parent as ClassDeclaration);
  const found = locateClass(sources, testCase);
  return found && subjectOf(symbols, found.file, found.node);
}
