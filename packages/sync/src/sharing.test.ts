import { describe, expect, it } from 'vitest';
import { begin, finishAll, NEVER, type Plan } from '../test/calls.ts';
import { until, useThreads } from '../test/threads.ts';
import { type SyncCollapserOptions, syncCollapser } from './index.ts';

const threads = useThreads(4);

async function expectEachToLoad(options: SyncCollapserOptions, plan: Partial<Plan>, reason: RegExp) {
  const table = syncCollapser({ takeoverAfter: NEVER, ...options });
  const leader = await begin(threads[0], table, { context: 'k', ...plan });
  const first = await begin(threads[1], table, { context: 'k', value: 1 });
  const second = await begin(threads[2], table, { context: 'k', value: 2 });
  expect((await leader.finish()).troubles).toEqual([
    { kind: 'not-shareable', message: expect.stringMatching(reason) },
  ]);
  await until(() => first.loading && second.loading);
  expect(await finishAll(first, second)).toMatchObject([
    { value: 1, source: 'load' },
    { value: 2, source: 'load' },
  ]);
  expect(table.stats()).toMatchObject({ calls: 3, loads: 3, joined: 2, inFlight: 0 });
  return leader.report;
}

describe('a result', () => {
  it('of 10 MB is shared, again and again in the same room', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER, maxResultSize: 11_000_000, maxFlights: 1 });
    for (let round = 0; round < 4; round++) {
      const value = new Uint32Array(2_621_440).map((_, index) => index + round);
      const leader = await begin(threads[0], table, { context: 'k', value });
      const follower = await begin(threads[1], table, { context: 'k' });
      await leader.finish();
      const report = await follower.finish();
      expect(report.source).toBe('joined');
      expect(Buffer.from((report.value as Uint32Array).buffer).equals(Buffer.from(value.buffer))).toBe(true);
    }
  });

  it('past maxResultSize sends followers off to load side by side', async () => {
    const value = 'x'.repeat(2000);
    const report = await expectEachToLoad({ maxResultSize: 1000 }, { value }, /"maxResultSize" is 1000/);
    expect(report).toMatchObject({ value, shared: false });
  });

  it('that would be flattened does so too, and the report names the part', async () => {
    const load = () => ({ rows: [new (class Money {})()] });
    await expectEachToLoad({}, { load }, /value\.rows\[0\] is an instance of Money/);
  });

  it('that is an error with a field that cannot cross does so too', async () => {
    const load = () => {
      throw Object.assign(new Error('no'), { retry: () => {} });
    };
    const report = await expectEachToLoad({}, { load }, /error\.retry is a function/);
    expect(report.error?.message).toBe('no');
  });

  it('is never serialized without followers', () => {
    const policy = syncCollapser({ maxResultSize: 1 });
    const troubles: unknown[] = [];
    policy.onError((trouble) => troubles.push(trouble));
    const value = () => {};
    expect(policy.execute(() => value, 'k')).toBe(value);
    expect(troubles).toEqual([]);
  });

  it('that finds the memory full of unread ones is reported', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER, maxResultSize: 1_000_000, maxFlights: 3 });
    const value = 'x'.repeat(999_000);
    const readers = [];
    const troubles = [];
    for (const index of [1, 2, 3] as const) {
      const leader = await begin(threads[0], table, { context: `k${index}`, value });
      readers.push(await begin(threads[index], table, { context: `k${index}`, value, slowReader: true }));
      troubles.push((await leader.finish()).troubles);
    }
    expect(troubles).toEqual([
      [],
      [],
      [{ kind: 'not-shareable', message: expect.stringMatching(/fill the shared memory/) }],
    ]);
    const reports = await Promise.all(readers.map((reader) => reader.read()));
    expect(reports.map(({ source }) => source)).toEqual(['joined', 'joined', 'load']);
  });
});

describe('a full table', () => {
  it('lets a new key load, reports it, and still takes followers of its own flights', async () => {
    const table = syncCollapser({ takeoverAfter: NEVER, maxFlights: 1 });
    const leader = await begin(threads[0], table, { context: 'a', value: 'a' });
    const first = await begin(threads[1], table, { context: 'b', value: 1 });
    const second = await begin(threads[2], table, { context: 'b', value: 2 });
    const follower = await begin(threads[3], table, { context: 'a' });
    const troubles = [
      { kind: 'not-shareable', message: expect.stringMatching(/full \("maxFlights" is 1\)/) },
    ];
    expect(await finishAll(leader, first, second, follower)).toMatchObject([
      { value: 'a', troubles: [] },
      { value: 1, troubles },
      { value: 2, troubles },
      { value: 'a', source: 'joined' },
    ]);
  });
});
