import Keyv from 'keyv';
import { expect, test } from 'vitest';
import { collapser, distributedCache, hedge, memoryCache, memoryLock, wrap } from '../../../src/index.ts';
import { advance, gatedLoad, useFakeTime, warningsDuring } from '../../core/test/gates.ts';

useFakeTime();

const ttl = 60_000;
const shared = () => distributedCache({ store: new Keyv(), ttl });

test.for([0, 1])(
  'attempt %i is stored when it wins, though the other ends in the same tick',
  async (winner) => {
    const policy = wrap(
      memoryCache({ ttl }),
      collapser({ lockProvider: memoryLock() }),
      shared(),
      hedge({ delay: 10 }),
    );
    const load = gatedLoad();
    const result = policy.execute(load, 'k');
    await advance(10);
    load.runs[winner].resolve('winner');
    load.runs[1 - winner].resolve('loser');
    expect(await result).toBe('winner');
    expect(await policy.executeDetailed(() => 'again', 'k')).toMatchObject({
      value: 'winner',
      source: 'memory',
    });
  },
);

test("a winner that an inner cache turns down does not take on the loser's lifetime", async () => {
  const inner = memoryCache({ ttl: (value) => (value === 'expired' ? -1 : ttl) });
  inner.onError(() => {});
  const outer = memoryCache({ ttl });
  const load = gatedLoad();
  const result = wrap(outer, hedge({ delay: 10 }), inner).execute(load, 'k');
  await advance(10);
  load.runs[0].resolve('expired');
  load.runs[1].resolve('fresh');
  expect(await result).toBe('expired');
  expect(await outer.execute(() => 'loaded', 'k')).toBe('loaded');
});

test('a hedge outside the cache that takes the lock is warned of, and without a lock it is not', async () => {
  const warningsWith = (lockProvider) =>
    warningsDuring(() => wrap(collapser({ lockProvider }), hedge({ delay: 1 }), shared()));
  expect(await warningsWith(memoryLock())).toEqual([
    expect.stringContaining('outside the cache that takes its lock'),
  ]);
  expect(await warningsWith(undefined)).toEqual([]);
});
