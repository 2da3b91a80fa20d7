import { describe, expect, it, onTestFinished } from 'vitest';
import { advance, begin, finishAll, manualClock, RemoteCall } from '../test/calls.ts';
import { Thread, until, useThreads } from '../test/threads.ts';
import { syncCollapser } from './index.ts';
import { Memory } from './memory.ts';

const threads = useThreads(4);
const takeoverAfter = 20;

async function doomedThread(): Promise<Thread> {
  const thread = await Thread.start();
  onTestFinished(() => thread.terminate());
  return thread;
}

describe('a leader that dies', () => {
  it.each(['is terminated', 'exits'])(
    'and %s is replaced by one follower, after takeoverAfter',
    async (how) => {
      const table = syncCollapser({ takeoverAfter });
      const clock = manualClock();
      const doomed = await doomedThread();
      const leader = await begin(doomed, table, { context: 'k', clock, load: () => process.exit(1) });
      const followers = [];
      for (const thread of threads)
        followers.push(await begin(thread, table, { context: 'k', clock, load: () => Math.random() }));
      if (how === 'exits') leader.finish();
      await (how === 'exits' ? doomed.exited() : doomed.terminate());
      expect(table.stats()).toMatchObject({ loads: 1, joined: 4 });

      advance(clock, takeoverAfter + 1);
      const reports = await finishAll(...followers);
      expect(new Set(reports.map(({ value }) => value)).size).toBe(1);
      expect(reports.flatMap(({ troubles }) => troubles)).toEqual([
        { kind: 'lease-lost', message: expect.stringMatching(/"k".*"takeoverAfter" \(20 ms\)/) },
      ]);
      expect(table.stats()).toMatchObject({ calls: 5, loads: 2 });
    },
  );

  it('is replaced on the real clock, and no sooner than stated', async () => {
    const table = syncCollapser({ takeoverAfter: 1500 });
    table.onError(() => {});
    const doomed = await doomedThread();
    const before = performance.now();
    await begin(doomed, table, { context: 'k' });
    await doomed.terminate();
    expect(table.execute(() => 'mine', 'k')).toBe('mine');
    expect(performance.now() - before).toBeGreaterThanOrEqual(1500);
    expect(table.stats().inFlight).toBe(0);
  });

  it('without followers gives up its slot when the table is full', async () => {
    const table = syncCollapser({ takeoverAfter, maxFlights: 1 });
    const clock = manualClock();
    const doomed = await doomedThread();
    await begin(doomed, table, { context: 'lost', clock });
    await doomed.terminate();
    advance(clock, takeoverAfter + 1);
    const leader = await begin(threads[0], table, { context: 'k', clock, value: 1 });
    const follower = await begin(threads[1], table, { context: 'k', clock });
    expect(await finishAll(leader, follower)).toMatchObject([
      { troubles: [] },
      { value: 1, source: 'joined' },
    ]);
  });
});

describe('a thread that is terminated', () => {
  it('while it holds the lock does not wedge the key', async () => {
    const table = syncCollapser({ takeoverAfter });
    const clock = manualClock();
    const doomed = await doomedThread();
    // It reads the invalidation clock, reads the lock, and takes it.
    await begin(doomed, table, { context: 'k', clock, pauseAfter: 3 });
    await doomed.terminate();
    const locks = new Memory(table.handle.buffer, table.handle.settings).ints('locks');
    expect(locks.filter((word) => word & 1)).toHaveLength(1);

    const leader = await begin(threads[0], table, { context: 'k', clock, value: 1 });
    const follower = await begin(threads[1], table, { context: 'k', clock });
    expect(await finishAll(leader, follower)).toMatchObject([{ value: 1 }, { value: 1 }]);
    expect(locks.filter((word) => word & 1)).toHaveLength(0);
  });

  it('before it has read a result does not keep its slot or its pages', async () => {
    const table = syncCollapser({ takeoverAfter, maxFlights: 2, maxResultSize: 1_000_000 });
    const plan = { clock: manualClock(), value: 'x'.repeat(999_000) };
    for (const context of ['a', 'b']) {
      const doomed = await doomedThread();
      const leader = await begin(threads[0], table, { ...plan, context });
      await begin(doomed, table, { ...plan, context, slowReader: true });
      expect((await leader.finish()).shared).toBe(true);
      await doomed.terminate();
    }
    advance(plan.clock, takeoverAfter + 1);
    const readers = [];
    for (const index of [1, 2] as const) {
      const leader = await begin(threads[0], table, { ...plan, context: `k${index}` });
      readers.push(await begin(threads[index], table, { ...plan, context: `k${index}`, slowReader: true }));
      await leader.finish();
    }
    for (const reader of readers) expect((await reader.read()).source).toBe('joined');
  });
});

describe('a leader that is only slow', () => {
  it.each([0, 1])(
    'shares the flight with the one that took over; the first to finish answers (%i)',
    async (first) => {
      const table = syncCollapser({ takeoverAfter });
      const clock = manualClock();
      const slow = await begin(threads[0], table, { context: 'k', clock, value: 0 });
      advance(clock, takeoverAfter + 1);
      const substitute = new RemoteCall(threads[1], table, { context: 'k', clock, value: 1 });
      await until(() => substitute.loading);
      const follower = await begin(threads[2], table, { context: 'k', clock });
      await [slow, substitute][first]?.finish();
      expect(await follower.report).toMatchObject({ value: first, source: 'joined' });
      expect(await finishAll(slow, substitute)).toMatchObject([{ value: 0 }, { value: 1 }]);
    },
  );

  it('is followed until takeoverAfter has passed', async () => {
    const table = syncCollapser({ takeoverAfter });
    const clock = manualClock();
    const slow = await begin(threads[0], table, { context: 'k', clock, value: 0 });
    advance(clock, takeoverAfter - 1);
    const follower = await begin(threads[1], table, { context: 'k', clock, value: 1 });
    expect(await finishAll(slow, follower)).toMatchObject([{ value: 0 }, { value: 0 }]);
  });
});
