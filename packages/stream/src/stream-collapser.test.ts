import { afterEach, describe, expect, it, vi } from 'vitest';
import { FlightTimeoutError, SelfWaitError } from '../../../src/index.ts';
import { drain, feed, settle, times } from '../test/feed.ts';
import { streamCollapser } from './index.ts';

afterEach(() => vi.useRealTimers());

describe('sharing', () => {
  it('gives every reader each chunk as it arrives, and a late one a replay first', async () => {
    const streams = streamCollapser();
    const { load, runs, run } = feed();
    const early = drain(streams.execute(load, 'k'));
    run().push('a', 'b');
    await settle();
    expect(early.chunks).toEqual(['a', 'b']);
    const late = drain(streams.execute(load, 'k'));
    await settle();
    expect(late.chunks).toEqual(['a', 'b']);
    run().push('c').end();
    expect(await Promise.all([early, late])).toEqual(times(2, () => ({ chunks: ['a', 'b', 'c'] })));
    expect(runs).toHaveLength(1);
    expect(run().signal.aborted).toBe(false);
  });

  it('is not a cache: the flight is gone before a reader sees the end', async () => {
    const streams = streamCollapser();
    const { load, runs, run } = feed();
    const again = drain(streams.execute(load, 'k')).then(() => streams.execute(load, 'k').return());
    run().end();
    await again;
    expect(runs).toHaveLength(2);
  });

  it('gives the upstream error after the chunks before it, and on every later read', async () => {
    const streams = streamCollapser();
    const { load, run } = feed();
    const error = new Error('cut');
    const prompt = drain(streams.execute(load, 'k'));
    const idle = streams.execute(load, 'k');
    run().push('a', 'b').fail(error);
    expect(await prompt).toEqual({ chunks: ['a', 'b'], error });
    expect(await drain(idle)).toEqual({ chunks: ['a', 'b'], error });
    await expect(idle.next()).rejects.toBe(error);
  });

  it('answers overlapping next() calls in order', async () => {
    const { load, run } = feed<string | undefined>();
    const stream = streamCollapser().execute(load, 'k');
    const reads = times(4, () => stream.next());
    run().push('a', undefined, 'c').end();
    expect(await Promise.all(reads)).toEqual([
      ...['a', undefined, 'c'].map((value) => ({ done: false, value })),
      { done: true, value: undefined },
    ]);
  });

  it('gives each reader its own copy with clone, and fails only the reader whose copy fails', async () => {
    const error = new Error('no copy');
    const clone = vi.fn(structuredClone).mockImplementationOnce(() => {
      throw error;
    });
    const streams = streamCollapser({ clone });
    const { load, run } = feed<object>();
    const readers = times(3, () => drain(streams.execute(load, 'k')));
    const chunk = { n: 1 };
    run().push(chunk).end();
    const [first, second, third] = await Promise.all(readers);
    expect([first, second, third]).toEqual([{ chunks: [], error }, { chunks: [chunk] }, { chunks: [chunk] }]);
    expect(new Set([chunk, second?.chunks[0], third?.chunks[0]]).size).toBe(3);
  });
});

describe('keys', () => {
  it('shares by keyStrategy, and hands the context to the function', async () => {
    const streams = streamCollapser({ keyStrategy: ({ topic }) => topic as string });
    const load = async function* ({ user }: { user: number }) {
      yield user;
    };
    const readers = ['a', 'a', 'b'].map((topic, user) => drain(streams.execute(load, { topic, user })));
    expect((await Promise.all(readers)).flatMap(({ chunks }) => chunks)).toEqual([0, 0, 2]);
  });

  it('passes a call without a key through, uncounted and still cancellable', async () => {
    const streams = streamCollapser();
    const { load, runs, run } = feed();
    const caller = new AbortController();
    const readers = [undefined, '', caller.signal].map((context) => drain(streams.execute(load, context)));
    caller.abort('enough');
    run(0).push('a').end();
    run(1).push('b').end();
    expect(await Promise.all(readers)).toEqual([
      { chunks: ['a'] },
      { chunks: ['b'] },
      { chunks: [], error: 'enough' },
    ]);
    expect(runs.map(({ signal }) => signal.reason)).toEqual([undefined, undefined, 'enough']);
    expect(streams.stats().calls).toBe(0);
  });

  it.each(['forget', 'invalidate', 'invalidateTag', 'refresh', 'joinWindow'] as const)(
    'ends joining, but not the flight, with %s',
    async (way) => {
      vi.useFakeTimers();
      const streams = streamCollapser({ joinWindow: 100 });
      const { load, runs, run } = feed();
      const old = [streams.execute(load, 'k'), streams.execute(load, { operationKey: 'k', tags: ['k'] })].map(
        drain,
      );
      if (way === 'joinWindow') vi.advanceTimersByTime(100);
      else if (way !== 'refresh') await streams[way]('k');
      const fresh = [drain(streams.execute(load, { operationKey: 'k', refresh: way === 'refresh' }))];
      run(0).push('old').end();
      await Promise.all(old);
      fresh.push(drain(streams.execute(load, 'k')));
      run(1).push('new').end();
      const results = await Promise.all([...old, ...fresh]);
      expect(results.flatMap(({ chunks }) => chunks)).toEqual(['old', 'old', 'new', 'new']);
      expect(runs).toHaveLength(2);
    },
  );
});

