// The checks of a lock's `relay`.

import type { LockProvider, LockRelay } from '@onefold/fleet';
import { quote, randomToken } from '@onefold/support/internal';
import { expectOneWinner, expectSame } from './expect.ts';
import { RACERS, ROUNDS, tokens } from './samples.ts';
import type { Check } from './suite.ts';
import type { Trial } from './trial.ts';

export type RelayingProvider = LockProvider & { readonly relay: LockRelay };
type Checks = Record<string, Check<RelayingProvider>>;

async function lead(relay: LockRelay, key: string, ttl: number): Promise<string> {
  const owner = randomToken();
  const holder = await relay.acquireOrFollow(key, owner, ttl);
  expectSame(`acquireOrFollow of the free key ${quote(key)}`, holder, owner);
  return owner;
}

async function leadFollowed(relay: LockRelay, key: string, ttl: number): Promise<string> {
  const owner = await lead(relay, key, ttl);
  expectSame('acquireOrFollow of a held key', await relay.acquireOrFollow(key, randomToken(), ttl), owner);
  return owner;
}

async function expectEnd(
  relay: LockRelay,
  trial: Trial,
  [key, owner]: [string, string],
  expected: 'followed' | 'alone' | 'lost',
  outcome = randomToken(),
): Promise<void> {
  expectSame('releaseWith', await relay.releaseWith(key, owner, outcome, trial.longTtl), expected);
  const kept = expected === 'followed' ? outcome : undefined;
  expectSame(`readOutcome after '${expected}'`, await relay.readOutcome(key, owner), kept);
}

/** Resolves once watching has begun. */
async function watching(relay: LockRelay, trial: Trial, key: string) {
  let wakes = 0;
  const watch = relay.watch(key, () => wakes++);
  let disposed = false;
  const dispose = (): void => {
    if (!disposed) watch.dispose();
    disposed = true;
  };
  trial.afterwards(dispose);
  await trial.until('the wake that says watching has begun', () => wakes > 0);
  return {
    dispose,
    wakes: () => wakes,
    async expectWake(cause: string, act: () => Promise<unknown>): Promise<void> {
      const before = wakes;
      await act();
      await trial.until(`a wake after ${cause}`, () => wakes > before);
    },
  };
}

export const granting: Checks = {
  async 'the relay works on the same leases as its provider'(lock, trial) {
    const key = trial.key();
    const owner = await leadFollowed(lock.relay, key, trial.longTtl);
    expectSame('tryAcquire of a held key', await lock.tryAcquire(key, 'second', trial.longTtl), false);
    expectSame('release by the owner', await lock.release(key, owner), true);
    expectSame('readOutcome after a plain release', await lock.relay.readOutcome(key, owner), undefined);
    expectSame('tryAcquire of a free key', await lock.tryAcquire(key, 'third', trial.longTtl), true);
    expectSame('acquireOrFollow', await lock.relay.acquireOrFollow(key, 'fourth', trial.longTtl), 'third');
    await expectEnd(lock.relay, trial, [key, 'third'], 'followed');
  },
};

export const releasing: Checks = {
  async 'the relay keeps an outcome only from the owner of a followed lease'({ relay }, trial) {
    const key = trial.key();
    await expectEnd(relay, trial, [key, 'stranger'], 'lost');
    await expectEnd(relay, trial, [key, await lead(relay, key, trial.longTtl)], 'alone');
    const owner = await leadFollowed(relay, key, trial.longTtl);
    expectSame('readOutcome during the lease', await relay.readOutcome(key, owner), undefined);
    await expectEnd(relay, trial, [key, 'stranger'], 'lost');
    await expectEnd(relay, trial, [key, owner], 'followed');
    await expectEnd(relay, trial, [key, await lead(relay, key, trial.longTtl)], 'alone');
  },
  async "the relay keeps each holder's outcome for any number of readers"({ relay }, trial) {
    const key = trial.key();
    const first = await leadFollowed(relay, key, trial.longTtl);
    await expectEnd(relay, trial, [key, first], 'followed', 'first');
    await expectEnd(relay, trial, [key, await leadFollowed(relay, key, trial.longTtl)], 'followed');
    expectSame('a second releaseWith', await relay.releaseWith(key, first, 'late', trial.longTtl), 'lost');
    for (const outcome of await Promise.all(tokens(RACERS).map(() => relay.readOutcome(key, first))))
      expectSame("readOutcome of an earlier holder's outcome", outcome, 'first');
    expectSame('readOutcome of another key', await relay.readOutcome(trial.key(), first), undefined);
  },
};

export const renewing: Checks = {
  async 'the relay remembers followers across a renewal'(lock, trial) {
    const { ttl, result } = await trial.withinTtl(async (ttl): Promise<[string, string]> => {
      const key = trial.key();
      const owner = await leadFollowed(lock.relay, key, ttl);
      expectSame('renew by the owner', await lock.renew(key, owner, trial.longTtl), true);
      return [key, owner];
    });
    await trial.outwait(ttl);
    await expectEnd(lock.relay, trial, result, 'followed');
  },
};

export const revoking: Checks = {
  async 'the relay forgets the owner and followers of a revoked lease'(lock, trial) {
    const key = trial.key();
    const owner = await leadFollowed(lock.relay, key, trial.longTtl);
    await lock.revoke(key);
    const heir = await lead(lock.relay, key, trial.longTtl);
    await expectEnd(lock.relay, trial, [key, owner], 'lost');
    await expectEnd(lock.relay, trial, [key, heir], 'alone');
  },
};

