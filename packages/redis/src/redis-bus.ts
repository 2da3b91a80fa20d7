// `redisBus`: an `InvalidationBus` on Redis.

import type { InvalidationBus } from '@onefold/cache';
import { attach, type RedisClient, type RedisOptions } from './attach.ts';
import { Subscriptions } from './subscriptions.ts';

export interface RedisBus extends InvalidationBus {
  /** Gives up its share of the subscriber connection, and disconnects its subscribers. The client stays open. */
  close(): Promise<void>;
}

/** A bus for `memoryCache({ bus })`, on one pub/sub channel. */
export function redisBus(client: RedisClient, options: RedisOptions = {}): RedisBus {
  const { driver, names } = attach('redisBus', client, options);
  if (driver.dial === undefined) {
    throw new TypeError(
      'redisBus: @upstash/redis has no connection on which to hear every invalidation; give the bus an ioredis or ' +
        "node-redis client of the same database, or leave it out and keep memoryCache's ttl short",
    );
  }
  const subscriptions = new Subscriptions(driver, 'redisBus');
  return {
    async publish(message) {
      await driver.send(['publish'], [], [names.busChannel, message]);
    },
    subscribe: (subscriber) => subscriptions.add(names.busChannel, subscriber),
    close: async () => subscriptions.close(),
  };
}
