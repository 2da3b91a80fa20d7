// Joins `redisStore` and `redisLock` into one protocol.

import type { ProtocolContext } from '@onefold/cache/internal';
import type { Protocol } from '@onefold/fleet/protocol';
import { type Hidden, hidden } from '@onefold/support/internal';
import type { Attachment } from './attach.ts';
import type { Driver } from './driver.ts';
import type { KeyLayout } from './key-layout.ts';
import type { LeaseChannels } from './lease-channels.ts';
import { RedisSession } from './redis-session.ts';
import { REDIS_PROTOCOL } from './script.ts';

interface NativeLock {
  readonly driver: Driver;
  readonly names: KeyLayout;
  readonly channels: LeaseChannels;
}

export const nativeLock: Hidden<NativeLock> = hidden('native lock');

/**
 * A shared miss with one round trip for each step. It needs the store and the lock, if there is one, on one client.
 * The lease is kept beside the entry, under the store's prefix, so caches with different stores never meet.
 */
export function redisProtocol(
  { driver, scripts, names }: Attachment,
  erase: (key: string) => Promise<void>,
  context: ProtocolContext,
): Protocol | undefined {
  const { leases, tagStore, guard } = context;
  const lock = leases && nativeLock.get(leases.provider);
  if (leases !== undefined && lock?.driver !== driver) return undefined;
  const site = { ...context, scripts, names, erase, channels: lock?.channels };

  // A leader of ours is found out by its missing ticket. Any other goes by the lease under the lock's prefix.
  const revokeOthers = (key: string): Promise<unknown> | undefined =>
    lock && scripts.run('revoke', [lock.names.lease(key)], [lock.names.leaseChannel(key), REDIS_PROTOCOL]);

  return {
    id: REDIS_PROTOCOL,
    open: (miss) => new RedisSession(site, miss),
    async invalidate(key) {
      await guard.run(() => Promise.all([erase(key), revokeOthers(key)]));
    },
    invalidateTag: (tag) => tagStore.invalidate(tag),
  };
}
