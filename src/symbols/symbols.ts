import type { CacheResult, Sources } from '#project';
import { type ClassDeclaration, type Method, type Name, type PhpFile, sameName } from '#syntax';
import { builtinSummary, isEverBuiltin } from './builtins.ts';
import { markFallbackIfAliased } from './class-aliases.ts';
import { ClassInfo, type Place } from './class-info.ts';
import type { Deprecation } from './deprecation.ts';
import { deprecationOf } from './deprecation.ts';
import { commonClass, commonDeclaration, valueIfAllEqual } from './duplicate-declarations.ts';
import { childrenKey, classKey, constantKey, functionKey } from './keys.ts';
import { markerKey } from './markers.ts';
import type { MethodInfo } from './member.ts';
import { declarationsByKey, directAncestorNames, ProjectIndex } from './project-index.ts';
import type {
  ClassSummary,
  ConstantSummary,
  FileSummary,
  FunctionSummary,
  Value,
} from './summary.ts';
import { coerceToDeclaredType } from './values.ts';
import { VendorIndex } from './vendor-index.ts';

export interface FunctionInfo {
  name: string;
  summary: FunctionSummary;
  place: Place;
}

interface Found<Summary> {
  summary: Summary;
  place: Place;
}

interface FunctionLookup {
  key: string;
  isDeclared: boolean;
  /** Undefined too if its declarations differ. */
  info: FunctionInfo | undefined;
}

/** Deeper than any real class hierarchy, and shallow enough not to overflow the stack. */
const MAX_HIERARCHY_DEPTH = 200;

/**
 * Looks up the classes, functions and constants of the project, of `vendor/` and of PHP itself. A
 * look-up returns undefined for a name that is unknown, whose declarations cannot be merged, or
 * that is its own ancestor.
 */
export class Symbols {
  readonly index: ProjectIndex;
  private readonly vendor: VendorIndex;
  private readonly builtins = new Map<string, FileSummary>();
  private readonly classes = new Map<string, ClassInfo | undefined>();
  /** Like `classes`, but by the name as it was asked for. */
  private readonly lookups = new Map<string, { key: string; info: ClassInfo | undefined }>();
  private readonly functions = new Map<string, FunctionLookup>();
  private readonly linked = new Map<ClassSummary, ClassInfo>();
  private readonly classKeys = new Map<string, string>();
  private readonly places = new Map<string, Place>();
  private readonly linking: string[] = [];
  /**
   * For each class in an inheritance cycle, the keys of the whole cycle. A change to any of them
   * can end it.
   */
  private readonly cycles = new Map<string, string[]>();

  constructor(
    private readonly sources: Sources,
    keep: CacheResult = (_name, work) => work(),
  ) {
    this.index = new ProjectIndex(sources);
    this.vendor = new VendorIndex(sources, this.index, keep);
  }

  findClass(name: string): ClassInfo | undefined {
    const known = this.lookups.get(name);
    const key = known?.key ?? this.keyOfClass(name);
    let info = known?.info;
    if (!known) {
      info = this.classes.has(key) ? this.classes.get(key) : this.loadClass(name, key);
      if (this.classes.has(key)) this.lookups.set(name, { key, info });
    }
    if (this.sources.dependencies.record(key)) this.recordLineage(key, info);
    return info;
  }

  /** The class of this name, or else the one that `class_alias()` gives this name to. */
  findClassOrAlias(name: string): ClassInfo | undefined {
    const original = this.originalOfAlias(name);
    return original ? this.findClass(original) : this.findClass(name);
  }

