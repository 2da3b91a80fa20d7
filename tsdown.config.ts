import { defineConfig } from 'tsdown';

const subpaths = ['sync', 'stream', 'redis', 'postgres', 'otel', 'testing'];

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  platform: 'neutral',
  target: 'node20.19',
  deps: { neverBundle: [/^node:/] },
  dts: true,
});
