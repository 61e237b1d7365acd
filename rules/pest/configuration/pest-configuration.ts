/**
 * Reads the configuration in `tests/Pest.php` and in test files, without running it:
 *
 *     pest()->extend(TestCase::class)->use(RefreshDatabase::class)->in('Feature');
 */

import { posix } from 'node:path';
import { Unreadable } from '#project';
import {
  type Call,
  calledName,
  callsChainedOn,
  type Expression,
  foldCase,
  type MethodCall,
  type PhpFile,
  toText,
  withoutLeadingSeparator,
} from '#syntax';
import type { InferenceContext } from '#types';
import { CONFIGURATION_FUNCTIONS, closureOf, pestFunctionOf } from '../calls/pest-calls.ts';
import { type AssignedProperty, assignmentsIn, typeFromSyntax } from './hook-properties.ts';
import { phpStanConfigFiles } from './phpstan-settings.ts';

/** One `uses()` or `pest()` chain. */
export interface UsesDeclaration {
  /** The test case class and the traits that it gives to tests. */
  names: string[];
  /** The files, folders and globs that it applies to, relative to the project's root. */
  targets: string[];
  /** What its `->beforeEach()` assigns to properties of `$this`. */
  properties: AssignedProperty[];
}

interface PestConfiguration {
  usesDeclarations: UsesDeclaration[];
  /** The matchers whose behaviour the project changes with `pipe()` or `intercept()`. */
  interceptedMatchers: string[];
}

/** The files that Pest loads before any test. */
const BOOT_FILES = /(?:^|\/)Pest\.php$|(?:^|\/)tests\/(?:Expectations|Helpers)(?:\/.*)?\.php$/;
const METHODS_THAT_NAME_CLASSES = ['uses', 'use', 'extend', 'extends'];

export function pestConfigurationOf(surroundings: InferenceContext): PestConfiguration {
  const { sources, shared } = surroundings;
  return shared('pest set-up', () => {
    const paths = new Set([...sources.pathsMatching(BOOT_FILES), ...phpStanConfigFiles(sources)]);
    const files = [...paths]
      .map((path) => sources.open(path))
      .filter((file): file is PhpFile => !(file instanceof Unreadable));
    return {
      usesDeclarations: files.flatMap((file) => usesDeclarationsIn(surroundings, file)),
      interceptedMatchers: files.flatMap(interceptedMatchersIn),
    };
  });
}

export function usesDeclarationsIn(
  { symbols }: InferenceContext,
  file: PhpFile,
): UsesDeclaration[] {
  return file.nodesOf('call').flatMap((call) => {
    if (!pestFunctionOf(symbols, call, CONFIGURATION_FUNCTIONS)) return [];
    const links = (names: string[]) =>
      [call, ...callsChainedOn(call)].filter((link) => names.includes(calledName(link) ?? ''));
    const hooks = links(['beforeeach']).flatMap((link) => closureOf(link) ?? []);
    return {
      names: links(METHODS_THAT_NAME_CLASSES).flatMap(argumentValuesOf).flatMap(classNamedBy),
      targets: targetsOf(file, call, links(['in']).at(-1)),
      properties: hooks
        .flatMap(assignmentsIn)
        .map(({ name, value }) => ({ name, type: typeFromSyntax(value) })),
    };
  });
}

/**
 * The paths in `->in(…)`. Without it, `pest()` in Pest.php covers its folder, and any other chain
 * its own file.
 */
function targetsOf({ path }: PhpFile, call: Call, inCall: Call | MethodCall | undefined): string[] {
  const folder = posix.dirname(path);
  if (!inCall)
    return [calledName(call) === 'pest' && posix.basename(path) === 'Pest.php' ? folder : path];
  return argumentValuesOf(inCall).flatMap((value) => {
    const relative = pathNamedBy(value);
    return relative === undefined ? [] : posix.join(folder, toText(relative));
  });
}

/** Relative to the file's folder: `'Feature'`, `__DIR__` or `__DIR__ . '/Feature'`. */
function pathNamedBy(value: Expression): string | undefined {
  if (value.kind === 'string') return value.value;
  if (value.kind === 'magicConstant') return value.name === '__DIR__' ? '.' : undefined;
  if (value.kind === 'constantFetch')
    return value.name.text.endsWith('DIRECTORY_SEPARATOR') ? '/' : undefined;
  if (value.kind !== 'binary' || value.operator !== '.') return undefined;
  const parts = [pathNamedBy(value.left), pathNamedBy(value.right)];
  return parts.includes(undefined) ? undefined : parts.join('');
}

function classNamedBy(value: Expression): string[] {
  if (value.kind === 'string') return [withoutLeadingSeparator(value.value)];
  return value.kind === 'classConstantFetch' && value.class.kind === 'name'
    ? [value.class.resolved]
    : [];
}

function interceptedMatchersIn(file: PhpFile): string[] {
  return file
    .nodesOf('methodCall')
    .filter((call) => ['pipe', 'intercept'].includes(calledName(call) ?? ''))
    .flatMap((call) => {
      const [name] = argumentValuesOf(call);
      return name?.kind === 'string' ? foldCase(name.value) : [];
    });
}

function argumentValuesOf(call: Call | MethodCall): Expression[] {
  return call.arguments.items.map(({ value }) => value);
}