export const expiring: Checks = {
  async "following does not change a lease's expiry"({ relay }, trial) {
    const key = trial.key();
    const heir = randomToken();
    await trial.expectExpiry(
      'a followed lease',
      (ttl) => lead(relay, key, ttl),
      async () => (await relay.acquireOrFollow(key, heir, trial.longTtl)) === heir,
    );
    await expectEnd(relay, trial, [key, heir], 'alone');
  },
  async 'the relay drops an outcome when its ttl has passed'({ relay }, trial) {
    const key = trial.key();
    const owner = await leadFollowed(relay, key, trial.longTtl);
    await trial.expectExpiry(
      'an outcome',
      (ttl) => relay.releaseWith(key, owner, 'outcome', ttl),
      async () => (await relay.readOutcome(key, owner)) === undefined,
    );
  },
};

export const afterExpiry: Checks = {
  async 'the relay keeps nothing from an expired lease'({ relay }, trial) {
    const { ttl, result } = await trial.withinTtl(async (ttl): Promise<[string, string]> => {
      const key = trial.key();
      return [key, await leadFollowed(relay, key, ttl)];
    });
    await trial.outwait(ttl);
    await expectEnd(relay, trial, result, 'lost');
  },
};

export const racingToAcquire: Checks = {
  async 'the relay names the same holder to many at once'({ relay }, trial) {
    for (let round = 0; round < ROUNDS; round++) {
      const key = trial.key();
      const owners = tokens(RACERS);
      const holders = await Promise.all(owners.map((me) => relay.acquireOrFollow(key, me, trial.longTtl)));
      const granted = owners.map((owner, index) => holders[index] === owner);
      expectOneWinner('acquireOrFollow calls', granted);
      const winner = owners[granted.indexOf(true)] as string;
      for (const holder of holders) expectSame('the holder that a follower is told', holder, winner);
      await expectEnd(relay, trial, [key, winner], 'followed');
    }
  },
};

export const racingToRelease: Checks = {
  async 'a follower that races the release gets the outcome or the lease'({ relay }, trial) {
    for (let round = 0; round < 4 * ROUNDS; round++) {
      const key = trial.key();
      const owner = await lead(relay, key, trial.longTtl);
      const follow = () => relay.acquireOrFollow(key, randomToken(), trial.longTtl);
      const early = round % 2 === 0 ? follow() : undefined;
      const [ending, holder] = await Promise.all([
        relay.releaseWith(key, owner, 'outcome', trial.longTtl),
        early ?? follow(),
      ]);
      expectSame('releaseWith', ending, holder === owner ? 'followed' : 'alone');
      expectSame(
        'readOutcome',
        await relay.readOutcome(key, owner),
        holder === owner ? 'outcome' : undefined,
      );
    }
  },
  async 'the outcome is there as soon as the lease is free'({ relay }, trial) {
    for (let round = 0; round < ROUNDS; round++) {
      const key = trial.key();
      const owner = await leadFollowed(relay, key, trial.longTtl);
      const takeOver = async (): Promise<void> => {
        const isFree = async () => (await relay.acquireOrFollow(key, randomToken(), trial.longTtl)) !== owner;
        await trial.until('the released key', isFree);
        expectSame('readOutcome once the lease is free', await relay.readOutcome(key, owner), 'outcome');
      };
      await Promise.all([relay.releaseWith(key, owner, 'outcome', trial.longTtl), takeOver()]);
    }
  },
};

export const waiting: Checks = {
  async 'the relay wakes a watcher however a followed lease ends'(lock, trial) {
    const endings: Record<string, (key: string, owner: string) => Promise<unknown>> = {
      release: (key, owner) => lock.release(key, owner),
      releaseWith: (key, owner) => lock.relay.releaseWith(key, owner, 'outcome', trial.longTtl),
      revoke: (key) => lock.revoke(key),
    };
    for (const [name, end] of Object.entries(endings)) {
      const key = trial.key();
      const owner = await leadFollowed(lock.relay, key, trial.longTtl);
      const watcher = await watching(lock.relay, trial, key);
      await watcher.expectWake(name, () => end(key, owner));
    }
  },
  async 'disposing one watch of a key ends that one alone'(lock, trial) {
    const key = trial.key();
    await leadFollowed(lock.relay, key, trial.longTtl);
    const leaving = await watching(lock.relay, trial, key);
    const staying = await watching(lock.relay, trial, key);
    leaving.dispose();
    const before = leaving.wakes();
    await staying.expectWake('revoke', () => lock.revoke(key));
    expectSame('the number of wakes after dispose', leaving.wakes() - before, 0);
    staying.dispose();
    await leadFollowed(lock.relay, key, trial.longTtl);
    const returning = await watching(lock.relay, trial, key);
    await returning.expectWake('revoke of a key that is watched anew', () => lock.revoke(key));
  },
};

export const plainText: Checks = {
  async 'the relay treats keys as plain text'({ relay }, trial) {
    const owners = new Map<string, string>();
    for (const key of trial.awkwardKeys()) owners.set(key, await leadFollowed(relay, key, trial.longTtl));
    await Promise.all(
      [...owners].map(async (lease) => {
        const watcher = await watching(relay, trial, lease[0]);
        await watcher.expectWake('releaseWith', () => expectEnd(relay, trial, lease, 'followed'));
      }),
    );
  },
  async 'the relay returns an outcome unchanged, however odd or long'({ relay }, trial) {
    for (const outcome of trial.oddValues()) {
      const key = trial.key();
      await expectEnd(
        relay,
        trial,
        [key, await leadFollowed(relay, key, trial.longTtl)],
        'followed',
        outcome,
      );
    }
  },
};
