import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'rolldown';

const VERSION = '20.19.0';
const CACHE = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));
const run = promisify(execFile);

/** Node comes from npm, so the version on this machine does not matter. */
export async function installOldestNode(): Promise<string> {
  const home = join(CACHE, `node-${VERSION}`);
  if (!existsSync(home)) {
    mkdirSync(CACHE, { recursive: true });
    const folder = mkdtempSync(`${home}-`);
    try {
      writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
      await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', `node@${VERSION}`], {
        cwd: folder,
      });
      // Another test file may have been quicker.
      if (!existsSync(home)) renameSync(folder, home);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  const node = join(home, 'node_modules', '.bin', 'node');
  assert.equal((await run(node, ['--version'])).stdout.trim(), `v${VERSION}`);
  return node;
}

/**
 * Runs a program from a package's `test` folder on the oldest supported Node, with `gc` exposed, and returns the JSON
 * that it prints. That Node reads no TypeScript, so the workspace's sources are bundled first.
 */
export async function runOnOldestNode(program: URL, ...args: string[]): Promise<unknown> {
  const input = fileURLToPath(program);
  // From here, the bundle finds its package's dependencies.
  const folder = mkdtempSync(join(dirname(input), '..', 'node_modules', '.bundle-'));
  try {
    const file = join(folder, `${basename(input, '.ts')}.mjs`);
    const [node] = await Promise.all([
      installOldestNode(),
      build({ input, platform: 'node', external: /^(?!@onefold\/)[@a-z]/, output: { file } }),
    ]);
    return JSON.parse((await run(node, ['--expose-gc', file, ...args], { timeout: 90_000 })).stdout);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
