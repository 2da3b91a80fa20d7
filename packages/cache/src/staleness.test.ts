import {
  BrokenCircuitError,
  ConsecutiveBreaker,
  ConstantBackoff,
  circuitBreaker,
  handleAll,
} from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline } from '../test/stores.ts';

useFakeTime();

const fail = () => Promise.reject(new Error('down'));

/** A pipeline that holds 'old' under 'k', `age` ms after it was loaded with a ttl of 1,000. */
async function aged(order, age, both, more = {}) {
  const built = pipeline(order, { both, ...more });
  await built.policy.execute(() => 'old', { operationKey: 'k', tags: ['t'] });
  await advance(age);
  return { ...built, load: gatedLoad() };
}

describe.each(['M', 'MC', 'CD', 'DC', 'MCD'])('in %s', (order) => {
  describe('staleWhileRevalidate', () => {
    const options = { staleWhileRevalidate: 500, refreshBackoff: new ConstantBackoff(100) };

    it("serves stale at once, with one refresh that outlives the caller's signal", async () => {
      const { policy, load } = await aged(order, 1000, options);
      const controller = new AbortController();
      const results = await Promise.all(
        times(50, () => policy.executeDetailed(load, { operationKey: 'k', signal: controller.signal })),
      );
      controller.abort();
      await settle();
      expect(results.every(({ value, stale }) => value === 'old' && stale)).toBe(true);
      expect(load.runs.map((run) => run.context.signal.aborted)).toEqual([false]);
      load.runs[0].resolve('new');
      await settle();
      expect(await policy.executeDetailed(load, 'k')).toMatchObject({ value: 'new', stale: false });
      expect(vi.getTimerCount()).toBe(0);
    });

    it('reports a failed refresh, and backs off', async () => {
      const { policy, troubles } = await aged(order, 1000, options);
      const load = vi.fn(fail);
      for (const wait of [99, 1, 0]) {
        expect(await policy.execute(load, 'k')).toBe('old');
        expect(load.mock.calls.length).toBeLessThanOrEqual(wait === 0 ? 2 : 1);
        await advance(wait);
      }
      expect(load).toHaveBeenCalledTimes(2);
      expect(troubles).toMatchObject(times(2, () => ({ kind: 'load', error: { message: 'down' } })));
    });

    it('past its window, waits for the refresh that is running', async () => {
      const { policy, load } = await aged(order, 1499, options);
      await policy.execute(load, 'k');
      await advance(1);
      const call = policy.execute(load, 'k');
      await settle();
      load.runs[0].resolve('new');
      expect([await call, load.runs.length]).toEqual(['new', 1]);
    });

    it('aborts a refresh that hangs', async () => {
      const { policy, load } = await aged(order, 1000, { ...options, refreshTimeout: 200 });
      await policy.execute(load, 'k');
      await advance(200);
      expect(load.runs[0].context.signal.aborted).toBe(true);
    });

    it('does not keep the process alive for a hung refresh', async () => {
      const { policy, load } = await aged(order, 1000, options);
      const setTimer = vi.spyOn(globalThis, 'setTimeout');
      await policy.execute(load, 'k');
      await settle();
      const timers = setTimer.mock.results.filter((_, index) => setTimer.mock.calls[index][1] === 60_000);
      setTimer.mockRestore();
      expect(new Set(timers.map(({ value }) => value.hasRef()))).toEqual(new Set([false]));
    });
  });

  describe('staleIfError', () => {
    it('serves stale until its window ends, and then the error', async () => {
      const { policy, troubles } = await aged(order, 1499, { staleIfError: 500 });
      expect(await policy.executeDetailed(fail, 'k')).toMatchObject({ value: 'old', stale: true });
      expect(troubles).toMatchObject([{ kind: 'load' }]);
      await advance(1);
      await expect(policy.execute(fail, 'k')).rejects.toThrow('down');
    });

    it('covers an open breaker', async () => {
      const B = circuitBreaker(handleAll, { halfOpenAfter: 9000, breaker: new ConsecutiveBreaker(1) });
      const { policy, troubles } = await aged(`${order}B`, 1000, { staleIfError: 500 }, { others: { B } });
      expect([await policy.execute(fail, 'k'), await policy.execute(fail, 'k')]).toEqual(['old', 'old']);
      expect(troubles[1].error).toBeInstanceOf(BrokenCircuitError);
    });

    it('with softTimeout, serves stale while one slow load carries on and fills the cache', async () => {
      const { policy, load } = await aged(order, 1000, { staleIfError: 500, softTimeout: 50 });
      for (let round = 0; round < 2; round++) {
        const call = track(policy.executeDetailed(load, 'k'));
        await advance(49);
        expect(call.status).toBe('pending');
        await advance(1);
        expect(call.value).toMatchObject({ value: 'old', stale: true });
      }
      expect(load.runs.map((run) => run.context.signal.aborted)).toEqual([false]);
      load.runs[0].resolve('new');
      await settle();
      expect(await policy.executeDetailed(load, 'k')).toMatchObject({ value: 'new', stale: false });
    });

    it('with softTimeout, gives a quick load as it is', async () => {
      const { policy } = await aged(order, 1000, { staleIfError: 500, softTimeout: 50 });
      expect(await policy.executeDetailed(() => 'new', 'k')).toEqual({
        value: 'new',
        source: 'load',
        shared: false,
        stale: false,
      });
      expect(vi.getTimerCount()).toBe(0);
    });

    it.each([undefined, 50])(
      "still rejects on the caller's own abort (softTimeout: %s)",
      async (softTimeout) => {
        const { policy, load } = await aged(order, 1000, { staleIfError: 500, softTimeout });
        const controller = new AbortController();
        const call = policy.execute(load, { operationKey: 'k', signal: controller.signal });
        await settle();
        controller.abort('gone');
        await expect(call).rejects.toBe('gone');
      },
    );

    it.each([
      ['invalidate', 'k'],
      ['invalidateTag', 't'],
    ])('never serves a value dropped by %s during the load', async (method, target) => {
      const { policy, load } = await aged(order, 1000, { staleIfError: 500 });
      const call = policy.execute(load, 'k');
      await settle();
      await policy[method](target);
      load.runs[0].reject(new Error('down'));
      await expect(call).rejects.toThrow('down');
    });
  });

  it('earlyRefresh keeps a hot key from ever expiring', async () => {
    const { policy } = await aged(
      order,
      0,
      {},
      order === 'MCD' ? { distributed: { earlyRefresh: 0.8 } } : { both: { earlyRefresh: 0.8 } },
    );
    const load = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 100, 'new')));
    for (let elapsed = 0; elapsed < 9000; elapsed += 50) {
      const call = track(policy.executeDetailed(load, 'k'));
      await settle();
      expect(call.value).toMatchObject({ stale: false });
      await advance(50);
    }
    expect(load).toHaveBeenCalledTimes(10);
  });
});

