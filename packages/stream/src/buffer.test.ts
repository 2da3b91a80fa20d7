import { afterEach, describe, expect, it, vi } from 'vitest';
import { drain, feed, settle, times } from '../test/feed.ts';
import { SlowReaderError, streamCollapser } from './index.ts';

afterEach(() => vi.useRealTimers());

const threeChunks = () => streamCollapser({ maxBuffer: 3, sizeOf: () => 1 });

describe('maxBuffer', () => {
  it('pulls at the pace of the fastest reader', async () => {
    const streams = streamCollapser();
    const { load, run } = feed<number>();
    const [fast, slow] = times(2, () => streams.execute(load, 'k'));
    run().push(...times(100, (n) => n));
    await settle();
    expect(run().pulls).toBe(1);
    for (let n = 0; n < 5; n++) await fast?.next();
    await slow?.next();
    await settle();
    expect(run().pulls).toBe(5);
  });

  it('replays up to the bound, and past it sends newcomers to a flight of their own', async () => {
    const streams = threeChunks();
    const { load, runs, run } = feed<number>();
    const readers = [drain(streams.execute(load, 'k'))];
    run().push(1, 2, 3);
    await settle();
    readers.push(drain(streams.execute(load, 'k')));
    expect(runs).toHaveLength(1);
    run().push(4);
    await settle();
    readers.push(drain(streams.execute(load, 'k')));
    run(0).push(5).end();
    run(1).push(9).end();
    expect(await Promise.all(readers)).toEqual([
      { chunks: [1, 2, 3, 4, 5] },
      { chunks: [1, 2, 3, 4, 5] },
      { chunks: [9] },
    ]);
  });

  it('cuts off the reader that falls more than the bound behind, and no other', async () => {
    const streams = threeChunks();
    const { load, run } = feed<number>();
    const behind = streams.execute(load, 'k');
    const atTheBound = streams.execute(load, 'k');
    const fast = drain(streams.execute(load, 'k'));
    run().push(1);
    await atTheBound.next();
    run().push(2, 3, 4, 5).end();
    expect(await fast).toEqual({ chunks: [1, 2, 3, 4, 5] });
    expect(await drain(atTheBound)).toEqual({ chunks: [2, 3, 4, 5] });
    const { error } = await drain(behind);
    expect(error).toBeInstanceOf(SlowReaderError);
    expect(error).toMatchObject({
      key: 'k',
      limit: 'maxBuffer',
      message: expect.stringContaining('maxBuffer (3)'),
    });
    await expect(behind.next()).rejects.toBe(error);
  });

  it('delivers chunks that are larger than the bound to readers that keep up', async () => {
    const streams = streamCollapser({ maxBuffer: 1 });
    const { load, run } = feed();
    const readers = times(3, () => drain(streams.execute(load, 'k')));
    run().push('one', 'two', 'three').end();
    expect(await Promise.all(readers)).toEqual(times(3, () => ({ chunks: ['one', 'two', 'three'] })));
  });

  it.each([
    ['a string', ['x'.repeat(2000)]],
    ['bytes', [new Uint8Array(2000)]],
    ['a Blob', [new Blob([new Uint8Array(2000)])]],
    ['text inside an object', [{ choices: [{ text: 'x'.repeat(2000) }] }]],
    ['many empty chunks', times(100, () => '')],
  ])('by default weighs %s', async (_, chunks) => {
    const streams = streamCollapser({ maxBuffer: 1000 });
    const { load, runs, run } = feed<unknown>();
    drain(streams.execute(load, 'k'));
    run().push(...chunks);
    await settle();
    await streams.execute(load, 'k').return();
    expect(runs).toHaveLength(2);
    run().end();
  });

  it('fails the flight, and closes upstream, if sizeOf gives no size', async () => {
    const { load, run } = feed();
    const stream = streamCollapser({ sizeOf: () => Number.NaN }).execute(load, 'k');
    run().push('a');
    await expect(stream.next()).rejects.toThrow(/"sizeOf" must return a finite number, 0 or more, got NaN/);
    expect(run().closed).toBe(true);
  });
});

describe('startTimeout', () => {
  function setUp() {
    vi.useFakeTimers();
    const streams = streamCollapser({ startTimeout: 100 });
    const source = feed();
    return { ...source, execute: () => streams.execute(source.load, 'k') };
  }

  it('closes upstream when its only reader never starts', async () => {
    const { execute, run } = setUp();
    const idle = execute();
    await vi.advanceTimersByTimeAsync(99);
    expect(run().closed).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect([run().closed, run().signal.aborted]).toEqual([true, true]);
    await expect(idle.next()).rejects.toMatchObject({ name: 'SlowReaderError', limit: 'startTimeout' });
  });

  it('counts from when the last reader that had started leaves', async () => {
    const { execute, run } = setUp();
    execute();
    const active = execute();
    active.next();
    await vi.advanceTimersByTimeAsync(1000);
    await active.return();
    await vi.advanceTimersByTimeAsync(99);
    expect(run().closed).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect(run().closed).toBe(true);
  });

  it('gives a newcomer its full time, but a trickle of them cannot keep upstream open', async () => {
    const { execute, run } = setUp();
    const closed = [];
    for (let count = 0; count < 4; count++) {
      execute();
      await vi.advanceTimersByTimeAsync(60);
      closed.push(run().closed);
    }
    expect(closed).toEqual([false, false, false, true]);
  });

  it('leaves no timer, and the chunks readable, once upstream has ended', async () => {
    const { execute, run } = setUp();
    const idle = execute();
    await settle();
    expect(vi.getTimerCount()).toBe(1);
    run().push('a').end();
    await drain(execute());
    expect(vi.getTimerCount()).toBe(0);
    expect(await drain(idle)).toEqual({ chunks: ['a'] });
  });
});
