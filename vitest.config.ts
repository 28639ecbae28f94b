import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // No test mocks a module, so the files of a worker can share the loaded source.
    isolate: false,
    execArgv: ['--max-semi-space-size=64'],
  },
});
