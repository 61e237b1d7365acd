/**
 * Sizes and coverage targets on test methods. Only a class can have those attributes, so they move to
 * the test class, where they count for all of its tests.
 */
import type { Analysis } from '#analysis';
import type { Annotation } from '#frameworks/phpunit/metadata/annotation';
import {
  attribute,
  isSameAttribute,
  type MetadataAttribute,
  SIZES,
} from '#frameworks/phpunit/metadata/attributes';
import { type ClassInfo, type MethodInfo, nameOfValue, textOfValue } from '#symbols';
import {
  annotationsToReplace,
  attributesInEffect,
  isTestMethod,
  metadataOfClass,
  metadataOfMethod,
} from '../../../rules/migrate/phpunit/metadata.ts';
import { belongsOnClass } from './conversion.ts';
import { type Translation, translate } from './translation.ts';

export interface Test {
  method: MethodInfo;
  /** Its sizes and coverage targets. */
  moves: (Translation & { annotation: Annotation })[];
  coversNothing: boolean;
}

export class MovesToClass {
  /** All that the class runs, inherited ones included. */
  readonly tests: Test[];
  /** The attributes that the class gains from its tests. */
  readonly added: MetadataAttribute[] = [];
  /** What the class has by itself, once its own annotations are converted. */
  private readonly existing: MetadataAttribute[];

  constructor(
    private readonly analysis: Analysis,
    readonly testCase: ClassInfo,
  ) {
    const metadata = metadataOfClass(analysis.symbols, testCase);
    const annotations = [...metadata.inherited, ...annotationsToReplace(metadata)];
    this.existing = [
      ...metadata.attributes,
      ...annotations.flatMap((each) => this.translate(each, testCase).attributes),
    ];
    this.tests = testCase.methods.all.flatMap((method) => this.testOf(method) ?? []);
    const wanted = this.tests.flatMap((test) => this.wantedBy(test));
    const movable = wanted.filter((each) => this.canMove(each));
    for (const each of movable) {
      const isKnown = includes([...this.existing, ...this.added], each);
      if (!isKnown && !this.isImplied(each, movable)) this.added.push(each);
    }
  }

  /** Whether the class must change before this test can do without its annotations. */
  isNeededBy(test: Test): boolean {
    const isCarriedByClass = (each: MetadataAttribute) =>
      includes(this.existing, each) || this.isImplied(each, []);
    return this.wantedBy(test).some((each) => this.canMove(each) && !isCarriedByClass(each));
  }

  /** What changes for the other tests when the class gains its attributes. */
  get caution(): string | undefined {
    const targets = this.added.filter((each) => !isSize(each));
    const gainer = this.tests.find(
      (test) => !test.coversNothing && targets.some((each) => !includes(this.wantedBy(test), each)),
    );
    if (!gainer) return undefined;
    const change = `no attribute gives one test a coverage target, so the targets move to ${this.testCase} and count for all its tests`;
    const untargeted = this.tests.find(
      (test) => !test.coversNothing && ![...this.existing, ...this.wantedBy(test)].some(isCovers),
    );
    if (!untargeted || !targets.some(isCovers)) return change;
    return `${change}; ${untargeted.method.name}() had none, and is no longer credited with other code`;
  }

  /** What changes for a test when its own annotations go. */
  cautionsFor(test: Test): (string | undefined)[] {
    const final = [...this.existing, ...this.added];
    const lost = this.wantedBy(test).filter((each) => !includes(final, each));
    const losses = lost.map((each) => {
      const name = `${test.method.name}()`;
      if (isSize(each))
        return `no attribute gives one test a size, so ${name} loses the time limit and the group of @${each.name.toLowerCase()}`;
      if (!this.canMove(each))
        return `${this.testCase} covers nothing and no attribute gives one test a target, so ${name} is no longer credited with any code`;
      return `the class's own targets take in that of ${name}, so its coverage stays, but nothing records what it tests`;
    });
    return [...test.moves.map(({ caution }) => caution), ...losses];
  }

  private testOf(method: MethodInfo): Test | undefined {
    const metadata = metadataOfMethod(this.analysis.symbols, method);
    if (!isTestMethod(method, metadata)) return undefined;
    const moves = metadata.effective.filter(belongsOnClass).map((annotation) => ({
      ...this.unlessStray(this.translate(annotation, method.writtenIn), method),
      annotation,
    }));
    const coversNothing = attributesInEffect(metadata).some(({ name }) => name === 'CoversNothing');
    return { method, moves, coversNothing };
  }

  private translate(annotation: Annotation, writtenIn: ClassInfo): Translation {
    const { analysis, testCase } = this;
    return translate(annotation, {
      analysis,
      path: testCase.place.path ?? '',
      testCase,
      writtenIn,
    });
  }

  /** A parent's `@covers ::add` is read as a function in a class that does not repeat the default class. */
  private unlessStray(translation: Translation, method: MethodInfo): Translation {
    const [{ name = '', values: [value] = [] } = {}] = translation.attributes;
    const functionName = name.endsWith('Function') && value ? textOfValue(value) : undefined;
    if (!functionName || method.writtenIn.is(this.testCase.name)) return translation;
    if (this.analysis.symbols.findFunction(functionName)) return translation;
    const caution = `::${functionName} is removed, as it names no function and ${this.testCase} has no default class`;
    return { attributes: [], caution };
  }

  /** PHPUnit collects no coverage for a test that covers nothing, whatever else it says. */
  private wantedBy({ moves, coversNothing }: Test): MetadataAttribute[] {
    const attributes = moves.flatMap((move) => move.attributes);
    return coversNothing ? attributes.filter(isSize) : attributes;
  }

  /** A size moves only if every test has it: it would put the others into its group and its time limit. */
  private canMove(candidate: MetadataAttribute): boolean {
    if (!isSize(candidate)) return !this.existing.some(({ name }) => name === 'CoversNothing');
    if (this.existing.some(isSize)) return false;
    return this.tests.every((test) => includes(this.wantedBy(test), candidate));
  }

  /** `CoversClass(Cart::class)` takes in Cart's own methods, and what is covered may also be used. */
  private isImplied(candidate: MetadataAttribute, others: readonly MetadataAttribute[]): boolean {
    const { name, values } = candidate;
    const [owner, member] = values;
    const wider = name.startsWith('Uses')
      ? [attribute(name.replace('Uses', 'Covers'), ...values)]
      : [];
    if (name.endsWith('Method') && owner && member) {
      const target = this.analysis.symbols.findClass(nameOfValue(owner) ?? '');
      const method = target?.methods.find(textOfValue(member) ?? '');
      if (!method || method.owner === target)
        wider.push(
          attribute('CoversClass', owner),
          attribute(name.replace('Method', 'Class'), owner),
        );
    }
    return wider.some((each) => includes(this.existing, each) || includes(others, each));
  }
}

function includes(attributes: readonly MetadataAttribute[], wanted: MetadataAttribute): boolean {
  return attributes.some((each) => isSameAttribute(each, wanted));
}

function isSize({ name }: MetadataAttribute): boolean {
  return SIZES.has(name.toLowerCase());
}

function isCovers({ name }: MetadataAttribute): boolean {
  return name.startsWith('Covers');
}
