// `redisStore`: a `CacheStore` on Redis.

import type { CacheStore } from '@onefold/cache';
import { nativeStore } from '@onefold/cache/internal';
import { randomToken } from '@onefold/support/internal';
import { attach, type RedisClient, type RedisOptions, type UpstashClient } from './attach.ts';
import { BatchedReads } from './batched-reads.ts';
import { milliseconds } from './driver.ts';
import { redisProtocol } from './redis-protocol.ts';
import { scan } from './scan.ts';

/** A store for `distributedCache` that refuses an overtaken write atomically. A hit is one read. */
export function redisStore(client: RedisClient | UpstashClient, options: RedisOptions = {}): CacheStore {
  const attachment = attach('redisStore', client, options);
  const { driver, scripts, names } = attachment;
  const reads = new BatchedReads(driver);

  // Tickets go first, or a load could write between the two. While a slot migrates, a command on both is refused.
  const erase = async (key: string): Promise<void> => {
    const [tickets, entry] = [names.tickets(key), names.entry(key)];
    if (!driver.isCluster) return void (await driver.send(['del'], [entry, tickets], []));
    const answered: string[] = [];
    const remove = (name: string): Promise<number> =>
      driver.send(['del'], [name], []).then(() => answered.push(name));
    await Promise.all([remove(tickets), remove(entry)]);
    if (answered[0] === entry) await remove(entry);
  };

  const deleteAll = (found: string[]): Promise<unknown> =>
    Promise.all(
      (driver.isCluster ? found.map((name) => [name]) : [found]).map((keys) =>
        driver.send(['del'], keys, []),
      ),
    );

  const store: CacheStore = {
    get: (key) => reads.get(names.entry(key)),
    set: async (key, value, ttl) =>
      driver.send(['set'], [names.entry(key)], [value, 'PX', milliseconds(ttl)]),
    delete: erase,
    // A load that was running has lost its ticket after the first pass, or has written before the second.
    async deletePrefix(prefix) {
      for (const end of ['}:tickets', '}:entry']) await scan(driver, names.start(prefix), end, deleteAll);
    },
    tickets: {
      async take(key, ttl, exclusive) {
        const values = [randomToken(), milliseconds(ttl), `${exclusive}`];
        return (await scripts.run('take', [names.tickets(key)], values))[0] as string;
      },
      async redeem(key, ticket, value, ttl) {
        const keys = [names.tickets(key), names.entry(key), names.staged(key, ticket)];
        const { reply, refusal } = await scripts.runWith(value, 'redeem', keys, [ticket, milliseconds(ttl)]);
        if (reply[0] === 'unstaged') throw refusal;
        return reply[0] === 'written';
      },
      async discard(key, ticket) {
        await driver.send(['zrem'], [names.tickets(key)], [ticket]);
      },
    },
  };

  const token = async (
    name: 'ensure' | 'replace',
    key: string,
    ttl: number,
    ...stamp: string[]
  ): Promise<string> =>
    (await scripts.run(name, [names.entry(key)], [randomToken(), milliseconds(ttl), ...stamp]))[0] as string;

  return nativeStore.set(store, {
    connection: driver,
    ensureToken: (key, ttl) => token('ensure', key, ttl),
    replaceToken: async (key, ttl, stamp) => void (await token('replace', key, ttl, stamp)),
    append: async (key, lines, length) =>
      (await scripts.run('append', [names.entry(key)], [lines, `${length}`]))[0] === 'appended',
    protocol: (context) => redisProtocol(attachment, erase, context),
  });
}