it('a stale distributed value never becomes fresh in memory', async () => {
  const { policy } = await aged(
    'MCD',
    1000,
    {},
    { memory: { ttl: 60_000 }, distributed: { staleIfError: 500 } },
  );
  for (let round = 0; round < 2; round++) {
    expect(await policy.executeDetailed(fail, 'k')).toMatchObject({ source: 'distributed', stale: true });
  }
});

it('a value that another process invalidated during the load is not served as stale', async () => {
  const { policy, store, load } = await aged('CD', 1000, { staleIfError: 500 });
  const call = policy.execute(load, 'k');
  await settle();
  await pipeline('D', { store }).policy.invalidate('k');
  load.runs[0].reject(new Error('down'));
  await expect(call).rejects.toThrow('down');
});

it('jitter spreads expiries, and never lengthens a ttl', async () => {
  const store = mapStore();
  const { policy } = pipeline('D', { store, distributed: { jitter: 0.2 } });
  await Promise.all(times(200, (index) => policy.execute(() => index, `${index}`)));
  const ttls = [...store.data.values()].map(({ expires }) => expires - Date.now());
  expect(ttls.every((ttl) => ttl >= 800 && ttl <= 1000)).toBe(true);
  expect(new Set(ttls).size).toBeGreaterThan(50);
});
