import { describe, expect, it } from 'vitest';
import { memoryCache } from '../../../src/index.ts';
import { advance, begin, finishAll, manualClock, NEVER } from '../test/calls.ts';
import { gate, isOpen, open } from '../test/gate.ts';
import { until, useThreads } from '../test/threads.ts';
import { type SyncPolicy, syncCollapser, wrapSync } from './index.ts';

const threads = useThreads(4);
const context = { operationKey: 'k', tags: ['t'] };

const ways: Record<string, (policy: SyncPolicy) => unknown> = {
  invalidate: (policy) => policy.invalidate('k'),
  invalidateTag: (policy) => policy.invalidateTag('t'),
  refresh: (policy) =>
    expect(policy.execute(() => 'fresh', { operationKey: 'k', refresh: true })).toBe('fresh'),
  "a wrapped cache's invalidate": (policy) => {
    const cache = memoryCache({ ttl: 1000 });
    wrapSync(cache, policy);
    return cache.invalidate('k');
  },
};

describe.each(['outside', 'inside'] as const)('with a cache %s the collapser', (cache) => {
  it('a shared result is stored, whatever else is invalidated', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context, cache, value: 1 });
    table.invalidate('t');
    table.invalidateTag('k');
    const follower = await begin(threads[1], table, { context, cache });
    expect(await finishAll(leader, follower)).toMatchObject([
      { value: 1, stored: true },
      { value: 1, stored: cache === 'outside' },
    ]);
  });

  it.each(Object.keys(ways))('%s in another thread ends joining and storing', async (way) => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context, cache, value: 'old' });
    const follower = await begin(threads[1], table, { context: 'k', cache });
    await ways[way]?.(table);
    const next = await begin(threads[2], table, { context: 'k', cache, value: 'new' });
    expect(await finishAll(leader, follower, next)).toMatchObject([
      { value: 'old', stored: false },
      { value: 'old', stored: false },
      { value: 'new', stored: true },
    ]);
  });

  it.each([
    [19, true],
    [21, false],
  ])('a load of %i ms, with a timeout of 20, is stored: %s', async (duration, stored) => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const plan = { context, cache, clock: manualClock() };
    const leader = await begin(threads[0], table, { ...plan, value: 1, options: { timeout: 20 } });
    const patientFollower = await begin(threads[1], table, plan);
    advance(plan.clock, duration);
    expect(await finishAll(leader, patientFollower)).toMatchObject([
      { value: 1, stored },
      { value: 1, stored: stored && cache === 'outside' },
    ]);
  });

  it('a load that found the table full is not stored after an invalidation', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER, maxFlights: 1 });
    const other = await begin(threads[0], table, { context: 'other' });
    const unlisted = await begin(threads[1], table, { context, cache, value: 1 });
    table.invalidate('k');
    expect(await finishAll(unlisted, other)).toMatchObject([{ value: 1, stored: false }, {}]);
  });
});

it('a follower does not store a result once its own tag is invalidated', async () => {
  const table = syncCollapser({ takeoverAfter: NEVER });
  const leader = await begin(threads[0], table, { context: 'k', value: 1 });
  const follower = await begin(threads[1], table, { context, cache: 'outside' });
  table.invalidateTag('t');
  expect((await finishAll(leader, follower))[1]).toMatchObject({ value: 1, stored: false });
});

it("a follower is not handed a hit from the leader's cache, which it could not invalidate", async () => {
  const table = syncCollapser({ takeoverAfter: NEVER });
  const input = {
    handle: table.handle,
    cached: gate(),
    invalidated: gate(),
    hitting: gate(),
    joined: gate(),
  };
  const holder = threads[0].run((kit, { handle, cached, invalidated, hitting, joined }) => {
    const cache = kit.memoryCache({ ttl: 600_000 });
    const policy = kit.wrapSync(kit.syncCollapser({ handle }), cache);
    policy.execute(() => 'old', 'k');
    kit.open(cached);
    kit.pass(invalidated);
    cache.onHit(() => {
      kit.open(hitting);
      kit.pass(joined);
    });
    return policy.execute(() => 'unused', 'k');
  }, input);
  await until(() => isOpen(input.cached));
  table.invalidate('k');
  open(input.invalidated);
  await until(() => isOpen(input.hitting));
  table.onJoin(() => open(input.joined));
  expect(table.execute(() => 'new', 'k')).toBe('new');
  expect(await holder).toBe('old');
});
