import type { CacheStore } from '@onefold/cache';
import { randomToken } from '@onefold/core/internal';
import { attach, type RedisClient, type RedisOptions } from './attach.ts';
import { BatchedReads } from './batched-reads.ts';
import { milliseconds, runScript } from './driver.ts';

// The valid tickets of a key are a sorted set, oldest first. Voiding a ticket removes it, and Redis
// removes the set with its last member. A ticket is `<token>:<deadline on the server's clock>`.
const NOW = `local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

// KEYS: tickets. ARGV: token, ttl, exclusive.
const TAKE = `${NOW}
local ticket = ARGV[1] .. ':' .. string.format('%.0f', now + ARGV[2])
local newest = redis.call('ZREVRANGE', KEYS[1], 0, 0, 'WITHSCORES')[2] or 0
redis.call('ZADD', KEYS[1], newest + 1, ticket)
if ARGV[3] == 'true' then redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, newest) end
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
return ticket`;

// KEYS: tickets, entry. ARGV: ticket, value, ttl. SET comes first: Redis checks maxmemory only until a script writes.
const REDEEM = `local rank = redis.call('ZSCORE', KEYS[1], ARGV[1])
if not rank then return 0 end
${NOW}
if now > tonumber(string.match(ARGV[1], '%d+$')) then
  redis.call('ZREM', KEYS[1], ARGV[1])
  return 0
end
redis.call('SET', KEYS[2], ARGV[2], 'PX', ARGV[3])
redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, rank)
return 1`;

/** A store for `distributedCache` that refuses an overtaken write atomically. A hit is one read. */
export function redisStore(client: RedisClient, options: RedisOptions = {}): CacheStore {
  const { driver, names } = attach('redisStore', client, options);
  const reads = new BatchedReads(driver);
  return {
    get: (key) => reads.get(names.entry(key)),
    set: async (key, value, ttl) =>
      driver.send(['set'], [names.entry(key)], [value, 'PX', milliseconds(ttl)]),
    delete: async (key) => driver.send(['del'], [names.entry(key), names.tickets(key)], []),
    tickets: {
      async take(key, ttl, exclusive) {
        const values = [randomToken(), milliseconds(ttl), `${exclusive}`];
        return String(await runScript(driver, TAKE, [names.tickets(key)], values));
      },
      async redeem(key, ticket, value, ttl) {
        const keys = [names.tickets(key), names.entry(key)];
        return Number(await runScript(driver, REDEEM, keys, [ticket, value, milliseconds(ttl)])) === 1;
      },
      async discard(key, ticket) {
        await driver.send(['zrem'], [names.tickets(key)], [ticket]);
      },
    },
  };
}
