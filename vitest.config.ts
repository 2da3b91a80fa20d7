// `pnpm test`: every test, in one run. `--project <folder's name>` picks a package.
import { globSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { defineConfig, type TestUserConfig } from 'vitest/config';

const OWN_SETTINGS: Record<string, TestUserConfig> = {
  // The tests in examples/nest are Jest's, and those in examples/chat need a browser.
  examples: { include: ['*.test.ts'] },
  scripts: { include: ['*.test.ts'] },
  // Node 24 has Temporal behind a flag.
  libraries: { execArgv: ['--harmony-temporal'] },
  postgres: { globalSetup: './test/shared-server.ts' },
  redis: { maxConcurrency: 6 },
  testing: { maxConcurrency: 10 },
  workerd: { maxConcurrency: 12 },
};

const root = import.meta.dirname;
// Tests start hundreds of processes and threads, each of which would strip the types from our source again.
process.env.NODE_COMPILE_CACHE ??= join(root, 'node_modules/.cache/node');

const packages = globSync('{packages,tools}/*/package.json', { cwd: root }).map(dirname);

export const projects = [...packages, 'examples', 'scripts'].map((folder) => ({
  test: {
    name: basename(folder),
    root: join(root, folder),
    include: ['src/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 120_000,
    fsModuleCache: true,
    ...OWN_SETTINGS[basename(folder)],
  },
}));

export default defineConfig({
  test: {
    projects,
    globalSetup: 'tools/test-servers/src/global-setup.ts',
    // Most tests wait for servers, threads and timers, so there is a worker more than there are cores.
    maxWorkers: availableParallelism() + 1,
  },
});
