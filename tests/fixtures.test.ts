import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { fixtureCases } from '../src/testing/suite.ts';

const folder = fileURLToPath(new URL('../fixtures', import.meta.url));

for (const { name, run } of fixtureCases(folder)) test(name, run);
