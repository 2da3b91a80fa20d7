import { setImmediate as nextTurn } from 'node:timers/promises';
import { noop } from 'cockatiel';
import { Keyv } from 'keyv';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { syncCollapser, wrapSync } from './index.ts';

const cache = () => memoryCache({ ttl: 600_000 });

describe.each([
  ['cache, collapser', () => wrapSync(cache(), syncCollapser())],
  ['collapser, cache', () => wrapSync(syncCollapser(), cache())],
  ['nested wraps', () => wrapSync(wrapSync(cache()), wrapSync(syncCollapser(), syncCollapser()))],
])('wrapSync(%s)', (_, make) => {
  it('serves a hit until its key or tag is invalidated, or it is refreshed', () => {
    const policy = make();
    const context = { operationKey: 'k', tags: ['t'] };
    let loads = 0;
    const load = () => ++loads;
    expect(policy.execute(load, context)).toBe(1);
    expect(policy.executeDetailed(load, context)).toMatchObject({ value: 1, source: 'memory' });
    policy.invalidate('k');
    expect(policy.execute(load, context)).toBe(2);
    policy.invalidateTag('t');
    expect(policy.execute(load, context)).toBe(3);
    expect(policy.execute(load, { ...context, refresh: true })).toBe(4);
    expect(policy.execute(load, context)).toBe(4);
  });

  it('does not store a load that was invalidated while it ran', () => {
    const policy = make();
    policy.execute(() => policy.invalidate('k'), 'k');
    expect(policy.execute(() => 'new', 'k')).toBe('new');
  });
});

describe('wrapSync', () => {
  it('refuses a promise before it is stored, and leaves no unhandled rejection', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    const policy = wrapSync(cache());
    expect(() => policy.execute(() => Promise.reject(new Error('late')), 'k')).toThrow('returned a promise');
    expect(policy.execute(() => 1, 'k')).toBe(1);
    await nextTurn();
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('hears the trouble of every policy in it, until the listener is disposed', () => {
    const inner = syncCollapser({ maxFlights: 1 });
    const policy = wrapSync(memoryCache({ ttl: 1000, maxSize: 1, sizeOf: () => 2 }), inner);
    const kinds: string[] = [];
    const listener = policy.onError(({ kind }) => kinds.push(kind));
    policy.execute(() => inner.execute(() => 1, 'b'), 'a');
    listener.dispose();
    policy.onError(() => {});
    policy.execute(() => 1, 'c');
    expect(kinds).toEqual(['not-shareable', 'not-storable']);
  });

  it.each([
    ['collapser', collapser()],
    ['distributedCache', distributedCache({ store: new Keyv(), ttl: 1000 })],
    ['wrap', wrap(cache(), noop)],
    ['cockatiel policy', noop],
  ])('refuses an async %s', (_, policy) => {
    expect(() => wrapSync(cache(), policy as never)).toThrow(/argument 2 .* is an async-only policy/);
  });

  it('refuses what is no policy, and cache options that need an event loop', () => {
    expect(() => wrapSync(undefined as never)).toThrow('argument 1 (undefined) is no policy');
    expect(() => wrapSync(memoryCache({ ttl: 1, staleWhileRevalidate: 1 }))).toThrow(
      '"staleWhileRevalidate"',
    );
  });
});
