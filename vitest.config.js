import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/build-once.ts',
    testTimeout: 120_000,
    // No test changes a module, and loading them all anew for each file would double the time.
    isolate: false,
    // Many tests wait for git or PHP, so no core is kept free.
    maxWorkers: '100%',
  },
});