  /**
   * `B`, where `class_alias(B::class, A::class)` makes the name `A`. The call stands in the file that
   * Composer loads for `A`, or, as in Symfony, that file holds only a stub, `class A extends B {}`, and
   * the call stands in the file of `B`.
   */
  originalOfAlias(name: string): string | undefined {
    const info = this.findClass(name);
    if (info && !info.summary.parent) return undefined;
    const ownFiles = this.filesOfClass(name);
    const parents = ownFiles
      .flatMap(({ classes }) => classes)
      .flatMap((stub) => (sameName(stub.name, name) && stub.isAliased && stub.parent) || []);
    for (const parent of parents) this.findClass(parent);
    const originals = [...ownFiles, ...parents.flatMap((parent) => this.filesOfClass(parent))]
      .flatMap(({ aliases }) => aliases)
      .filter((alias) => sameName(alias.name, name))
      .map(({ original }) => original);
    return valueIfAllEqual(originals) ?? undefined;
  }

  /** What the stub of an alias says, as in `if (false) { /** @deprecated *\/ class A extends B {} }`. */
  deprecationOfAlias(name: string): Deprecation | undefined {
    const stubs = this.filesOfClass(name).flatMap(({ classes }) => classes);
    const stub = stubs.find((each) => sameName(each.name, name));
    return stub && deprecationOf(stub);
  }

  /**
   * Whether the class exists at all, even if `findClass` cannot describe it: its declarations may
   * conflict, or only another version of PHP may have it.
   */
  isClassDeclared(name: string): boolean {
    const key = classKey(name);
    return (
      this.findClass(name) !== undefined ||
      isEverBuiltin(key) ||
      this.findClasses(name, key).length > 0
    );
  }

  /** The class that this node declares, even if another declaration has the same name. */
  classOf(node: ClassDeclaration, file: PhpFile): ClassInfo {
    const position = file.positionOfClass(node);
    const summary = this.index.summaryOf(file.path).classes[position] as ClassSummary;
    return this.declaredAt(file.path, summary);
  }

  methodOf(node: Method, file: PhpFile): MethodInfo {
    return this.classOf(node.parent as ClassDeclaration, file).methods.own(
      node.name.text,
    ) as MethodInfo;
  }

  /** The project's classes that extend, implement or use this one or an alias, at any depth. */
  descendantsOf(ancestor: ClassInfo): ClassInfo[] {
    const found = new Set<ClassInfo>([ancestor]);
    const names = new Set([ancestor.name]);
    for (const name of names) {
      this.sources.dependencies.record(childrenKey(name));
      for (const path of this.index.pathsOf(childrenKey(name)).toSorted()) {
        const { classes, aliases } = this.index.summaryOf(path);
        for (const alias of aliases)
          if (sameName(alias.original ?? '', name)) names.add(alias.name);
        for (const summary of classes) {
          if (!directAncestorNames(summary).some((above) => sameName(above, name))) continue;
          found.add(this.declaredAt(path, summary));
          names.add(summary.name);
        }
      }
    }
    return [...found].slice(1);
  }

  /**
   * Whether any declaration in the project's own files has an attribute, given by its class, or a
   * tag such as `@deprecated`, with or without `psalm-` or `phpstan-`. `memberName` limits it to
   * members and functions of that name, and `''` to classes. Common tags such as `@param` are not
   * indexed.
   */
  mayBeMarked(marker: string, memberName?: string): boolean {
    const key = markerKey(marker, memberName);
    this.sources.dependencies.record(key);
    return this.index.pathsOf(key).length > 0;
  }

  findFunction(name: string | Name): FunctionInfo | undefined {
    if (typeof name === 'string') return this.lookUpFunction(name).info;
    const own = this.lookUpFunction(name.resolved);
    return own.isDeclared || !name.fallback ? own.info : this.lookUpFunction(name.fallback).info;
  }

  findConstant(name: string | Pick<Name, 'resolved' | 'fallback'>): Value | undefined {
    return valueIfAllEqual(this.declarationsOfConstant(name).map(({ summary }) => summary.value));
  }

  declarationsOfConstant(
    name: string | Pick<Name, 'resolved' | 'fallback'>,
  ): Found<ConstantSummary>[] {
    return withFallback(name, (fullName) => {
      const key = constantKey(fullName);
      this.sources.dependencies.record(key);
      return this.declarations<ConstantSummary>(key);
    });
  }

