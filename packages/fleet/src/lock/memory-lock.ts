// `memoryLock`: a `LockProvider` with no server.

import { backgroundTimer } from '@onefold/hosts/internal';
import type { LockProvider } from './lock-provider.ts';

interface HeldLease {
  readonly owner: string;
  expiresAt: number;
  followed: boolean;
}

/** A lock within one thread. Collapsers that share the instance behave as a fleet. */
export function memoryLock(): LockProvider {
  const leases = new Map<string, HeldLease>();
  const outcomes = new Map<string, string>();
  const watchers = new Map<string, Set<{ wake: () => void }>>();

  const current = (key: string): HeldLease | undefined => {
    const lease = leases.get(key);
    if (lease === undefined || Date.now() < lease.expiresAt) return lease;
    leases.delete(key);
    return undefined;
  };

  const heldBy = (key: string, owner: string): HeldLease | undefined => {
    const lease = current(key);
    return lease?.owner === owner ? lease : undefined;
  };

  const acquire = (key: string, owner: string, ttl: number): boolean => {
    if (current(key) !== undefined) return false;
    leases.set(key, { owner, expiresAt: Date.now() + ttl, followed: false });
    return true;
  };

  const end = (key: string): void => {
    leases.delete(key);
    for (const { wake } of watchers.get(key) ?? []) wake();
  };

  return {
    tryAcquire: async (key, owner, ttl) => acquire(key, owner, ttl),
    async renew(key, owner, ttl) {
      const lease = heldBy(key, owner);
      if (lease !== undefined) lease.expiresAt = Date.now() + ttl;
      return lease !== undefined;
    },
    async release(key, owner) {
      const lease = heldBy(key, owner);
      if (lease !== undefined) end(key);
      return lease !== undefined;
    },
    revoke: async (key) => end(key),
    async revokeAll(prefix) {
      for (const key of [...leases.keys()]) if (key.startsWith(prefix)) end(key);
    },
    relay: {
      async acquireOrFollow(key, owner, ttl) {
        if (acquire(key, owner, ttl)) return owner;
        const lease = leases.get(key) as HeldLease;
        lease.followed = true;
        return lease.owner;
      },
      async releaseWith(key, owner, outcome, ttl) {
        const lease = heldBy(key, owner);
        if (lease === undefined) return 'lost';
        if (lease.followed) {
          const id = JSON.stringify([key, owner]);
          outcomes.set(id, outcome);
          backgroundTimer(() => outcomes.delete(id), ttl);
        }
        end(key);
        return lease.followed ? 'followed' : 'alone';
      },
      readOutcome: async (key, holder) => outcomes.get(JSON.stringify([key, holder])),
      watch(key, wake) {
        const watcher = { wake };
        const ofKey = watchers.get(key) ?? new Set();
        watchers.set(key, ofKey.add(watcher));
        wake();
        return {
          dispose() {
            if (ofKey.delete(watcher) && ofKey.size === 0) watchers.delete(key);
          },
        };
      },
    },
  };
}
