import { readFileSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'tsdown';

const subpaths = ['sync', 'stream', 'redis', 'postgres', 'otel', 'testing'];

/** Jest cannot `require` these, so the CommonJS build holds a copy, and their licences go with it. */
const esmOnly = ['@noble/hashes', 'devalue'];

const shared: UserConfig = {
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  platform: 'neutral',
  target: 'node20.19',
  dts: true,
  // A bare import of lru-cache would stay in the declarations, and its own need Node's types.
  treeshake: { moduleSideEffects: 'no-external' },
};

export default defineConfig([
  { ...shared, format: 'esm', deps: { neverBundle: [/^node:/] } },
  {
    ...shared,
    format: 'cjs',
    checks: { legacyCjs: false },
    deps: {
      neverBundle: [/^node:/],
      alwaysBundle: esmOnly.map((name) => new RegExp(`^${name}(/|$)`)),
      onlyBundle: esmOnly,
    },
    plugins: [
      {
        name: 'licences',
        generateBundle() {
          const notices = esmOnly.map(
            (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
          );
          this.emitFile({
            type: 'asset',
            fileName: 'THIRD-PARTY-LICENSES.txt',
            source: notices.join('\n\n'),
          });
        },
      },
    ],
  },
]);