  /** The files that may declare a class, or make it with `class_alias()`. */
  pathsOfClass(name: string): string[] {
    const key = classKey(name);
    const paths = [...this.index.pathsOf(key), ...this.vendor.pathsOfClass(name)];
    return paths.length > 0 ? paths : [...this.vendor.alwaysLoadedPathsOf(key)];
  }

  /**
   * Replaces a reference to a constant, such as `A::LIMIT`, with that constant's value. An enum
   * case stays as it is.
   */
  resolveValue(value: Value, classes: Pick<Symbols, 'findClass'> = this, depth = 0): Value {
    if (depth > 20) return { kind: 'unknown' };
    const next = (inner: Value | undefined) =>
      this.resolveValue(inner ?? { kind: 'unknown' }, classes, depth + 1);
    if (value.kind === 'constant')
      return next(this.findConstant({ resolved: value.name, fallback: value.fallback }));
    if (value.kind !== 'classConstant') return value;
    const constant = classes.findClass(value.class)?.constants.find(value.name)?.summary;
    return constant?.isEnumCase
      ? value
      : coerceToDeclaredType(next(constant?.value), constant?.type);
  }

  /** Drops the cached look-ups. Call it after `index` has changed. */
  forgetLookups(): void {
    for (const memo of [this.classes, this.lookups, this.functions, this.linked, this.cycles])
      memo.clear();
  }

  /**
   * Reuses one string for each name. Every cached result keeps the keys that it looked up, so
   * copies would add up.
   */
  private keyOfClass(name: string): string {
    let key = this.classKeys.get(name);
    if (key === undefined) {
      key = classKey(name);
      this.classKeys.set(name, key);
    }
    return key;
  }

  private filesOfClass(name: string): FileSummary[] {
    return this.pathsOfClass(name).map((path) => this.index.summaryOf(path));
  }

  private declaredAt(path: string, summary: ClassSummary): ClassInfo {
    // Looking up the name first detects an inheritance cycle, and records what the result depends
    // on.
    const foundByName = this.findClass(summary.name);
    const info = this.link(summary, this.placeOf(path));
    if (info !== foundByName) this.recordLineage('', info);
    return info;
  }

  private loadClass(name: string, key: string): ClassInfo | undefined {
    const repeat = this.linking.indexOf(key);
    if (repeat >= 0 || this.linking.length > MAX_HIERARCHY_DEPTH) {
      const members = this.linking.slice(Math.max(repeat, 0));
      for (const member of members) this.cycles.set(member, members);
      return undefined;
    }
    const found = this.findClasses(name, key);
    const summary = commonClass(found.map((each) => each.summary));
    this.linking.push(key);
    const info = summary && this.link(summary, sharedPlace(found));
    this.linking.pop();
    const isCyclic = this.cycles.has(key);
    this.classes.set(key, isCyclic ? undefined : info);
    return isCyclic ? undefined : info;
  }

  private link(summary: ClassSummary, place: Place): ClassInfo {
    const known = this.linked.get(summary);
    if (known?.place.path === place.path) return known;
    const find = (name: string) => {
      const above = this.findClass(name);
      return above && above.ancestors.length < MAX_HIERARCHY_DEPTH ? above : undefined;
    };
    const info = new ClassInfo(summary, place, find, (name) => this.keyOfClass(name));
    this.linked.set(summary, info);
    return info;
  }

  private recordLineage(key: string, info: ClassInfo | undefined): void {
    const { dependencies } = this.sources;
    for (const above of info?.lineageKeys ?? this.cycles.get(key) ?? []) {
      if (dependencies.record(above) && this.cycles.has(above))
        this.recordLineage(above, undefined);
    }
  }

