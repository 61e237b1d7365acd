import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { BUILT_IN_PACKS } from '#packs';
import { fixtureCases } from '../src/testing/suite.ts';

const folder = fileURLToPath(new URL('../fixtures', import.meta.url));

for (const { name, run } of fixtureCases(folder, { packs: BUILT_IN_PACKS })) test(name, run);
