import { acrossCopies } from './copies.ts';

const clock = acrossCopies('clock', () => ({ ticks: 0 }));

/** A logical clock that orders loads and invalidations in this thread, whatever the wall clock does. */
export function tick(): number {
  return ++clock.ticks;
}