describe('timeout', () => {
  it('fails every reader after the chunks so far, closes upstream and frees the key', async () => {
    vi.useFakeTimers();
    const streams = streamCollapser({ timeout: 50 });
    const { load, run } = feed();
    const readers = times(2, () => drain(streams.execute(load, 'k')));
    run().push('a');
    await vi.advanceTimersByTimeAsync(50);
    expect(await Promise.all(readers)).toEqual(
      times(2, () => ({ chunks: ['a'], error: expect.any(FlightTimeoutError) })),
    );
    expect([run().closed, run().signal.aborted, streams.stats().inFlight]).toEqual([true, true, 0]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('events and stats', () => {
  it('reports loads, joins and endings, whatever a listener throws', async () => {
    const streams = streamCollapser();
    const heard: unknown[] = [];
    streams.onLoad(({ key }) => heard.push(`load ${key}`));
    streams.onJoin(() => {
      throw new Error('listener');
    });
    streams.onError(({ kind }) => heard.push(kind));
    streams.onSettle(({ ending, callers }) => heard.push(`${ending} ${callers}`));
    const { load, run } = feed();
    const readers = times(2, () => drain(streams.execute(load, 'k')));
    expect(streams.stats()).toMatchObject({ calls: 2, loads: 1, joined: 1, inFlight: 1 });
    run().end();
    await Promise.all(readers);
    await streams.execute(load, 'j').return();
    expect(heard).toEqual(['load k', 'listener', 'success 2', 'load j', 'abandoned 0']);
    expect(streams.stats().inFlight).toBe(0);
  });
});

describe('bad input', () => {
  it.each([
    [{ maxBuffer: 0 }, /"maxBuffer" must be a whole number/],
    [{ startTimeout: Infinity }, /"startTimeout" must be/],
    [{ sizeOf: 1 }, /"sizeOf" must be a function/],
    [{ lockProvider: {} }, /unknown option "lockProvider"/],
  ])('refuses the options %o', (options, message) => {
    expect(() => streamCollapser(options as never)).toThrow(message);
  });

  it.each([
    ['nope', 'k', /needs a function first/],
    [feed().load, { operationKey: 7 }, /key must be a string/],
    [() => new Response(''), 'k', /AsyncIterable or a ReadableStream, got an instance of Response/],
    [() => undefined, 'k', /AsyncIterable or a ReadableStream, got undefined/],
    [() => JSON.parse('{'), 'k', /JSON/],
  ])('fails on reading, not on execute (%#)', async (load, context, message) => {
    const stream = streamCollapser().execute(load as never, context as never);
    await settle();
    await expect(stream.next()).rejects.toThrow(message);
  });

  it('refuses to invalidate without a key', async () => {
    await expect(streamCollapser().invalidate({})).rejects.toThrow(/needs a context that has a key/);
  });

  it('fails a generator that reads its own key, and does not hang', async () => {
    const streams = streamCollapser();
    async function* load(): AsyncGenerator<string> {
      yield 'a';
      yield* streams.execute(load, 'k');
    }
    expect(await drain(streams.execute(load, 'k'))).toEqual({
      chunks: ['a'],
      error: expect.any(SelfWaitError),
    });
  });
});
