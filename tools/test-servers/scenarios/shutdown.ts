import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';

/** How a background refresh behaves once its process has been told to stop. */
export const REFRESHES = ['finishes', 'obeys its signal', 'hangs'];

/** In a child process: starts a background refresh, and shuts down on SIGTERM. */
export async function serveUntilSigterm({ lockProvider, store, bus, disconnect }, refresh: string) {
  const stale = { ttl: (value) => (value === 'old' ? 1 : 600_000), staleWhileRevalidate: 600_000 };
  const policy = wrap(
    memoryCache({ ...stale, bus }),
    collapser({ lockProvider, leaseTtl: 600_000 }),
    ...(store ? [distributedCache({ store, ...stale, storeTimeout: 60_000 })] : []),
  );
  policy.onError(() => {});
  const stopping = once(process, 'SIGTERM');
  const load = async ({ signal }) => {
    process.send('refreshing');
    await stopping;
    if (refresh === 'finishes') return sleep(50, 'new');
    return refresh === 'hangs' ? new Promise(() => {}) : sleep(600_000, 'late', { signal });
  };
  const serving = setInterval(() => {}, 1000);
  await policy.execute(() => 'old', 'key');
  await sleep(5);
  policy.execute(load, 'key').catch(() => {});

  await stopping;
  clearInterval(serving);
  await policy.close({ timeout: refresh === 'finishes' ? 60_000 : 50 });
  await disconnect();
  process.disconnect();
}

/** Runs `program`, and returns once its refresh holds the lease. `stop` gives its exit code. */
export async function startServing(program: URL, args: string[], onTestFinished) {
  const child = fork(program, args, { execArgv: [] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  await Promise.race([once(child, 'message'), exited]);
  return {
    async stop() {
      child.kill('SIGTERM');
      return (await exited)[0];
    },
  };
}
