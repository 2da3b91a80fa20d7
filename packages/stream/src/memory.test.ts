import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';

const DEFAULT_MAX_BUFFER_MIB = 16;

async function measure(scenario: string) {
  const script = fileURLToPath(new URL('../test/measure-memory.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--expose-gc',
    '--no-flush-bytecode',
    script,
    scenario,
  ]);
  return JSON.parse(stdout);
}

// The lower limits show that the measure does see the log.
describe('memory, measured in a process of its own', { timeout: 300_000 }, () => {
  it('stays within maxBuffer while 1 GiB goes through 10 readers', async () => {
    const result = await measure('gigabyte');
    expect(result).toMatchObject({ requests: 1, readMiB: [1024] });
    expect(result.heldMiB).toBeGreaterThan(12);
    expect(result.heldMiB).toBeLessThan(DEFAULT_MAX_BUFFER_MIB);
  });

  it('holds one 2 MiB log for 1,000 readers, and a few KiB for each', async () => {
    const result = await measure('crowd');
    expect(result).toMatchObject({ requests: 1, readMiB: [2] });
    expect(result.heldMiB).toBeGreaterThan(2);
    expect(result.heldMiB).toBeLessThan(2 + (1000 * 20) / 1024);
  });

  it('lets go of responses that nobody reads, though their signal lives on', async () => {
    const result = await measure('unread');
    expect(result.requests).toBe(64);
    expect(result.heldMiB).toBeLessThan(8);
  });
});