  private findClasses(name: string, key: string): Found<ClassSummary>[] {
    const found = this.declarations<ClassSummary>(key, () => this.vendor.pathsOfClass(name));
    if (found[0]?.place.origin === 'builtin') return found;
    const aliases = this.index.pathsOf(key).flatMap((path) => this.index.summaryOf(path).aliases);
    return found.map(({ summary, place }) => ({
      summary: this.isPolyfill(summary, place)
        ? { ...summary, isFallback: true }
        : markFallbackIfAliased(summary, aliases),
      place,
    }));
  }

  /** A class that a package declares for a PHP that lacks it. Where PHP has the real one, that runs instead. */
  private isPolyfill({ name }: ClassSummary, { origin, path }: Place): boolean {
    if (origin !== 'vendor') return false;
    return (
      isEverBuiltin(classKey(name)) ||
      (!name.includes('\\') && this.sources.project.isInPolyfill(path ?? ''))
    );
  }

  /** What runs in the place of a built-in class where its extension is not loaded. */
  polyfillOf({ name, place }: ClassInfo): ClassInfo | undefined {
    const [path] =
      place.origin === 'builtin' && this.sources.project.hasPolyfills
        ? this.vendor.pathsOfClass(name)
        : [];
    const summary =
      path && this.index.summaryOf(path).classes.find((each) => sameName(each.name, name));
    return summary ? this.link(summary, this.placeOf(path)) : undefined;
  }

  private lookUpFunction(name: string): FunctionLookup {
    let lookup = this.functions.get(name);
    if (!lookup) {
      const key = functionKey(name);
      const found = this.declarations<FunctionSummary>(key);
      const summary = commonDeclaration(found.map((each) => each.summary));
      const info = summary && { name: summary.name, summary, place: sharedPlace(found) };
      lookup = { key, isDeclared: found.length > 0, info };
      this.functions.set(name, lookup);
    }
    this.sources.dependencies.record(lookup.key);
    return lookup;
  }

  /**
   * Every declaration under a key. A built-in symbol hides all others, since a polyfill of it never
   * loads.
   */
  private declarations<Summary>(key: string, vendorPaths = (): string[] => []): Found<Summary>[] {
    const listOf = (file: FileSummary) => (declarationsByKey(file).get(key) ?? []) as Summary[];
    const [builtin] = listOf(this.builtin(key));
    if (builtin) return [{ summary: builtin, place: { origin: 'builtin', path: null } }];
    const declaredIn = (paths: readonly string[]) =>
      paths.flatMap((path) =>
        listOf(this.index.summaryOf(path)).map((summary) => ({
          summary,
          place: this.placeOf(path),
        })),
      );
    const found = declaredIn([...this.index.pathsOf(key).toSorted(), ...vendorPaths()]);
    return found.length > 0 ? found : declaredIn(this.vendor.alwaysLoadedPathsOf(key));
  }

  private builtin(key: string): FileSummary {
    const summary = this.builtins.get(key) ?? builtinSummary(key, this.sources.project.phpVersion);
    this.builtins.set(key, summary);
    return summary;
  }

  private placeOf(path: string): Place {
    const place = this.places.get(path) ?? {
      origin: this.sources.project.isVendor(path) ? 'vendor' : 'project',
      path,
    };
    this.places.set(path, place);
    return place;
  }
}

/**
 * PHP looks for an unqualified function or constant in the current namespace first, and then
 * globally.
 */
function withFallback<Item>(
  name: string | Pick<Name, 'resolved' | 'fallback'>,
  find: (fullName: string) => Item[],
): Item[] {
  if (typeof name === 'string') return find(name);
  const found = find(name.resolved);
  return found.length === 0 && name.fallback ? find(name.fallback) : found;
}

function sharedPlace(found: Found<unknown>[]): Place {
  const [first, second] = found.map(({ place }) => place);
  if (first && !second) return first;
  const isVendor = found.some(({ place }) => place.origin === 'vendor');
  return { origin: isVendor ? 'vendor' : 'project', path: null };
}
