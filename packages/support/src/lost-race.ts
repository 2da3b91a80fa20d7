// Marks an abort whose cause is that other work finished first.

import { acrossCopies } from './copies.ts';

const reasons = acrossCopies('lost races', () => new WeakSet<object>());

/** The reason with which to abort work that other work has beaten. That is no failure of the source. */
export function lostRace(message: string): DOMException {
  const reason = new DOMException(message, 'AbortError');
  reasons.add(reason);
  return reason;
}

export function hasLostRace(signal: AbortSignal | undefined): boolean {
  return reasons.has(signal?.reason);
}
