// The conformance suite for locks.

import type { LockProvider } from '@onefold/fleet';
import { quote, randomToken } from '@onefold/support/internal';
import { expectOneWinner, expectSame } from './expect.ts';
import type { RelayingProvider } from './relay-checks.ts';
import * as relayChecks from './relay-checks.ts';
import { RACERS, ROUNDS, tokens } from './samples.ts';
import { buildSuite, type ConformanceCase, type ConformanceOptions, type Topic } from './suite.ts';
import type { Trial } from './trial.ts';

async function acquired(lock: LockProvider, key: string, ttl: number): Promise<string> {
  const owner = randomToken();
  expectSame(`tryAcquire of the free key ${quote(key)}`, await lock.tryAcquire(key, owner, ttl), true);
  return owner;
}

function isFree(lock: LockProvider, key: string, trial: Trial): Promise<boolean> {
  return lock.tryAcquire(key, randomToken(), trial.longTtl);
}

const topics: Topic<LockProvider, RelayingProvider>[] = [
  {
    name: 'grants a free key, and refuses a held one',
    async check(lock, trial) {
      const key = trial.key();
      const owner = await acquired(lock, key, trial.longTtl);
      expectSame('tryAcquire of a held key', await isFree(lock, key, trial), false);
      expectSame('tryAcquire of another key', await isFree(lock, trial.key(), trial), true);
      expectSame('release after a refused tryAcquire', await lock.release(key, owner), true);
    },
    extended: relayChecks.granting,
  },
  {
    name: 'releases a lease for its owner alone',
    async check(lock, trial) {
      const key = trial.key();
      expectSame('release of a free key', await lock.release(key, 'stranger'), false);
      const owner = await acquired(lock, key, trial.longTtl);
      expectSame('release by a stranger', await lock.release(key, 'stranger'), false);
      expectSame("tryAcquire after a stranger's release", await isFree(lock, key, trial), false);
      expectSame('release by the owner', await lock.release(key, owner), true);
      expectSame('a second release', await lock.release(key, owner), false);
      expectSame('renew after release', await lock.renew(key, owner, trial.longTtl), false);
      expectSame('tryAcquire after release', await isFree(lock, key, trial), true);
    },
    extended: relayChecks.releasing,
  },
  {
    name: 'renews a lease for its owner alone',
    async check(lock, trial) {
      const key = trial.key();
      expectSame('renew of a free key', await lock.renew(key, 'stranger', trial.longTtl), false);
      const owner = await acquired(lock, key, trial.longTtl);
      expectSame('renew by a stranger', await lock.renew(key, 'stranger', 1), false);
      const { ttl, result: extendedKey } = await trial.withinTtl(async (ttl) => {
        const key = trial.key();
        const owner = await acquired(lock, key, ttl);
        expectSame('renew by the owner', await lock.renew(key, owner, trial.longTtl), true);
        return key;
      });
      await trial.outwait(ttl);
      expectSame('tryAcquire of a renewed lease', await isFree(lock, extendedKey, trial), false);
      await trial.expectExpiry(
        'a renewed lease',
        async (ttl) => expectSame("renew after a stranger's renew", await lock.renew(key, owner, ttl), true),
        () => isFree(lock, key, trial),
      );
    },
    extended: relayChecks.renewing,
  },
  {
    name: 'revokes a lease, whoever holds it',
    async check(lock, trial) {
      const key = trial.key();
      await lock.revoke(key);
      const owner = await acquired(lock, key, trial.longTtl);
      await lock.revoke(key);
      expectSame('renew of a revoked lease', await lock.renew(key, owner, trial.longTtl), false);
      const heir = await acquired(lock, key, trial.longTtl);
      expectSame('release of a revoked lease', await lock.release(key, owner), false);
      expectSame('release by the next owner', await lock.release(key, heir), true);
    },
    extended: relayChecks.revoking,
  },
  {
    name: 'frees a key when its ttl has passed',
    async check(lock, trial) {
      const key = trial.key();
      await trial.expectExpiry(
        'a lease',
        (ttl) => acquired(lock, key, ttl),
        () => isFree(lock, key, trial),
      );
    },
    extended: relayChecks.expiring,
  },
  {
    name: 'gives the owner of an expired lease no rights',
    async check(lock, trial) {
      const [renewed, released, taken] = [trial.key(), trial.key(), trial.key()];
      const renewer = await acquired(lock, renewed, trial.shortTtl);
      const releaser = await acquired(lock, released, trial.shortTtl);
      const loser = await acquired(lock, taken, trial.shortTtl);
      await trial.outwait(trial.shortTtl);
      expectSame('renew of an expired lease', await lock.renew(renewed, renewer, trial.longTtl), false);
      expectSame('release of an expired lease', await lock.release(released, releaser), false);
      const heir = await acquired(lock, taken, trial.longTtl);
      expectSame('renew by the former owner', await lock.renew(taken, loser, trial.longTtl), false);
      expectSame('release by the former owner', await lock.release(taken, loser), false);
      expectSame('release by the new owner', await lock.release(taken, heir), true);
    },
    extended: relayChecks.afterExpiry,
  },
  {
    name: 'grants a free or expired key to one of many at once',
    async check(lock, trial) {
      const expired = Array.from({ length: ROUNDS }, () => trial.key());
      for (const key of expired) await acquired(lock, key, trial.shortTtl);
      await trial.outwait(trial.shortTtl);
      for (const key of [...expired, ...expired.map(() => trial.key())]) {
        const owners = tokens(RACERS);
        const granted = await Promise.all(owners.map((owner) => lock.tryAcquire(key, owner, trial.longTtl)));
        expectOneWinner('tryAcquire calls', granted);
        const winner = owners[granted.indexOf(true)] as string;
        expectSame('release by the winner', await lock.release(key, winner), true);
      }
    },
    extended: relayChecks.racingToAcquire,
  },
  {
    name: 'checks the owner and acts in one step',
    async check(lock, trial) {
      for (let round = 0; round < ROUNDS; round++) {
        const key = trial.key();
        const owner = await acquired(lock, key, trial.longTtl);
        const releases = await Promise.all(tokens(RACERS).map(() => lock.release(key, owner)));
        expectOneWinner('release calls', releases);

        const next = await acquired(lock, key, trial.longTtl);
        await Promise.all([lock.renew(key, next, trial.longTtl), lock.revoke(key)]);
        expectSame('tryAcquire after a renew raced a revoke', await isFree(lock, key, trial), true);
      }
    },
    extended: relayChecks.racingToRelease,
  },
  {
    name: 'lets a waiter in once the lease ends',
    async check(lock, trial) {
      const key = trial.key();
      const owner = await acquired(lock, key, trial.longTtl);
      let releasing = false;
      await Promise.all([
        trial
          .until('the released key', () => isFree(lock, key, trial))
          .then(() => expectSame('tryAcquire of a held key', !releasing, false)),
        trial.sleep(50).then(() => {
          releasing = true;
          return lock.release(key, owner);
        }),
      ]);
    },
    extended: relayChecks.waiting,
  },
  {
    name: 'treats keys as plain text, however odd or long',
    async check(lock, trial) {
      const owners = new Map<string, string>();
      for (const key of trial.awkwardKeys()) owners.set(key, await acquired(lock, key, trial.longTtl));
      for (const [key, owner] of owners) {
        expectSame(`renew of ${quote(key)}`, await lock.renew(key, owner, trial.longTtl), true);
        await lock.revoke(key);
        const heir = await acquired(lock, key, trial.longTtl);
        expectSame(`release of ${quote(key)}`, await lock.release(key, heir), true);
      }
    },
    extended: relayChecks.plainText,
  },
];

/** The cases that every `LockProvider` must pass. Each also checks its part of `relay`, if there is one. */
export function lockProviderConformance<Provider extends LockProvider>(
  create: () => Provider | PromiseLike<Provider>,
  options: ConformanceOptions<Provider> = {},
): ConformanceCase[] {
  return buildSuite<LockProvider, RelayingProvider, Provider>(
    {
      name: 'lockProviderConformance',
      topics,
      isExtended: (lock): lock is RelayingProvider => lock.relay !== undefined,
      remove: (lock, key) => lock.revoke(key),
    },
    create,
    options,
  );
}
