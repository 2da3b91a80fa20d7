import { describe, expect, it } from 'vitest';
import { advance, begin, finishAll, manualClock, NEVER, RemoteCall } from '../test/calls.ts';
import { gate, open, pass } from '../test/gate.ts';
import { type Thread, until, useThreads } from '../test/threads.ts';
import { hashText } from './hash.ts';
import { syncCollapser } from './index.ts';

const threads = useThreads(8);

/** Releases 8 threads together on one key. The load returns once all the others have joined it. */
function stampede(fails: boolean) {
  const table = syncCollapser({ takeoverAfter: NEVER });
  const start = gate();
  const finish = gate();
  const outputs = threads.map((thread) =>
    thread.run(
      (kit, input) => {
        const policy = kit.syncCollapser({ handle: input.handle });
        kit.pass(input.start);
        try {
          return policy.executeDetailed(() => {
            kit.pass(input.finish);
            if (!input.fails) return { id: Math.random(), at: new Date(0) };
            throw Object.assign(new Error(`no ${Math.random()}`), { name: 'DbError', code: 'E_DB' });
          }, 'k');
        } catch (error) {
          const { name, message, code } = error as NodeJS.ErrnoException;
          return { value: { name, message, code }, source: 'threw', shared: error instanceof Error };
        }
      },
      { handle: table.handle, start, finish, fails },
    ),
  );
  open(start);
  return until(() => table.stats().calls === 8).then(async () => {
    open(finish);
    return { results: await Promise.all(outputs), stats: table.stats() };
  });
}

describe('threads that share a handle', () => {
  it('make one load and get equal values', async () => {
    const { results, stats } = await stampede(false);
    expect(stats).toMatchObject({ calls: 8, loads: 1, joined: 7, inFlight: 0 });
    expect(stats.waitTime).toBeGreaterThan(0);
    expect(results.map(({ source }) => source).sort()).toEqual([...Array(7).fill('joined'), 'load']);
    expect(results[0]?.value).toEqual({ id: expect.any(Number), at: new Date(0) });
    for (const result of results) expect(result).toMatchObject({ value: results[0]?.value, shared: true });
  });

  it('get equal errors', async () => {
    const { results, stats } = await stampede(true);
    expect(stats).toMatchObject({ loads: 1, inFlight: 0 });
    expect(results[0]?.value).toEqual({
      name: 'DbError',
      message: expect.stringMatching(/^no /),
      code: 'E_DB',
    });
    for (const result of results) expect(result).toEqual({ ...results[0], source: 'threw', shared: true });
  });

  it('run keys side by side and apart, even when their hashes collide', async () => {
    const keys = ['declinate', 'macallums'] as const;
    expect(hashText(keys[0])).toBe(hashText(keys[1]));
    const table = syncCollapser({ takeoverAfter: NEVER });
    const calls: RemoteCall[] = [];
    for (const [index, key] of [...keys, ...keys].entries()) {
      calls.push(await begin(threads[index] as Thread, table, { context: key, value: `${key} ${index}` }));
    }
    expect(calls.map((call) => call.loading)).toEqual([true, true, false, false]);
    const values = (await finishAll(...calls)).map(({ value }) => value);
    expect(values).toEqual(['declinate 0', 'macallums 1', 'declinate 0', 'macallums 1']);
  });

  it.each(['\ud800', 'a\0b', 'x'.repeat(8192)])('treat an odd key as plain text (%#)', async (key) => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context: key, value: 1 });
    const other = await begin(threads[1], table, { context: `${key.slice(0, -1)}\ud801`, value: 2 });
    const follower = await begin(threads[2], table, { context: key, value: 3 });
    expect((await finishAll(leader, other, follower)).map(({ value }) => value)).toEqual([1, 2, 1]);
  });

  it('load again while a follower has yet to read the last result', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context: 'k', value: 1 });
    const follower = await begin(threads[1], table, { context: 'k', slowReader: true });
    await leader.finish();
    expect(table.execute(() => 2, 'k')).toBe(2);
    expect(await follower.read()).toMatchObject({ value: 1, source: 'joined' });
  });

  it('collapse while the main thread is blocked', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const gates = { loading: gate(), joined: gate(), done: gate() };
    const input = { handle: table.handle, ...gates };
    const leader = threads[0].run((kit, { handle, loading, joined }) => {
      return kit.syncCollapser({ handle }).execute(() => {
        kit.open(loading);
        kit.pass(joined);
        return 'first';
      }, 'k');
    }, input);
    const follower = threads[1].run((kit, { handle, loading, joined, done }) => {
      const policy = kit.syncCollapser({ handle });
      policy.onJoin(() => kit.open(joined));
      kit.pass(loading);
      const value = policy.execute(() => 'second', 'k');
      kit.open(done);
      return value;
    }, input);
    pass(gates.done);
    expect(await Promise.all([leader, follower])).toEqual(['first', 'first']);
  });

  it('wait in one Atomics.wait, without spinning', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context: 'k', value: 1 });
    const waiting = gate();
    const waits = threads[1].run(
      (kit, input) => {
        const { wait } = Atomics;
        const results: string[] = [];
        Atomics.wait = ((...parameters: Parameters<typeof wait>) => {
          kit.open(input.waiting);
          results.push(wait(...parameters));
          return results.at(-1);
        }) as never;
        kit.syncCollapser({ handle: input.handle }).execute(() => 2, 'k');
        return results;
      },
      { handle: table.handle, waiting },
    );
    pass(waiting);
    await leader.finish();
    // A follower that is slow to fall asleep may see one change of phase first.
    expect([['ok'], ['not-equal'], ['not-equal', 'ok'], ['not-equal', 'not-equal']]).toContainEqual(
      await waits,
    );
  });

  it('hear their own events', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context: 'k' });
    const follower = await begin(threads[1], table, { context: 'k' });
    expect(table.stats().inFlight).toBe(1);
    const events = (await finishAll(leader, follower)).map((report) => report.events);
    expect(events).toEqual([['load k', 'success for 2'], ['join k']]);
  });

  it('start afresh after forget, while the old flight answers its own', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context: 'k', value: 'old' });
    const follower = await begin(threads[1], table, { context: 'k', cache: 'outside' });
    table.forget('k');
    const next = await begin(threads[2], table, { context: 'k', value: 'new' });
    expect(await finishAll(leader, follower)).toMatchObject([
      { value: 'old' },
      { value: 'old', stored: true },
    ]);
    const late = await begin(threads[3], table, { context: 'k' });
    expect(await finishAll(next, late)).toMatchObject([{ value: 'new' }, { value: 'new' }]);
  });

  it('fail followers at the timeout, free the key, and let the leader keep its result', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const plan = { context: 'k', clock: manualClock(), options: { timeout: 20 } };
    const leader = await begin(threads[0], table, { ...plan, value: 'slow' });
    const follower = await begin(threads[1], table, plan);
    advance(plan.clock, 21);
    expect((await follower.report).error).toMatchObject({
      name: 'FlightTimeoutError',
      message: 'The load of "k" did not finish within 20 ms',
    });
    expect(await new RemoteCall(threads[1], table, { ...plan, value: 'new' }).finish()).toMatchObject({
      value: 'new',
    });
    expect(await leader.finish()).toMatchObject({ value: 'slow', shared: false });
  });

  it('apply clone to a follower too', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER });
    const leader = await begin(threads[0], table, { context: 'k', value: 1 });
    const follower = syncCollapser<number>({ handle: table.handle, clone: (value) => value + 100 });
    follower.onJoin(() => leader.finish());
    expect(follower.execute(() => 2, 'k')).toBe(101);
    await leader.report;
  });
});
