import { redisBus, redisLock, redisStore } from '@onefold/redis';
import { memoryLock } from '../../../../src/index.ts';
import type { Setup } from '../history.ts';
import type { Adapters } from '../member.ts';
import { Link, type Place } from '../world/link.ts';
import type { Random } from '../world/random.ts';
import { PlainBus } from './plain-bus.ts';
import { remoteLock } from './plain-lock.ts';
import { PlainStore } from './plain-store.ts';
import { standInClient } from './redis-client.ts';
import { RedisServer } from './redis-server.ts';

/** All that the members of one run share. */
export class Servers {
  readonly redis: RedisServer;
  readonly #setup: Setup;
  readonly #lock = memoryLock();
  readonly #caches: { store: PlainStore; bus: PlainBus }[];

  constructor(setup: Setup, isFull: () => boolean, editScript?: (text: string) => string) {
    this.redis = new RedisServer(isFull, editScript);
    this.#setup = setup;
    this.#caches = Array.from({ length: setup.caches }, () => ({
      store: new PlainStore(isFull),
      bus: new PlainBus(),
    }));
  }

  evict(random: Random): void {
    this.redis.evict(random);
    for (const { store } of this.#caches) store.evict(random);
  }

  /** One member's adapters for each cache. */
  connect(place: Place): Adapters[] {
    const setup = this.#setup;
    const onRedis = (['lock', 'store', 'bus'] as const).filter((service) => setup[service] === 'redis');
    const client = standInClient(this.redis, place, onRedis);
    const lock = {
      none: () => undefined,
      polling: () => remoteLock(this.#lock, new Link(place, ['lock'], 'pool'), false),
      relay: () => remoteLock(this.#lock, new Link(place, ['lock'], 'pool'), true),
      redis: () => redisLock(client),
    }[setup.lock]();
    return this.#caches.map(({ store, bus }, index) => ({
      lock,
      store: {
        none: () => undefined,
        plain: () => store.client(new Link(place, ['store'], 'pool'), false),
        tickets: () => store.client(new Link(place, ['store'], 'pool'), true),
        redis: () => redisStore(client, { prefix: `${index}:` }),
      }[setup.store](),
      bus: {
        none: () => undefined,
        plain: () => bus.client(place),
        redis: () => redisBus(client, { prefix: `${index}:` }),
      }[setup.bus](),
    }));
  }
}
