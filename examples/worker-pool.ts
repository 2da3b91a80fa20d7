// Eight workers of a piscina pool are asked for the same thumbnail at once, three times over.
import { createHash } from 'node:crypto';
import { syncCollapser } from 'onefold/sync';
import { Piscina } from 'piscina';
import type { Reply, Task } from './worker-pool/thumbnail.ts';

const WORKERS = 8;
const PICTURES = [1, 2, 3];

// A follower waits this long before it presumes the leader dead: keep it above your slowest load.
const { handle } = syncCollapser({ takeoverAfter: 60_000 });

const pool = new Piscina<Task, Reply>({
  filename: new URL('./worker-pool/thumbnail.ts', import.meta.url).href,
  minThreads: WORKERS,
  maxThreads: WORKERS,
  workerData: { handle },
});

function burst(picture: number, collapse: boolean): Promise<Reply[]> {
  const task = { picture, collapse, workers: WORKERS, arrivals: new Int32Array(new SharedArrayBuffer(4)) };
  return Promise.all(Array.from({ length: WORKERS }, () => pool.run(task)));
}

async function measure(title: string, collapse: boolean): Promise<void> {
  const startedAt = performance.now();
  const replies: Reply[] = [];
  for (const picture of PICTURES) replies.push(...(await burst(picture, collapse)));
  const duration = Math.round(performance.now() - startedAt);

  const loads = replies.filter(({ rendered }) => rendered).length;
  const checksum = createHash('sha256');
  for (const { pixels } of replies) checksum.update(pixels);
  const pixels = checksum.digest('hex').slice(0, 8);
  console.log(`${title} ${replies.length} requests, ${loads} loads, ${duration} ms, pixels ${pixels}`);
}

// Starting the workers is not part of either measurement.
await burst(9, true);
await measure('Without syncCollapser:', false);
await measure('With syncCollapser:   ', true);
await pool.destroy();
