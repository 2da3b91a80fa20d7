import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Settings } from './scenario.ts';

interface Batch {
  /** Untimed, before each run. */
  prepare?(): void;
  /** Does some work and checks it. Returns how many operations that was. */
  run(): Promise<number> | number;
}

async function repeat(batch: Batch, duration: number): Promise<number> {
  let elapsed = 0;
  let operations = 0;
  do {
    // Timers must get their turn, as they do in a server: some peers refresh their clock on one.
    await nextTurn();
    batch.prepare?.();
    const start = performance.now();
    operations += await batch.run();
    elapsed += performance.now() - start;
  } while (elapsed < duration);
  return (elapsed * 1e6) / operations;
}

/** The mean after a warm-up. A median of batches would leave out the cost of collecting garbage. */
export async function nanosecondsPerOperation(batch: Batch, { duration }: Settings): Promise<number> {
  await repeat(batch, duration);
  return repeat(batch, duration);
}

export async function operationsPerSecond(batch: Batch, settings: Settings): Promise<number> {
  return 1e9 / (await nanosecondsPerOperation(batch, settings));
}
