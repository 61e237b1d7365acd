/** What `Pest.php` and `uses()` set up, read without running them. */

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
import { CONFIGURATION, closureOf, pestFunctionOf } from '../calls/pest-calls.ts';
import { type Assigned, assignmentsIn, evidentType } from './hook-properties.ts';
import { phpStanConfigFiles } from './phpstan-settings.ts';

/** One `uses()` or `pest()` chain. */
export interface Binding {
  /** Classes and traits. */
  names: string[];
  /** Files, folders and globs, relative to the root. */
  targets: string[];
  /** What its `beforeEach()` assigns to `$this`. */
  properties: Assigned[];
}

interface SetUp {
  bindings: Binding[];
  /** The expectations that the project changes with `pipe()` or `intercept()`. */
  intercepted: string[];
}

/** The files that Pest loads before any test. */
const BOOT_FILES = /(?:^|\/)Pest\.php$|(?:^|\/)tests\/(?:Expectations|Helpers)(?:\/.*)?\.php$/;
const NAMING = ['uses', 'use', 'extend', 'extends'];

export function setUpOf(surroundings: InferenceContext): SetUp {
  const { sources, shared } = surroundings;
  return shared('pest set-up', () => {
    const paths = new Set([...sources.pathsMatching(BOOT_FILES), ...phpStanConfigFiles(sources)]);
    const files = [...paths]
      .map((path) => sources.open(path))
      .filter((file): file is PhpFile => !(file instanceof Unreadable));
    return {
      bindings: files.flatMap((file) => bindingsIn(surroundings, file)),
      intercepted: files.flatMap(interceptedIn),
    };
  });
}

export function bindingsIn({ symbols }: InferenceContext, file: PhpFile): Binding[] {
  return file.nodesOf('call').flatMap((call) => {
    if (!pestFunctionOf(symbols, call, CONFIGURATION)) return [];
    const links = (names: string[]) =>
      [call, ...callsChainedOn(call)].filter((link) => names.includes(calledName(link) ?? ''));
    const hooks = links(['beforeeach']).flatMap((link) => closureOf(link) ?? []);
    return {
      names: links(NAMING).flatMap(valuesOf).flatMap(classNamedBy),
      targets: targetsOf(file, call, links(['in']).at(-1)),
      properties: hooks
        .flatMap(assignmentsIn)
        .map(({ name, value }) => ({ name, type: evidentType(value) })),
    };
  });
}

function targetsOf({ path }: PhpFile, call: Call, within: Call | MethodCall | undefined): string[] {
  const folder = posix.dirname(path);
  if (!within)
    return [calledName(call) === 'pest' && posix.basename(path) === 'Pest.php' ? folder : path];
  return valuesOf(within).flatMap((value) => {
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

function interceptedIn(file: PhpFile): string[] {
  return file
    .nodesOf('methodCall')
    .filter((call) => ['pipe', 'intercept'].includes(calledName(call) ?? ''))
    .flatMap((call) => {
      const [name] = valuesOf(call);
      return name?.kind === 'string' ? foldCase(name.value) : [];
    });
}

function valuesOf(call: Call | MethodCall): Expression[] {
  return call.arguments.items.map(({ value }) => value);
}
