// Node, Bun, Deno, browsers and serverless functions: hosts where work outlives the request that began it.
import type { Host } from './contract.ts';
import { guardAgainstFreeze } from './freeze.ts';

/** More than the promise callbacks between the end of a load and its commit. */
const MICROTASK_ROUNDS = 32;

const resolved = Promise.resolve();

/** For a host without `nextTick`. A timer would not do: it may die with its request. */
export function afterMicrotasks(callback: () => void, rounds: number = MICROTASK_ROUNDS): void {
  resolved.then(rounds === 0 ? callback : () => afterMicrotasks(callback, rounds - 1));
}

export const processHost: Host = {
  isolatesRequests: false,
  share: (work) => work,
  guardAgainstFreeze,

  warn(message) {
    if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, 'OnefoldWarning');
    else console.warn(`OnefoldWarning: ${message}`);
  },

  atEndOfTick(callback) {
    resolved.then(() => {
      try {
        process.nextTick(callback);
      } catch {
        // An edge runtime has no `process`, or no `nextTick`, or one that throws.
        afterMicrotasks(callback);
      }
    });
  },
};
