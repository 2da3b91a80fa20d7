import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { mapStore } from '../test/map-store.ts';
import { cacheStoreConformance, lockProviderConformance } from './index.ts';

const HOUR = 3_600_000;

function mapKeys(subject, change) {
  const { relay, tickets, ...methods } = subject;
  const changed = Object.entries(methods).map(([name, method]) => [
    name,
    (key, ...rest) => method(change(key), ...rest),
  ]);
  return Object.fromEntries(changed);
}

// Each is: the case that must fail, what it must say, and the methods that replace a sound subject's.
const brokenLocks = {
  'grants everything': [
    'grants a free key',
    'tryAcquire of a held key',
    () => ({ tryAcquire: async () => true }),
  ],
  'lets anyone release': [
    'releases',
    'release by a stranger',
    (lock) => ({
      release: async (key) =>
        !(await lock.tryAcquire(key, 'probe', 0)) && (await lock.revoke(key)) === undefined,
    }),
  ],
  'only pretends to renew': [
    'renews',
    'tryAcquire of a renewed lease',
    (lock) => ({
      renew: async (key, owner, ttl) => (ttl > 10_000 && owner !== 'stranger') || lock.renew(key, owner, ttl),
    }),
  ],
  'ignores revoke': ['revokes', 'renew of a revoked lease', () => ({ revoke: async () => {} })],
  'takes a ttl for seconds': [
    'frees a key',
    'was still there',
    (lock) => ({
      tryAcquire: (key, owner, ttl) => lock.tryAcquire(key, owner, ttl * 1000),
    }),
  ],
  'revives an expired lease': [
    'expired lease',
    'renew of an expired lease',
    (lock) => ({
      renew: async (...lease) => (await lock.renew(...lease)) || lock.tryAcquire(...lease),
    }),
  ],
  'looks and then takes': [
    'one of many',
    'tryAcquire calls that succeed',
    (lock) => ({
      async tryAcquire(key, owner, ttl) {
        const [free] = await Promise.all([lock.tryAcquire(key, 'probe', HOUR), lock.release(key, 'probe')]);
        await nextTurn();
        if (free) await Promise.all([lock.revoke(key), lock.tryAcquire(key, owner, ttl)]);
        return free;
      },
    }),
  ],
  'ignores case': [
    'plain text',
    'tryAcquire of the free key',
    (lock) => mapKeys(lock, (key) => key.toLowerCase()),
  ],
  'cuts keys short': [
    'plain text',
    'tryAcquire of the free key',
    (lock) => mapKeys(lock, (key) => key.slice(0, 40_000)),
  ],
};

const brokenRelays = {
  'gives an outcome to one reader': [
    'releases',
    'any number of readers',
    ({ relay }, read = new Set()) => ({
      readOutcome: async (key, holder) => {
        const outcome = read.has(holder) ? undefined : await relay.readOutcome(key, holder);
        if (outcome !== undefined) read.add(holder);
        return outcome;
      },
    }),
  ],
  'keeps outcomes for ever': [
    'frees a key',
    'an outcome with a ttl',
    ({ relay }) => ({
      releaseWith: (key, owner, outcome) => relay.releaseWith(key, owner, outcome, HOUR),
    }),
  ],
  'extends a lease by following it': [
    'frees a key',
    'a followed lease with a ttl',
    (lock) => ({
      async acquireOrFollow(key, owner, ttl) {
        const holder = await lock.relay.acquireOrFollow(key, owner, ttl);
        await lock.renew(key, holder, ttl);
        return holder;
      },
    }),
  ],
  'keeps the outcome after it releases': [
    'in one step',
    'as soon as the lease is free',
    ({ relay }, late = new Set()) => ({
      async releaseWith(key, ...rest) {
        late.add(key);
        const ending = await relay.releaseWith(key, ...rest);
        await nextTurn();
        late.delete(key);
        return ending;
      },
      readOutcome: async (key, holder) => (late.has(key) ? undefined : relay.readOutcome(key, holder)),
    }),
  ],
  'wakes after dispose': [
    'waiter',
    'wakes after dispose',
    ({ relay }) => ({
      watch: (key, wake) => relay.watch(key, wake) && { dispose() {} },
    }),
  ],
  'stops an outcome at NUL': [
    'plain text',
    'outcome unchanged',
    ({ relay }) => ({
      readOutcome: async (key, holder) => (await relay.readOutcome(key, holder))?.split('\0')[0],
    }),
  ],
};

const brokenStores = {
  'ignores delete': ['deletes', 'get after delete', () => ({ delete: async () => {} })],
  'never expires': [
    'drops an entry',
    'was still there',
    (store) => ({ set: (key, value) => store.set(key, value, HOUR) }),
  ],
  'takes empty text for a miss': [
    'value unchanged',
    'must be ""',
    (store) => ({ get: async (key) => (await store.get(key)) || null }),
  ],
  'cuts values short': [
    'value unchanged',
    '65535 characters instead',
    (store) => ({
      set: (key, value, ttl) => store.set(key, value.slice(0, 65_535), ttl),
    }),
  ],
  'normalizes keys': ['plain text', 'get of', (store) => mapKeys(store, (key) => key.normalize())],
  'keeps tickets through a delete': [
    'deletes',
    'taken before delete',
    (store) => ({ delete: (key) => store.set(key, '', 0) }),
  ],
};

const brokenTickets = {
  'are all exclusive': [
    'newer write',
    'older than unused shared',
    ({ tickets }) => ({ take: (key, ttl) => tickets.take(key, ttl, true) }),
  ],
  'are never exclusive': [
    'newer write',
    'older than an exclusive',
    ({ tickets }) => ({ take: (key, ttl) => tickets.take(key, ttl, false) }),
  ],
  'never expire': [
    'drops an entry',
    'an expired ticket',
    ({ tickets }) => ({ take: (key, _ttl, exclusive) => tickets.take(key, HOUR, exclusive) }),
  ],
  'survive discard': ['returns what was set', 'a discarded ticket', () => ({ discard: async () => {} })],
  'are checked before the write': [
    'at once',
    'in one step',
    (store) => ({
      async redeem(key, ticket, value, ttl) {
        const valid = await store.tickets.redeem(key, ticket, value, ttl);
        await nextTurn();
        if (valid) await store.set(key, value, ttl);
        return valid;
      },
    }),
  ],
};

describe.concurrent.each([
  ['a lock that', brokenLocks, lockProviderConformance, memoryLock, undefined],
  ['a relay that', brokenRelays, lockProviderConformance, memoryLock, 'relay'],
  ['a store that', brokenStores, cacheStoreConformance, mapStore, undefined],
  ['tickets that', brokenTickets, cacheStoreConformance, mapStore, 'tickets'],
])('the suite fails %s', (_kind, flaws, suite, createSound, part) => {
  it.each(Object.keys(flaws))('%s', async (flaw) => {
    const [caseName, message, override] = flaws[flaw];
    const cases = suite(() => {
      const sound = createSound();
      return { ...sound, ...(part ? { [part]: { ...sound[part], ...override(sound) } } : override(sound)) };
    });
    await expect(cases.find(({ name }) => name.includes(caseName)).run()).rejects.toThrow(message);
  });
});
