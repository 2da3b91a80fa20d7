import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';

const manifests = {
  'core/package.json': JSON.stringify({
    name: '@onefold/core',
    exports: { '.': './src/index.ts', './internal': './src/internal.ts' },
  }),
  'tools/package.json': JSON.stringify({ name: '@onefold/tools', exports: { './*': './src/*.ts' } }),
};

/** Runs the check on a workspace that has `files` under packages/. */
function check(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'onefold-imports-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries({ ...manifests, ...files })) {
    mkdirSync(dirname(join(cwd, 'packages', path)), { recursive: true });
    writeFileSync(join(cwd, 'packages', path), text);
  }
  const script = join(import.meta.dirname, 'check-imports.ts');
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

const fails = (text: string) => ({ status: 1, output: expect.stringContaining(text) });

describe('the imports check', () => {
  it('passes imports that run one way, whatever tests and comments say', () => {
    const files = {
      'core/src/index.ts': "export * from './policy/wrap.ts';",
      'core/src/internal.ts': "export { clock } from './call/clock.ts';",
      'core/src/policy/wrap.ts': "import '../call/clock.ts';\nimport 'cockatiel';",
      'core/src/call/clock.ts': "// import '../index.ts';",
      'core/src/call/clock.test.ts': "import '../index.ts';\nimport '@onefold/tools/a';",
      'core/src/call/clock.test-d.ts': "import '../index.ts';",
      'tools/src/a.ts': "import '@onefold/core';\nimport '@onefold/core/internal';",
    };
    expect(check(files)).toEqual({ status: 0, output: '5 imports in 5 files run one way\n' });
  });

  it.each([
    "import './a.ts';",
    "import type { A } from './a.ts';",
    "import { type A } from './a.ts';",
    "export type { A } from './a.ts';",
    "export * from './a.ts';",
    "export const load = () => import('./a.ts');",
    "export type C = import('./a.ts').A;",
  ])('prints a cycle, once, that is closed by %s', (closing) => {
    const files = {
      'tools/src/a.ts': "import './b.ts';",
      'tools/src/b.ts': "// é\nimport './c.ts';",
      'tools/src/c.ts': closing,
    };
    expect(check(files)).toEqual({
      status: 1,
      output: `A cycle of files:
  packages/tools/src/a.ts:1 imports './b.ts'
  packages/tools/src/b.ts:2 imports './c.ts'
  packages/tools/src/c.ts:1 imports './a.ts'\n`,
    });
  });

  it('prints a cycle of packages, though no file is in one', () => {
    const files = {
      'core/src/index.ts': "import type { A } from '@onefold/tools/a';",
      'core/src/internal.ts': '',
      'tools/src/a.ts': '',
      'tools/src/b.ts': "import '@onefold/core/internal';",
    };
    expect(check(files)).toEqual(
      fails(`A cycle of packages:
  packages/core/src/index.ts:1 imports '@onefold/tools/a'
  packages/tools/src/b.ts:1 imports '@onefold/core/internal'`),
    );
  });

  it.each([
    ['policy', 'index.ts'],
    ['policy', 'internal.ts'],
    ['pipeline', 'policy/a.ts'],
    ['flight', 'pipeline/a.ts'],
    ['call', 'flight/a.ts'],
  ])('refuses that %s in core imports %s', (folder, target) => {
    const files = {
      [`core/src/${folder}/b.ts`]: `import type { A } from '../${target}';`,
      [`core/src/${target}`]: '',
    };
    expect(check(files)).toEqual(fails(`${folder}/b.ts:1 imports '../${target}', against the order`));
  });

  it.each([
    ['core/src/internal.ts', "export * from './call/a.ts';", 'internal.ts:1 has export *'],
    ['core/src/internal.ts', "export type * as a from './call/a.ts';", 'internal.ts:1 has export *'],
    ['core/src/misc/a.ts', '', 'misc/a.ts is in none of the folders'],
    ['tools/src/a.ts', "import './b.js';", "imports './b.js', which is no file"],
    ['tools/src/a.ts', "import '@onefold/core/absent';", 'which is no file'],
    ['tools/src/a.ts', 'import {', 'Cannot parse packages/tools/src/a.ts'],
  ])('refuses %s with "%s"', (file, text, problem) => {
    expect(check({ 'core/src/call/a.ts': '', [file]: text })).toEqual(fails(problem));
  });

  it('refuses that a package imports one above it', () => {
    const files = {
      'cache/package.json': JSON.stringify({ name: '@onefold/cache', exports: { '.': './src/index.ts' } }),
      'cache/src/index.ts': '',
      'core/src/index.ts': "import '@onefold/cache';",
    };
    expect(check(files)).toEqual(fails("imports '@onefold/cache', against the order"));
  });

  it('refuses an internal entry of more than 60 names', () => {
    const names = (count: number) =>
      Array.from({ length: count }, (_, n) => `export const a${n} = 1;`).join('');
    expect(check({ 'core/src/internal.ts': names(60) }).status).toBe(0);
    expect(check({ 'core/src/internal.ts': names(61) })).toEqual(fails('names more than 60 things'));
  });

  it('does not pass for want of files', () => {
    expect(check({})).toEqual(fails('No source files'));
  });
});
