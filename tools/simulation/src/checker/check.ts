import type { History } from '../history.ts';
import { checkChanges } from './changes.ts';
import { checkLoads } from './loads.ts';
import { checkResults } from './results.ts';
import { Story, type Violation } from './story.ts';
import { checkWaits } from './waits.ts';

/** Judges a history, earliest violation first. Nothing in this folder imports the product. */
export function check(history: History): Violation[] {
  const { lock, store, caches } = history.setup;
  // Allowance: unless both are on Redis, two caches on one lock wait for each other's loads, and say so.
  const shareLeases = caches > 1 && lock !== 'none' && !(lock === 'redis' && store === 'redis');
  const checks = shareLeases ? [checkResults] : [checkResults, checkWaits, checkLoads, checkChanges];
  const callByKey = new Map(
    [...history.peeks, ...history.calls].map((call) => [`${call.cache}/${call.key}`, call]),
  );
  return [...callByKey.values()]
    .map((call) => new Story(history, call))
    .flatMap((story) => checks.flatMap((run) => [...run(story)]))
    .sort((a, b) => a.span.end - b.span.end);
}
