/** Whether another method than the deprecated one may answer a call. */

import type { Analysis, FileAnalysis } from '#analysis';
import { escapeRegExp } from '#analysis';
import type { Hazard } from '#editing';
import { hazard } from '#editing';
import { phpFilesBelow } from '#project';
import type { ClassInfo, MethodInfo } from '#symbols';
import { cautionAboutFallback } from '#symbols';
import { toBytes } from '#syntax';
import type { AnyCall, CallTarget, Reach } from '#types';

const DOUBLE = String.raw`(?:method|[sS]hould(?:Not)?Receive|expects|allows|(?:only|set)Methods|create(?:Partial|Configured)\w+)\s*\([^;]{0,200}`;

export function overrideHazard(
  analysis: FileAnalysis,
  call: AnyCall,
  target: CallTarget,
): Hazard | undefined {
  if (target.kind === 'function')
    return hazard(
      'conditional-declaration',
      target.summary.isFallback && cautionAboutFallback(target),
    );
  const { symbols, types, sources } = analysis;
  const { receiver, isExact } = target;
  const method = target.method as MethodInfo;
  const isOnlyThis = ({ targets, isComplete }: Reach) =>
    isComplete &&
    targets.every((each) => each.kind === 'method' && each.method?.summary === method.summary);
  if (!isOnlyThis(types.reachOf(call)))
    return hazard('overridden-method', 'the object may be of another class');
  const doubt = hazard(
    'unproved-type',
    !isOnlyThis(types.guaranteed.reachOf(call)) && 'only a docblock gives the class of the object',
  );
  if (
    isExact ||
    method.summary.isFinal ||
    method.visibility === 'private' ||
    receiver.summary.isFinal
  )
    return doubt;

  const overrides = (info: ClassInfo | undefined) =>
    info !== undefined &&
    info.isSubtypeOf(receiver.name) === 'yes' &&
    info.methods.find(method.name)?.summary !== method.summary;
  const installed = installedClassesDeclaring(analysis, method).map((name) =>
    symbols.findClass(name),
  );
  const subclass = [...symbols.descendantsOf(receiver), ...installed].find(overrides);
  if (subclass) return hazard('overridden-method', `${subclass} overrides ${method.name}()`);
  const [test] = sources.phpFilesMatching(
    new RegExp(`${DOUBLE}['"]${escapeRegExp(method.name)}['"]`),
  );
  return (
    hazard(
      'overridden-method',
      test && `a test double in ${toBytes(test)} may stand in for ${method.name}()`,
    ) ?? doubt
  );
}

/** The classes that have a method of this name, in the library itself and in the packages that require it. */
function installedClassesDeclaring(analysis: Analysis, { name, writtenIn }: MethodInfo): string[] {
  const { project, symbols, shared } = analysis;
  const own = project.installedPackageOf(writtenIn.place.path ?? '');
  if (!own) return [];
  return shared(`classes with ${name} around ${own.folder}`, () => {
    const users = [...(project.composer?.installedRequirements ?? [])].flatMap(
      ([user, required]) => (required.includes(own.name) ? user : []),
    );
    const folders = [own.name, ...users].map(
      (each) => own.folder.slice(0, -own.name.length) + each,
    );
    const declaration = new RegExp(`function\\s+&?${escapeRegExp(name)}\\s*\\(`, 'i');
    const store = project.store.unrecorded;
    const paths = folders
      .flatMap((folder) => phpFilesBelow(store, folder))
      .filter((path) => declaration.test(store.read(path) ?? ''));
    return paths.flatMap((path) => symbols.index.summaryOf(path).classes.map((each) => each.name));
  });
}
