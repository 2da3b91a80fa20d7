// Leads a flight, and ends it once `gate` is set.
import { parentPort, workerData } from 'node:worker_threads';
import { syncCollapser } from '@onefold/sync';

const { handle, gate } = workerData;

syncCollapser({ handle }).execute(() => {
  parentPort?.postMessage('loading');
  Atomics.wait(gate, 0, 0);
  return 'from the worker';
}, 'k');
