import { expect, onTestFinished } from 'vitest';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { Sandbox } from '../../src/testing/sandbox.ts';
import { describeType } from '../../src/types/model/describe.ts';
import { openSession } from '../sessions.ts';

const PRELUDE = `<?php
interface Store { function get(): string; }
class Disk implements Store { public ?Disk $spare = null; function get(): string {} function me(): static {} }
class Ssd extends Disk {}
final class Cloud implements Store { function get(): string {} }
enum Suit: string { case Hearts = 'H'; case Spades = 'S'; }
function is($value, $type) {}
function surely($value, $type) {}
function fail(): never { exit; }
function flip(): bool {}
`;

/**
 * In the code, `is($a, 'Disk')` states a type, and `surely($a, 'Disk')` the type that PHP guarantees.
 */
export async function expectTypes(code, typeProviders = []) {
  const sandbox = new Sandbox([['a.php', PRELUDE + code]]);
  const packs = [
    {
      name: 'toy',
      summary: '',
      onByDefault: true,
      load: async () => ({ rules: [], typeProviders }),
    },
  ];
  const project = new Project(sandbox.root, new DiskStore(sandbox.root), { phpVersion: 805 });
  const { workspace } = await openSession(project, { packs });
  onTestFinished(() => sandbox.remove());
  const file = workspace.sources.open('a.php');
  expect(file.reason).toBeUndefined();
  const { types } = workspace.analysisOf(file);
  const probes = file
    .nodesOf('call')
    .filter(({ callee }) => ['is', 'surely'].includes(callee.text));
  const rows = (typeOf) =>
    probes.map((probe) => `${file.textOf(probe.arguments.items[0])}: ${typeOf(probe)}`);
  const inferred = ({ callee, arguments: { items } }) =>
    describeType((callee.text === 'is' ? types : types.guaranteed).of(items[0].value));
  expect(probes).not.toHaveLength(0);
  expect(rows(inferred)).toEqual(rows((probe) => probe.arguments.items[1].value.value));
}
