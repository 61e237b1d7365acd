/** Replaces all annotations of one class or method, since its first attribute switches them all off. */
import type { Analysis } from '#analysis';
import { DocblockEditor, Editor, type Fragment, refuse, waitFor } from '#editing';
import type { Annotation } from '#frameworks/phpunit/metadata/annotation';
import {
  isRepeatable,
  isSameAttribute,
  type MetadataAttribute,
} from '#frameworks/phpunit/metadata/attributes';
import { isOnPhpunit, lowestPhpunit, upgradeForPhpunit } from '#frameworks/phpunit/version';
import type { Version } from '#project';
import {
  annotationsToReplace,
  reliesOnAnnotations,
} from '../../../rules/migrate/phpunit/metadata.ts';
import type { Subject } from '../../../rules/migrate/phpunit/subject.ts';
import { isReadByPhpunit, missingParentOf } from '../../../rules/migrate/phpunit/test-cases.ts';
import { codeOfAttribute } from './attribute-code.ts';
import type { FixDraft } from './fix-draft.ts';
import { cautionAboutOtherReaders } from './other-readers.ts';
import { cautionAboutParents } from './parent-coverage.ts';
import { translate } from './translation.ts';

const FIRST_WITH_ATTRIBUTES: Version = [10, 0, 0];
const FIRST_WITH_METHOD_TARGETS: Version = [11, 1, 0];

/** Saying one of these twice gives the test more data, or changes nothing. */
const MAY_BE_DUPLICATED = /^(?:DataProvider|TestWith|Depends|Group|Ticket)/;

/** Only a class can have attributes for sizes and coverage targets. */
export function belongsOnClass({ meaning }: Annotation): boolean {
  return meaning.kind === 'size' || meaning.kind === 'target';
}

export class Conversion {
  /** The attributes that the declaration has so far, old and new. */
  private readonly attributes: MetadataAttribute[];
  private readonly path: string;

  constructor(
    private readonly analysis: Analysis,
    private readonly draft: FixDraft,
    private readonly subject: Subject,
  ) {
    this.attributes = [...subject.metadata.attributes];
    this.path = subject.file.path;
  }

  /** `moved` are further attributes for a class, which take the place of its methods' annotations. */
  run(moved: readonly MetadataAttribute[] = []): void {
    const { file, node, metadata } = this.subject;
    if (!this.draft.claim(file, node)) return;
    const own = annotationsToReplace(metadata);
    this.requireVersion(FIRST_WITH_ATTRIBUTES);
    const inherited = metadata.inherited.flatMap((each) => this.attributesFor(each));
    const docblocks = new DocblockEditor(file);
    for (const annotation of own) {
      // A sentence keeps its words. Beside an attribute, PHPUnit no longer reads a tag in it.
      const part = annotation.isInSentence ? { ...annotation, end: annotation.start } : annotation;
      const attributes = this.attributesFor(annotation).map((each) => this.codeOf(each));
      this.draft.add(docblocks.replaceWithAttributes(node, part, attributes));
    }
    this.attributes.push(...moved);
    const edit = new Editor(file);
    for (const each of [...inherited, ...moved])
      this.draft.add(edit.addAttribute(node, this.codeOf(each)));
    this.requireNothingLeft(own);
    this.draft.warn(...this.generalCautions(own));
  }

  private attributesFor(annotation: Annotation): MetadataAttribute[] {
    const { analysis, path } = this;
    const { owner, method, metadata } = this.subject;
    if (method ? belongsOnClass(annotation) : owner.kind === 'trait') return [];
    const site = { analysis, path, testCase: owner, writtenIn: owner };
    const { attributes, caution, problem } = translate(annotation, site);
    if (problem) this.refuse(annotation, problem);
    this.draft.warn(caution);
    const isIgnored = !reliesOnAnnotations(metadata);
    return attributes
      .map((each) => this.underCurrentName(each))
      .filter((each) => {
        const isNew = isIgnored ? this.revives(annotation, each) : this.counts(each);
        if (isNew) this.attributes.push(each);
        return isNew;
      });
  }

