import { handleAll, retry, TimeoutStrategy, timeout } from 'cockatiel';
import Keyv from 'keyv';
import { describe, expect, it, vi } from 'vitest';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { EVERY_ORDER, mapStore, pipeline } from '../test/stores.ts';

useFakeTime();

describe.each(['CD', 'MC', 'MCD'])('the pipeline %s', (order) => {
  it('makes one load, and at most one read and one write, for 5,000 overlapping calls', async () => {
    const { policy, store } = pipeline(order);
    const load = gatedLoad();
    const calls = times(5000, () => policy.execute(load, 'k'));
    await settle();
    load.runs[0].resolve('value');
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['value']));
    expect(load.runs).toHaveLength(1);
    expect(store.log).toEqual(order.includes('D') ? ['get', 'set'] : []);
  });

  it.each([undefined, null, 0, '', false])('counts %o as a hit', async (value) => {
    const { policy } = pipeline(order, { store: new Keyv() });
    await policy.execute(() => value, 'k');
    const source = order[0] === 'M' ? 'memory' : 'distributed';
    expect(await policy.executeDetailed(() => 'again', 'k')).toEqual({
      value,
      source,
      shared: false,
      stale: false,
    });
  });

  it('does not cache an error', async () => {
    const { policy } = pipeline(order);
    await expect(policy.execute(() => Promise.reject(new Error('down')), 'k')).rejects.toThrow('down');
    expect(await policy.execute(() => 'up', 'k')).toBe('up');
  });

  it('treats awkward keys as any other', async () => {
    const { policy } = pipeline(order, { store: new Keyv() });
    const keys = [
      '__proto__',
      'constructor',
      'a b',
      '{a}',
      'a\nb',
      '😀',
      '\ud83d',
      '\ud83e',
      ':',
      '%tag:a',
      '*',
    ];
    await Promise.all(keys.map((key) => policy.execute(() => key, key)));
    await policy.invalidate('*');
    expect(await Promise.all(keys.map((key) => policy.execute(() => 'anew', key)))).toEqual(
      keys.with(-1, 'anew'),
    );
  });

  it('passes a call with no key through', async () => {
    const { policy, store } = pipeline(order);
    expect([await policy.execute(() => 1), await policy.execute(() => 2), store.log]).toEqual([1, 2, []]);
  });

  it('keys and loads by the context as it was at the call', async () => {
    const { policy } = pipeline(order);
    const context = { operationKey: 'a', id: 'a' };
    const call = policy.execute(({ id }) => id, context);
    Object.assign(context, { operationKey: 'b', id: 'b' });
    expect([await call, await policy.execute(() => 'anew', 'a')]).toEqual(['a', 'a']);
  });

  it('names a synchronous self-call', async () => {
    const { policy } = pipeline(order);
    await expect(policy.execute(() => policy.execute(() => 1, 'k'), 'k')).rejects.toThrow(
      '"k" waits on its own',
    );
  });
});

