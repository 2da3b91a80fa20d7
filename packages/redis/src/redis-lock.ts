import type { LockProvider, LockRelay } from '@onefold/core';
import { attach, type RedisClient, type RedisOptions } from './attach.ts';
import { milliseconds, runScript } from './driver.ts';
import { Subscriptions } from './subscriptions.ts';

export interface RedisLock extends LockProvider {
  readonly relay: LockRelay;
  /** Gives up its share of the subscriber connection. The client stays open, and followers then poll. */
  close(): Promise<void>;
}

// A lease is `-<owner>`, or `+<owner>` once it is followed. In every script, KEYS[1] is the lease.

// ARGV: owner, ttl, follow. A client may send it again after a reconnection, and then finds its own lease.
// A follower's poll writes nothing, so it still works when Redis is out of memory.
const ACQUIRE = `local lease = redis.call('GET', KEYS[1])
if not lease then
  redis.call('SET', KEYS[1], '-' .. ARGV[1], 'NX', 'PX', ARGV[2])
  return ARGV[1]
end
local holder = string.sub(lease, 2)
if ARGV[3] == 'true' and holder ~= ARGV[1] and lease == '-' .. holder then
  redis.call('SETRANGE', KEYS[1], 0, '+')
end
return holder`;

const UNLESS_LOST = `local lease = redis.call('GET', KEYS[1])
if not lease or string.sub(lease, 2) ~= ARGV[1] then return 'lost' end`;

// ARGV: owner, ttl.
const RENEW = `${UNLESS_LOST}
redis.call('PEXPIRE', KEYS[1], ARGV[2])
return 'held'`;

// KEYS[2]: outcome. ARGV: owner, channel, outcome, ttl. An ACL may forbid the channel; followers then poll.
const RELEASE = `${UNLESS_LOST}
redis.call('DEL', KEYS[1])
local followed = string.sub(lease, 1, 1) == '+'
if followed and KEYS[2] then redis.call('SET', KEYS[2], ARGV[3], 'PX', ARGV[4]) end
redis.pcall('PUBLISH', ARGV[2], '')
return followed and 'followed' or 'alone'`;

// ARGV: channel.
const REVOKE = `if redis.call('DEL', KEYS[1]) == 1 then redis.pcall('PUBLISH', ARGV[1], '') end`;

/** A lock for `collapser({ lockProvider })`. Followers are woken by pub/sub. */
export function redisLock(client: RedisClient, options: RedisOptions = {}): RedisLock {
  const { driver, names } = attach('redisLock', client, options);
  const subscriptions = new Subscriptions(driver, 'redisLock');

  const run = async (
    script: string,
    key: string,
    values: string[],
    ...otherKeys: string[]
  ): Promise<string> => String(await runScript(driver, script, [names.lease(key), ...otherKeys], values));

  return {
    tryAcquire: async (key, owner, ttl) =>
      (await run(ACQUIRE, key, [owner, milliseconds(ttl), 'false'])) === owner,
    renew: async (key, owner, ttl) => (await run(RENEW, key, [owner, milliseconds(ttl)])) !== 'lost',
    release: async (key, owner) => (await run(RELEASE, key, [owner, names.leaseChannel(key)])) !== 'lost',
    async revoke(key) {
      await run(REVOKE, key, [names.leaseChannel(key)]);
    },
    relay: {
      acquireOrFollow: async (key, owner, ttl) => run(ACQUIRE, key, [owner, milliseconds(ttl), 'true']),
      async releaseWith(key, owner, outcome, ttl) {
        const values = [owner, names.leaseChannel(key), outcome, milliseconds(ttl)];
        return (await run(RELEASE, key, values, names.outcome(key, owner))) as 'followed' | 'alone' | 'lost';
      },
      readOutcome: async (key, holder) => (await driver.get(names.outcome(key, holder))) ?? undefined,
      watch: (key, wake) =>
        subscriptions.add(names.leaseChannel(key), {
          onMessage: () => wake(),
          onConnect: () => wake(),
          onDisconnect: () => {},
        }),
    },
    close: async () => subscriptions.close(),
  };
}