  /** Of a setting that is given twice, PHPUnit takes the first. */
  private counts(candidate: MetadataAttribute): boolean {
    if (!isRepeatable(candidate))
      return !this.attributes.some(({ name }) => name === candidate.name);
    return MAY_BE_DUPLICATED.test(candidate.name) || !this.has(candidate);
  }

  /** An annotation beside attributes just goes if one of them says the same. */
  private revives(annotation: Annotation, candidate: MetadataAttribute): boolean {
    if (this.has(candidate)) return false;
    const tag = `@${annotation.name}`;
    if (annotation.name === 'testWith') {
      this.refuse(
        annotation,
        'is not read where the test has other data; merge or delete its rows',
      );
      return false;
    }
    const isNew = this.counts(candidate);
    this.draft.warn(
      isNew
        ? `PHPUnit ignores ${tag} beside an attribute, and #[${candidate.name}] will take effect`
        : `${tag} is removed, though it differs from the #[${candidate.name}] that overrules it`,
    );
    return isNew;
  }

  private has(candidate: MetadataAttribute): boolean {
    return this.attributes.some((each) => isSameAttribute(each, candidate));
  }

  /** PHPUnit 13 has only the other name, for what was the same behaviour all along. */
  private underCurrentName(attribute: MetadataAttribute): MetadataAttribute {
    const isGone =
      attribute.name === 'RunClassInSeparateProcess' &&
      isOnPhpunit(this.analysis, this.path, [13, 0, 0]);
    return isGone ? { ...attribute, name: 'RunTestsInSeparateProcesses' } : attribute;
  }

  private codeOf(attribute: MetadataAttribute): Fragment {
    if (/^(?:Covers|Uses)Method$/.test(attribute.name))
      this.requireVersion(FIRST_WITH_METHOD_TARGETS);
    return codeOfAttribute(attribute);
  }

  private requireVersion(since: Version): void {
    const upgrade = upgradeForPhpunit(this.analysis, this.path, since);
    if (upgrade) this.draft.stop(waitFor(upgrade));
  }

  /** With no attribute to switch them off, the tags that this fix cannot cut would still be read. */
  private requireNothingLeft(own: readonly Annotation[]): void {
    if (this.attributes.length > 0) return;
    const inSentence = own.find(({ isInSentence }) => isInSentence);
    if (inSentence) this.refuse(inSentence, 'is part of a sentence, where PHPUnit reads it too');
    const [inherited] = this.subject.metadata.inherited;
    if (inherited && own.length === 0) this.refuse(inherited, 'has no attribute');
  }

  private refuse(annotation: Annotation, problem: string): void {
    const { file, metadata } = this.subject;
    this.draft.stop(
      metadata.inherited.includes(annotation)
        ? refuse(`@${annotation.name} on one of its traits ${problem}`)
        : refuse(`@${annotation.name} ${problem}`, { file, node: annotation }),
    );
  }

  private generalCautions(own: readonly Annotation[]): (string | undefined)[] {
    const { analysis, path, subject } = this;
    const { owner, method, metadata } = subject;
    const tags = own.map(({ name }) => name);
    const mayInherit = !method && metadata.attributes.length === 0 && owner.kind === 'class';
    const added = this.attributes.slice(metadata.attributes.length);
    return [
      lowestPhpunit(analysis, path)
        ? undefined
        : 'nothing says which PHPUnit runs the tests, and PHPUnit 9 reads no attributes',
      cautionAboutTestCase(analysis, subject),
      mayInherit && owner.traits.length < owner.summary.traits.length
        ? `a trait of ${owner} cannot be found, and any annotations on it would stop counting`
        : undefined,
      cautionAboutOtherReaders(analysis, subject, tags),
      cautionAboutParents(analysis, subject, added),
    ];
  }
}

function cautionAboutTestCase({ symbols }: Analysis, { owner }: Subject): string | undefined {
  if (isReadByPhpunit(symbols, owner) === 'yes') return undefined;
  const reason =
    owner.kind === 'trait'
      ? `no known test case uses ${owner}`
      : `${missingParentOf(owner)} cannot be found`;
  return `${reason}, so another tool than PHPUnit may read these annotations`;
}