describe.each(EVERY_ORDER)('in the order %s', (order) => {
  it('a load that began before invalidate answers its callers and is not stored', async () => {
    const { policy } = pipeline(order);
    const load = gatedLoad();
    const waiting = policy.execute(load, 'k');
    await settle();
    await policy.invalidate('k');
    load.runs[0].resolve('old');
    expect(await waiting).toBe('old');
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it('a refresh skips the cached value, and wins over an older load that ends later', async () => {
    const { policy } = pipeline(order);
    const load = gatedLoad();
    const older = policy.execute(load, 'k');
    await settle();
    for (const value of ['first', 'second']) {
      expect(await policy.execute(() => value, { operationKey: 'k', refresh: true })).toBe(value);
    }
    load.runs[0].resolve('older');
    expect([await older, await policy.execute(load, 'k')]).toEqual(['older', 'second']);
  });

  it.each([
    ['ends after it', (second) => second.resolve('second'), 'second'],
    ['fails', (second) => second.reject('down'), 'first'],
  ])('a refresh is stored although a newer one has begun, which then %s', async (_, end, last) => {
    const { policy } = pipeline(order);
    await policy.execute(() => 'old', 'k');
    const load = gatedLoad();
    times(2, () => track(policy.execute(load, { operationKey: 'k', refresh: true })));
    await settle();
    load.runs[0].resolve('first');
    await settle();
    const meanwhile = track(policy.execute(load, 'k'));
    await settle();
    // Behind a collapser, this call joins the newer refresh instead.
    expect(meanwhile.value).toBe(order[0] === 'C' ? undefined : 'first');
    end(load.runs[1]);
    await settle();
    expect(await policy.execute(load, 'k')).toBe(last);
  });

  it('a refresh wins over an older refresh that ends later', async () => {
    const { policy } = pipeline(order);
    const load = gatedLoad();
    times(2, () => policy.execute(load, { operationKey: 'k', refresh: true }));
    await settle();
    for (const index of [1, 0]) {
      load.runs[index].resolve(index);
      await settle();
    }
    expect(await policy.execute(load, 'k')).toBe(1);
  });

  it('what a load returns after a cooperative timeout is not stored', async () => {
    const { policy } = pipeline(`${order}T`, { others: { T: timeout(50, TimeoutStrategy.Cooperative) } });
    const load = gatedLoad();
    const call = policy.execute(load, 'k');
    await advance(50);
    load.runs[0].resolve('half');
    expect([await call, await policy.execute(() => 'whole', 'k')]).toEqual(['half', 'whole']);
  });

  it('a cancelled load is not stored, and its caller leaves at once', async () => {
    const { policy } = pipeline(order);
    const load = gatedLoad();
    const controller = new AbortController();
    const call = policy.execute(load, { operationKey: 'k', signal: controller.signal });
    await settle();
    controller.abort('gone');
    await expect(call).rejects.toBe('gone');
    load.runs[0].resolve('half');
    await settle();
    expect(await policy.execute(() => 'whole', 'k')).toBe('whole');
  });

  it("a value is stored although cockatiel's timeout aborts its signal on success", async () => {
    const { policy } = pipeline(`T${order}T`, { others: { T: timeout(50, TimeoutStrategy.Aggressive) } });
    await policy.execute(() => 'first', 'k');
    expect(await policy.execute(() => 'second', 'k')).toBe('first');
    expect(vi.getTimerCount()).toBe(0);
  });
});

it.each(['MD', 'MCD', 'CMD'])(
  'a distributed ttl of 0 keeps the value out of memory too in %s',
  async (order) => {
    const { policy } = pipeline(order, { distributed: { ttl: (token) => token.expiresIn } });
    await policy.execute(() => ({ expiresIn: 0 }), 'k');
    expect(await policy.execute(() => ({ expiresIn: 5 }), 'k')).toEqual({ expiresIn: 5 });
  },
);

it.each(['MD', 'MCD', 'MDC'])('a slow read does not undo a refresh in %s', async (order) => {
  const { policy, store, D } = pipeline(order);
  await D.execute(() => 'old', 'k');
  store.hold('get');
  const reading = policy.execute(() => 'unused', 'k');
  await settle();
  store.held[0].land();
  await policy.execute(() => 'new', { operationKey: 'k', refresh: true });
  store.held[0].answer();
  expect([await reading, await policy.execute(() => 'unused', 'k')]).toEqual(['old', 'new']);
});

it.each(['CD', 'CM', 'MCD', 'DC'])('a flight that timed out stores nothing in %s', async (order) => {
  const { policy } = pipeline(order, { collapse: { timeout: 50 } });
  const load = gatedLoad();
  const call = track(policy.execute(load, 'k'));
  await advance(50);
  load.runs[0].resolve('late');
  await settle();
  expect([call.status, await policy.execute(() => 'anew', 'k')]).toEqual(['rejected', 'anew']);
});

it.each(['MCD', 'MRCRD', 'MDC', 'CMD'])('ttls do not add up in %s, for followers too', async (order) => {
  const store = mapStore();
  await pipeline('D', { store }).policy.execute(() => 'old', 'k');
  await advance(900);
  const { policy } = pipeline(order, { store, memory: { ttl: 60_000 }, others: { R: retry(handleAll, {}) } });
  const leader = new AbortController();
  track(policy.execute(() => 'never', { operationKey: 'k', signal: leader.signal }));
  const follower = policy.execute(() => 'never', 'k');
  leader.abort();
  expect(await follower).toBe('old');
  await advance(99);
  expect(await policy.executeDetailed(() => 'never', 'k')).toMatchObject({ value: 'old', source: 'memory' });
  await advance(1);
  expect(await policy.executeDetailed(() => 'new', 'k')).toMatchObject({ value: 'new', source: 'load' });
  await advance(1000);
  expect(await policy.execute(() => 'newer', 'k')).toBe('newer');
});
