import { defineConfig } from 'vitest/config';
import { HeaviestFirst } from './test/support/heaviest-first.ts';

/** On this varied code, Node 20 spends more on optimising than it gains. Later releases refuse the first flag. */
const OPTIMISE_LESS = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=600000', '--no-turbo-inlining']
  : [];

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    sequence: { sequencer: HeaviestFirst },
    // No test mocks a module, so the files of a worker can share the loaded source.
    isolate: false,
    execArgv: ['--max-semi-space-size=64', ...OPTIMISE_LESS],
  },
});
