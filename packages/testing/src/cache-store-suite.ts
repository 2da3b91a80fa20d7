// The conformance suite for stores.

import type { CacheStore } from '@onefold/cache';
import { quote } from '@onefold/support/internal';
import { expectSame, expectStored } from './expect.ts';
import { RACERS, tokens } from './samples.ts';
import { buildSuite, type ConformanceCase, type ConformanceOptions, type Topic } from './suite.ts';
import type { TicketingStore } from './ticket-checks.ts';
import * as ticketChecks from './ticket-checks.ts';

const topics: Topic<CacheStore, TicketingStore>[] = [
  {
    name: 'returns what was set, and a miss for anything else',
    async check(store, trial) {
      const key = trial.key();
      await expectStored(store, key, undefined, 'before any set');
      await store.set(key, 'value', trial.longTtl);
      await expectStored(store, key, 'value', 'after set');
      await expectStored(store, key, 'value', 'a second time');
      await expectStored(store, trial.key(), undefined, 'of another key');
    },
    extended: ticketChecks.writing,
  },
  {
    name: 'lets a newer write replace an older one',
    async check(store, trial) {
      const key = trial.key();
      await store.set(key, 'the older value', trial.shortTtl);
      await store.set(key, 'newer', trial.longTtl);
      await trial.outwait(trial.shortTtl);
      await expectStored(store, key, 'newer', "after the older write's ttl");
    },
    extended: ticketChecks.overtaking,
  },
  {
    name: 'deletes one key, present or not',
    async check(store, trial) {
      const [key, other] = [trial.key(), trial.key()];
      await store.delete(key);
      await store.set(key, 'value', trial.longTtl);
      await store.set(other, 'other', trial.longTtl);
      await store.delete(key);
      await expectStored(store, key, undefined, 'after delete');
      await expectStored(store, other, 'other', 'after another key was deleted');
    },
    extended: ticketChecks.deleting,
  },
  {
    name: 'drops an entry when its ttl has passed',
    async check(store, trial) {
      const key = trial.key();
      await store.set(key, 'older', trial.longTtl);
      await trial.expectExpiry(
        'an entry',
        (ttl) => store.set(key, 'value', ttl),
        async () => typeof (await store.get(key)) !== 'string',
      );
    },
    extended: ticketChecks.expiring,
  },
  {
    name: 'keeps one whole value of many written at once',
    async check(store, trial) {
      const key = trial.key();
      const values = tokens(RACERS).map((token, index) => token.repeat(100 * (index + 1)));
      await Promise.all(
        values.map(async (value) => {
          await store.set(key, value, trial.longTtl);
          const read = await store.get(key);
          expectSame('whether get returns a written value', values.includes(read as string), true);
        }),
      );
    },
    extended: ticketChecks.racing,
  },
  {
    name: 'treats keys as plain text, however odd or long',
    async check(store, trial) {
      const keys = trial.awkwardKeys();
      for (const [index, key] of keys.entries()) await store.set(key, `value ${index}`, trial.longTtl);
      for (const [index, key] of keys.entries()) {
        await expectStored(store, key, `value ${index}`, `of ${quote(key)}`);
        await store.delete(key);
        await expectStored(store, key, undefined, `of the deleted ${quote(key)}`);
      }
    },
    extended: ticketChecks.plainKeys,
  },
  {
    name: 'returns a value unchanged, however odd or long',
    async check(store, trial) {
      for (const value of trial.oddValues()) {
        const key = trial.key();
        await store.set(key, value, trial.longTtl);
        await expectStored(store, key, value, 'after set');
      }
    },
    extended: ticketChecks.plainValues,
  },
];

/** The cases that every `CacheStore` must pass. Each also checks its part of `tickets`, if there are any. */
export function cacheStoreConformance<Store extends CacheStore>(
  create: () => Store | PromiseLike<Store>,
  options: ConformanceOptions<Store> = {},
): ConformanceCase[] {
  return buildSuite<CacheStore, TicketingStore, Store>(
    {
      name: 'cacheStoreConformance',
      topics,
      isExtended: (store): store is TicketingStore => store.tickets !== undefined,
      remove: (store, key) => store.delete(key),
    },
    create,
    options,
  );
}
