import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs `examples/<name>.ts` to its end and returns what it printed. It must exit by itself, with no warning. */
export async function runExample(name: string, env: Record<string, string> = {}): Promise<string> {
  const file = fileURLToPath(new URL(`../${name}.ts`, import.meta.url));
  // Only PATH and the like are passed on, so a developer's API key or REDIS_URL is never used by a test.
  const { PATH, HOME, TMPDIR } = process.env;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], {
    env: { PATH, HOME, TMPDIR, ...env },
    timeout: 100_000,
  });
  if (stderr !== '') throw new Error(`${name} wrote to stderr:\n${stderr}`);
  return stdout;
}
