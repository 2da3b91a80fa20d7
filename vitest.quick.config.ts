// `pnpm test:quick`: the packages' test files that start no Redis or Postgres, less the few in `HEAVY`.
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { defineConfig } from 'vitest/config';
import all, { projects } from './vitest.config.ts';

const root = import.meta.dirname;
const TEST_SERVERS = '@onefold/test-servers/';
const SERVER_STARTERS = ['redis', 'postgres'].map((name) => join(root, `tools/test-servers/src/${name}.ts`));
/** These fill heaps, search seeds, or start a fleet or another Node, and together take longer than all the others. */
const HEAVY = [
  'values/src/limits.test.ts',
  'values/src/rich-writer.test.ts',
  'cache/src/retention.test.ts',
  'batch/src/oldest-node.test.ts',
  'stream/src/memory.test.ts',
  'stream/src/fetch/oldest-node.test.ts',
  'simulation/src/',
  'sync/src/stress.test.ts',
  'bench/src/',
  'testing/src/documented.test.ts',
  'cache/src/frozen.test.ts',
  'workerd/src/worker.test.ts',
  'workerd/src/durable-object.test.ts',
];
const VALUE_IMPORT = /^(?:import|export)(?! type\b)[^';]*'([^']+)';$/gm;

function importsOf(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(VALUE_IMPORT)].flatMap(([, specifier = '']) => {
    if (specifier.startsWith(TEST_SERVERS))
      return join(root, `tools/test-servers/src/${specifier.slice(TEST_SERVERS.length)}.ts`);
    const path = join(dirname(file), specifier);
    return specifier.startsWith('.') && existsSync(path) ? path : [];
  });
}

function needsServer(test: string): boolean {
  const reached = new Set([test]);
  for (const file of reached) for (const imported of importsOf(file)) reached.add(imported);
  return SERVER_STARTERS.some((starter) => reached.has(starter));
}

const quickProjects = projects.flatMap(({ test }) => {
  const include = globSync(join(test.root, 'src/**/*.test.ts'))
    .filter((file) => !HEAVY.some((path) => file.includes(path)) && !needsServer(file))
    .map((file) => relative(test.root, file));
  // A global setup is there to start a server for all of a package's tests.
  if (include.length === 0 || test.globalSetup !== undefined) return [];
  const quick = {
    include,
    // Starting a process for each file would take half of the time. Streams that a test leaves open set timers.
    isolate: test.name === 'stream',
    setupFiles: [join(root, 'scripts/between-files.ts')],
    env: { PROPERTY_RUNS: '20' },
  };
  return [{ test: { ...test, ...quick } }];
});

export default defineConfig({ test: { projects: quickProjects, maxWorkers: all.test?.maxWorkers } });
