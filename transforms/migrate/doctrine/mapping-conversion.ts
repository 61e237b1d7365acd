/** Converts a whole Doctrine mapping, and the configuration that chooses its driver, as one fix. */

import type { Analysis } from '#analysis';
import type { Edit, Fix, Refusal } from '#editing';
import { graded, refuse, unsafe } from '#editing';
import { compareVersions } from '#project';
import type { ClassInfo, FoundAnnotation } from '#symbols';
import { locateClass } from '#symbols';
import type { Attribute } from '#syntax';
import {
  attributesOf,
  declarationOfAttribute,
  enclosingClass,
  isInNamespace,
  toBytes,
} from '#syntax';
import type { AnnotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import { annotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import type { Mapping } from '../../../rules/migrate/doctrine/mapping.ts';
import { readDeclarationsOf } from '../../../rules/migrate/doctrine/mapping.ts';
import { convertAnnotations } from '../annotations/annotation-transform.ts';
import type { LibraryForms } from '../annotations/conversion.ts';
import type { DriverSetting } from './driver-setting.ts';
import { findDriverSettings } from './driver-settings.ts';

/** More would bury the first. They show once those are mended. */
const MOST_OBSTACLES = 5;

const MAPPED_CLASS = /\\(?:Entity|Document)$/;

type IsIgnored = (found: FoundAnnotation, annotated: AnnotatedDeclaration) => boolean;

/**
 * An annotation that the driver ignores today stays in its docblock, so that the schema stays the
 * same. Once only such annotations are left, they get an unsafe fix of their own.
 */
export function convertMapping(
  analysis: Analysis,
  mapping: Mapping,
  forms: LibraryForms,
  isIgnored: IsIgnored = () => false,
): Fix | Refusal {
  const inEffect = mapping.declarations
    .map((each) => ({
      ...each,
      annotations: each.annotations.filter((found) => !isIgnored(found, each)),
    }))
    .filter(({ annotations }) => annotations.length > 0);
  const converted = inEffect.length > 0 ? inEffect : mapping.declarations;
  const outcomes = converted.map((each) => convertAnnotations(analysis, each, forms));
  const refusal = refusalAmong(outcomes, converted) ?? unconvertedVendorTrait(analysis, mapping);
  if (refusal) return refusal;

  const fixes = outcomes as Fix[];
  const edits = fixes.flatMap((fix) => fix.edits);
  if (inEffect.length === 0)
    return unsafe(
      'Doctrine ignores these annotations where they stand, and as attributes they change the schema',
      edits,
    );
  const driver = switchDriver(analysis, mapping);
  const caution = [...driver.cautions, ...fixes.map((fix) => fix.caution)].find(Boolean);
  return graded(caution ?? undefined, edits, driver.edits);
}

function refusalAmong(
  outcomes: (Fix | Refusal)[],
  declarations: AnnotatedDeclaration[],
): Refusal | undefined {
  const waiting = outcomes.find((each) => each.kind === 'refusal' && each.awaits);
  if (waiting) return waiting as Refusal;
  const obstacles = outcomes.flatMap((outcome, index) => {
    if (outcome.kind !== 'refusal') return [];
    const { file, declaration } = declarations[index] as AnnotatedDeclaration;
    const line = file.lineOf(outcome.place?.offset ?? declaration.start);
    return `${outcome.reason} (${toBytes(file.path)}:${line})`;
  });
  if (obstacles.length === 0) return undefined;
  const more =
    obstacles.length > MOST_OBSTACLES ? `; and ${obstacles.length - MOST_OBSTACLES} more` : '';
  return refuse(
    `the mapping converts as a whole, and ${obstacles.slice(0, MOST_OBSTACLES).join('; ')}${more}`,
  );
}

function switchDriver(analysis: Analysis, mapping: Mapping): { edits: Edit[]; cautions: string[] } {
  const settings = findDriverSettings(analysis, mapping);
  const classes = mappedClassesOf(analysis, mapping);
  const switched = settings.filter(
    ({ driver, covers }) => driver === 'annotation' && classes.some((each) => covers(each)),
  );
  const cautions = [
    ...switched
      .filter(({ edits }) => !edits)
      .map(
        ({ path }) =>
          `${toBytes(path)} chooses the annotation driver; make that the attribute driver`,
      ),
    ...classes.flatMap((each) => cautionForClass(analysis, mapping, settings, each) ?? []),
    ...unreadAttributes(analysis, mapping, switched),
  ];
  if (classes.length === 0)
    cautions.push('no class of this package is an entity, so another project chooses the driver');
  return { edits: switched.flatMap(({ edits = [] }) => edits), cautions };
}

/** The classes that are marked `@Entity` or `@Document`. */
function mappedClassesOf({ symbols }: Analysis, { declarations }: Mapping): ClassInfo[] {
  return declarations.flatMap(({ file, declaration, annotations }) =>
    declaration.kind === 'class' &&
    annotations.some(({ className }) => MAPPED_CLASS.test(className))
      ? symbols.classOf(declaration, file)
      : [],
  );
}

function cautionForClass(
  analysis: Analysis,
  mapping: Mapping,
  settings: DriverSetting[],
  mapped: ClassInfo,
): string | undefined {
  const drivers = settings.filter(({ covers }) => covers(mapped)).map(({ driver }) => driver);
  const parent = mapped.ancestors.find((each) => hasOnlyAnnotations(analysis, mapping, each));
  if (parent)
    return `${parent} in vendor/ has only annotations, so its own mapping must keep the annotation driver`;
  if (drivers.includes('annotation')) return undefined;
  if (drivers.includes('attribute'))
    return `${mapped} is read from attributes already, so its annotations come into effect`;
  const bridge = analysis.project.lowestVersionOf(mapped.place.path ?? '', [
    'symfony/doctrine-bridge',
    'symfony/symfony',
  ]);
  // From 5.4 on, Symfony looks into the classes to choose between the two drivers.
  if (drivers.includes('detected') && bridge && compareVersions(bridge, [5, 4, 0]) >= 0)
    return undefined;
  return `no setting was found that chooses the driver of ${mapped}; set "type: attribute" for its mapping, or make an AttributeDriver for it`;
}

/** An attribute that the annotation driver has passed over, and that the new driver would read. */
function unreadAttributes(
  { symbols }: Analysis,
  mapping: Mapping,
  switched: DriverSetting[],
): string[] {
  const isOfLibrary = ({ name }: Attribute) =>
    mapping.library.namespaces.some((namespace) => isInNamespace(name.resolved, namespace));
  return mapping.files.flatMap((file) =>
    file
      .nodesOf('attribute')
      .filter(isOfLibrary)
      .flatMap((attribute) => {
        const holder = declarationOfAttribute(attribute);
        const owner = holder.kind === 'class' ? holder : enclosingClass(holder);
        const isSwitched =
          owner && switched.some(({ covers }) => covers(symbols.classOf(owner, file)));
        const hasTwin = mapping.declarations.some(({ declaration }) => declaration === holder);
        const place = `${toBytes(file.path)}:${file.lineOf(attribute.start)}`;
        return isSwitched && !hasTwin
          ? `#[${attribute.name.text}] at ${place} comes into effect with the new driver`
          : [];
      }),
  );
}

/** A trait's properties are read by the driver of the class that uses it. */
function unconvertedVendorTrait(analysis: Analysis, mapping: Mapping): Refusal | undefined {
  const trait = mapping.declarations
    .flatMap(({ file, declaration }) =>
      declaration.kind === 'class' ? analysis.symbols.classOf(declaration, file).allTraits : [],
    )
    .find((each) => hasOnlyAnnotations(analysis, mapping, each));
  return (
    trait &&
    refuse(
      `${trait} in vendor/ has only annotations, so its columns would be lost; upgrade its package`,
    )
  );
}

function hasOnlyAnnotations(
  { sources, symbols }: Analysis,
  { library }: Mapping,
  info: ClassInfo,
): boolean {
  const file = info.place.origin === 'vendor' && locateClass(sources, info)?.file;
  if (!file) return false;
  return readDeclarationsOf(file).some(
    (declaration) =>
      attributesOf(declaration).length === 0 &&
      annotatedDeclaration(symbols, file, declaration, library),
  );
}
