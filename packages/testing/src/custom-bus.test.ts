import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { memoryCache } from '../../../src/index.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A cache on a bus that says only what the test makes it say. */
function cacheOnBus() {
  const [subscribers, troubles] = [[], []];
  const subscribe = (subscriber) => {
    subscribers.push(subscriber);
    return { dispose() {} };
  };
  const cache = memoryCache({ ttl: 60_000, bus: { publish: async () => {}, subscribe } });
  cache.onError((trouble) => troubles.push(trouble));
  return { cache, subscriber: subscribers[0], troubles };
}

async function missBeforeConnection(cache) {
  const call = cache.execute(() => 'first', 'key');
  await vi.advanceTimersByTimeAsync(500);
  expect(await call).toBe('first');
}

describe('a bus that speaks after dispose', () => {
  it('cannot put the cache back to use', async () => {
    const { cache, subscriber } = cacheOnBus();
    cache.dispose();
    subscriber.onConnect();
    await cache.execute(() => 'old', 'key');
    expect(await cache.execute(() => 'new', 'key')).toBe('new');
  });

  it('is no trouble', () => {
    const { cache, subscriber, troubles } = cacheOnBus();
    cache.dispose();
    subscriber.onDisconnect(new Error('closed'));
    subscriber.onMessage('unreadable');
    expect(troubles).toEqual([]);
  });
});

describe('a bus that is slow to connect', () => {
  it('is reported once if it never says a word', async () => {
    const { cache, troubles } = cacheOnBus();
    await missBeforeConnection(cache);
    await vi.advanceTimersByTimeAsync(9499);
    expect(troubles).toEqual([]);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(troubles).toMatchObject([
      { kind: 'bus', error: { message: expect.stringContaining('onConnect') } },
    ]);
  });

  it.each([
    ['it connects', ({ subscriber }) => subscriber.onConnect()],
    ['it fails', ({ subscriber }) => subscriber.onDisconnect(new Error('refused'))],
    ['the cache is disposed of', ({ cache }) => cache.dispose()],
  ])('leaves no timer once %s', async (_, end) => {
    const parts = cacheOnBus();
    await missBeforeConnection(parts.cache);
    end(parts);
    expect(vi.getTimerCount()).toBe(0);
  });
});
