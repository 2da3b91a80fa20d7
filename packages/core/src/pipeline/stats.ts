// `stats()`: a wrap's counters and the state of its servers.

import type { Source } from '@onefold/input';
import type { TroubleKind } from '../trouble.ts';
import type { Server } from './layer.ts';
import type { Pipeline } from './pipeline.ts';

export interface PolicyStats {
  /** Calls made on this policy. */
  calls: number;
  /** Those calls by what answered them, or is about to. */
  sources: Record<Source, number>;
  /** How often their functions were run, with retries and background refreshes. */
  loads: number;
  /** Loads, and waits for a store or another process, under way now. */
  inFlight: number;
  /** Entries in memory. */
  entries: number;
  troubles: Partial<Record<TroubleKind, number>>;
  /** As last seen. A part that the policy does not have is left out. */
  reachable: { store?: boolean; lock?: boolean; bus?: boolean };
}

const PROBE_EVERY = 1000;
const probedAt = new WeakMap<object, number>();

/** An instance that a health check has taken out of service gets no calls, which could show that a server is back. */
function probeAgain(server: Server): void {
  const now = performance.now();
  if (now - (probedAt.get(server) ?? -Infinity) < PROBE_EVERY) return;
  probedAt.set(server, now);
  server.probe?.().catch(() => {});
}

export function statsOf({ layers, loads, wrap: { sources } }: Pipeline, inFlight: number): PolicyStats {
  const troubles: PolicyStats['troubles'] = {};
  const reachable: PolicyStats['reachable'] = {};
  let entries = 0;
  for (const { size = 0, server, troubles: own } of layers) {
    for (const [kind, count] of Object.entries(own.counts) as [TroubleKind, number][]) {
      troubles[kind] = (troubles[kind] ?? 0) + count;
    }
    entries += size;
    if (server !== undefined) reachable[server.kind] = server.reachable && reachable[server.kind] !== false;
    if (server?.reachable === false) probeAgain(server);
  }
  const calls = Object.values(sources).reduce((sum, count) => sum + count, 0);
  return { calls, sources: { ...sources }, loads, inFlight, entries, troubles, reachable };
}

/** A policy's own counters are all numbers, and programs list them. So the common fields it lacks are not enumerable. */
export function withCommonStats<Own extends object>(own: Own, common: PolicyStats): Own & PolicyStats {
  for (const [name, value] of Object.entries(common)) {
    if (!(name in own)) Object.defineProperty(own, name, { value });
  }
  return own as Own & PolicyStats;
}
