// `redisLock`: a `LockProvider` on Redis.

import type { LockProvider, LockRelay } from '@onefold/fleet';
import { lockIdentity } from '@onefold/fleet/internal';
import { attach, type RedisClient, type RedisOptions, type UpstashClient } from './attach.ts';
import { milliseconds } from './driver.ts';
import { LeaseChannels } from './lease-channels.ts';
import { nativeLock } from './redis-protocol.ts';
import { scan } from './scan.ts';
import type { OperationName } from './script.ts';

export interface RedisLock extends LockProvider {
  readonly relay: LockRelay;
  /** Gives up its share of the subscriber connection. The client stays open, and followers then poll. */
  close(): Promise<void>;
}

type Ending = 'followed' | 'alone' | 'lost';

/** A lock for `collapser({ lockProvider })`. Followers are woken by pub/sub. */
export function redisLock(client: RedisClient | UpstashClient, options: RedisOptions = {}): RedisLock {
  const { driver, scripts, names } = attach('redisLock', client, options);
  const channels = new LeaseChannels(driver);

  const run = async (name: OperationName, key: string, ...values: string[]): Promise<string> =>
    (await scripts.run(name, [names.lease(key)], values))[0] as string;
  const release = (key: string, owner: string): Promise<string> =>
    run('release', key, owner, names.leaseChannel(key));

  const lock: RedisLock = {
    tryAcquire: async (key, owner, ttl) =>
      (await run('acquire', key, owner, milliseconds(ttl), 'false')) === owner,
    renew: async (key, owner, ttl) => (await run('renew', key, owner, milliseconds(ttl))) !== 'lost',
    release: async (key, owner) => (await release(key, owner)) !== 'lost',
    async revoke(key) {
      await run('revoke', key, names.leaseChannel(key), '');
    },
    revokeAll: (prefix) =>
      scan(driver, names.start(prefix), '}:lease', (leases) =>
        Promise.all(leases.map((lease) => scripts.run('revoke', [lease], [driver.keyPrefix + lease, '']))),
      ),
    relay: {
      acquireOrFollow: async (key, owner, ttl) => run('acquire', key, owner, milliseconds(ttl), 'true'),
      async releaseWith(key, owner, outcome, ttl) {
        const channel = names.leaseChannel(key);
        const keys = [names.lease(key), names.outcome(key, owner), names.staged(key, owner)];
        const { reply } = await scripts.runWith(outcome, 'releaseWith', keys, [
          owner,
          channel,
          milliseconds(ttl),
        ]);
        if (reply[0] !== 'unstaged') return reply[0] as Ending;
        await channels.handOver(channel, owner, outcome);
        return (await release(key, owner)) as Ending;
      },
      readOutcome: async (key, holder) =>
        (await driver.get(names.outcome(key, holder))) ?? channels.outcome(names.leaseChannel(key), holder),
      watch: (key, wake) => channels.watch(names.leaseChannel(key), wake),
    },
    close: async () => channels.close(),
  };
  return lockIdentity.set(nativeLock.set(lock, { driver, names, channels }), {
    connection: driver,
    name: names.name,
  });
}
