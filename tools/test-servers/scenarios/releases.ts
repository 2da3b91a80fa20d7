import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';

export const RELEASES = [
  { version: '0.1', commit: 'c6c321c' },
  { version: '0.2', commit: '3664656' },
];
const PACKAGES = ['core', 'cache', 'redis', 'postgres'];
const ROOT = join(import.meta.dirname, '../../..');

function archive(commit) {
  try {
    return execFileSync('git', ['archive', commit, 'packages'], {
      cwd: ROOT,
      maxBuffer: 2 ** 26,
      stdio: 'pipe',
    });
  } catch (cause) {
    throw new Error(
      `These tests run commit ${commit}, so they need a full git clone: try "git fetch --unshallow"`,
      { cause },
    );
  }
}

/** The exports of a release, built from git. */
export async function loadRelease(commit) {
  // Git ignores it, and the release's dependencies resolve from it.
  const cache = join(ROOT, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, `onefold-${commit}-`));
  try {
    execFileSync('tar', ['-x', '-C', folder], { input: archive(commit) });
    const [input, file] = [join(folder, 'all.js'), join(folder, 'release.mjs')];
    writeFileSync(input, PACKAGES.map((name) => `export * from '@onefold/${name}';`).join('\n'));
    const resolveId = (id) => {
      const [, name, entry = 'index'] = /^@onefold\/(\w+)(?:\/(\w+))?$/.exec(id) ?? [];
      if (name) return join(folder, `packages/${name}/src/${entry}.ts`);
      return /^[./]/.test(id) ? null : { id, external: true };
    };
    await build({ input, tsconfig: false, plugins: [{ name: 'workspace', resolveId }], output: { file } });
    return await import(pathToFileURL(file).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
