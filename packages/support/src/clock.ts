// Two clocks: one that orders events, and one that is cheap to read.

import { acrossCopies } from './copies.ts';

const clock = acrossCopies('clock', () => ({ ticks: 0 }));

/** A logical clock that orders loads and invalidations in this thread, whatever the wall clock does. */
export function tick(): number {
  return ++clock.ticks;
}

let reading: number | undefined;

/** `performance.now()`, read once per synchronous run, so that a burst of followers shares one reading. */
export function coarseNow(): number {
  if (reading === undefined) Promise.resolve().then(() => (reading = undefined));
  reading ??= performance.now();
  return reading;
}
