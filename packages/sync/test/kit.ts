import { memoryCache } from '../../../src/index.ts';
import { syncCollapser, wrapSync } from '../src/index.ts';
import { type Gate, open, pass } from './gate.ts';

const realAtomics = Object.getOwnPropertyDescriptors(Atomics);
const realHrtime = process.hrtime;
const { load } = Atomics;

/** What a job may use. A job is sent as source text, so it sees nothing of its test file. */
export const kit = {
  syncCollapser,
  wrapSync,
  memoryCache,
  open,
  pass,

  /** Until the job ends, the table reads its time, in milliseconds, from `clock`. */
  useClock(clock: Int32Array): void {
    const read = (): [number, number] => [0, load(clock, 0) * 1e6];
    process.hrtime = Object.assign(read, { bigint: realHrtime.bigint });
  },

  /** Stops this thread just after its nth atomic operation on `buffer`, until `resume` opens. */
  pauseAfter(steps: number, buffer: SharedArrayBuffer, paused: Gate, resume: Gate): void {
    let left = steps;
    for (const name of ['load', 'store', 'add', 'compareExchange', 'notify'] as const) {
      const operation = Atomics[name] as (...parameters: unknown[]) => unknown;
      const counted = (view: Int32Array, ...rest: unknown[]): unknown => {
        const result = operation(view, ...rest);
        if (view.buffer === buffer && --left === 0) {
          open(paused);
          pass(resume);
        }
        return result;
      };
      Object.assign(Atomics, { [name]: counted });
    }
  },
};

export type Kit = typeof kit;

export function undoPatches(): void {
  Object.defineProperties(Atomics, realAtomics as PropertyDescriptorMap);
  process.hrtime = realHrtime;
}
