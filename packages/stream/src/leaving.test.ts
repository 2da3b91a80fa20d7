import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { drain, feed, gate, settle, times } from '../test/feed.ts';
import { streamCollapser } from './index.ts';

describe('leaving', () => {
  it('fails the caller that aborts at once, leader or not, and nobody else', async () => {
    const streams = streamCollapser();
    const { load, run } = feed();
    const leader = new AbortController();
    const first = drain(streams.execute(load, { operationKey: 'k', signal: leader.signal }));
    const second = drain(streams.execute(load, 'k'));
    run().push('a');
    await settle();
    leader.abort('gone');
    expect(await first).toEqual({ chunks: ['a'], error: 'gone' });
    run().push('b').end();
    expect(await second).toEqual({ chunks: ['a', 'b'] });
  });

  it('does not start for a signal that has already aborted', async () => {
    const { load, runs } = feed();
    const stream = streamCollapser().execute(load, { operationKey: 'k', signal: AbortSignal.abort('late') });
    await expect(stream.next()).rejects.toBe('late');
    expect(runs).toEqual([]);
  });

  it('honours an abort after upstream has ended, with no listener left on the signal', async () => {
    const streams = streamCollapser();
    const { load, run } = feed();
    const caller = new AbortController();
    const idle = streams.execute(load, { operationKey: 'k', signal: caller.signal });
    run().push('a').end();
    await drain(streams.execute(load, 'k'));
    expect(getEventListeners(caller.signal, 'abort')).toEqual([]);
    caller.abort('gone');
    await expect(idle.next()).rejects.toBe('gone');
  });

  it('closes upstream and frees the key when the last reader leaves', async () => {
    const streams = streamCollapser();
    const { load, runs, run } = feed();
    const [first, second] = times(2, () => streams.execute(load, 'k'));
    const pending = second?.next();
    await settle();
    await first?.return();
    expect([run().closed, run().signal.aborted]).toEqual([false, false]);
    await second?.return();
    expect([run().closed, run().signal.aborted]).toEqual([true, true]);
    expect(await pending).toEqual({ done: true, value: undefined });
    await streams.execute(load, 'k').return();
    expect(runs).toHaveLength(2);
  });

  it('leaves with the error that is thrown into a generator that delegates to it', async () => {
    const { load, run } = feed();
    async function* relay() {
      yield* streamCollapser().execute(load, 'k');
    }
    const relayed = relay();
    const first = relayed.next();
    run().push('a');
    await first;
    await expect(relayed.throw('client gone')).rejects.toBe('client gone');
    expect([run().closed, run().signal.reason]).toEqual([true, 'client gone']);
  });

  it("with whenAbandoned: 'finish', reads on by itself and can be joined", async () => {
    const streams = streamCollapser({ whenAbandoned: 'finish' });
    const { load, run } = feed();
    const leader = streams.execute(load, 'k');
    run().push('a', 'b', 'c');
    await settle();
    await leader.return();
    await settle();
    expect(run().pulls).toBe(4);
    const late = drain(streams.execute(load, 'k'));
    run().end();
    expect(await late).toEqual({ chunks: ['a', 'b', 'c'] });
  });
});

describe('closing each kind of source', () => {
  it('cancels a silent ReadableStream with the last reason', async () => {
    const cancel = vi.fn();
    const caller = new AbortController();
    const reader = drain(streamCollapser().execute(() => new ReadableStream({ cancel }), caller.signal));
    await settle();
    caller.abort('gone');
    await reader;
    expect(cancel.mock.calls).toEqual([['gone']]);
  });

  it('cancels a stream that opens after everyone has left', async () => {
    const cancel = vi.fn();
    const { open, opened } = gate();
    const load = () => opened.then(() => new ReadableStream({ cancel }));
    await streamCollapser().execute(load, 'k').return();
    open();
    await settle();
    expect(cancel).toHaveBeenCalledOnce();
  });

  it('destroys a silent Node stream', async () => {
    const source = new PassThrough();
    const stream = streamCollapser().execute(() => source, 'k');
    await settle();
    await stream.return();
    expect(source.destroyed).toBe(true);
  });

  it('keeps the error of a Node stream that fails before anyone reads', async () => {
    const source = new PassThrough();
    const stream = streamCollapser().execute(() => source, 'k');
    await settle();
    source.destroy(new Error('early'));
    await settle();
    await expect(stream.next()).rejects.toThrow('early');
  });

  it('survives a Node stream that opens, and fails, after everyone has left', async () => {
    const { open, opened } = gate();
    let source: PassThrough | undefined;
    const load = async ({ signal }: { signal: AbortSignal }) => {
      await opened;
      source = new PassThrough({ signal });
      return source;
    };
    await streamCollapser().execute(load, 'k').return();
    open();
    await settle();
    expect([source?.errored?.name, source?.listenerCount('error')]).toEqual(['AbortError', 1]);
  });

  it('hears a Node stream that fails in the tick of the call', async () => {
    const load = () => new PassThrough().destroy(new Error('at once'));
    // From a callback, where the error event comes before any promise settles.
    const result = await new Promise((resolve) => {
      setImmediate(() => resolve(drain(streamCollapser().execute(load, 'k'))));
    });
    expect(result).toEqual({ chunks: [], error: new Error('at once') });
  });

  it('reports cleanup that fails to onError', async () => {
    const streams = streamCollapser();
    const heard = vi.fn();
    streams.onError(heard);
    const error = new Error('cleanup');
    const cleanUp = () => Promise.reject(error);
    async function* generator() {
      try {
        yield 'a';
      } finally {
        await cleanUp();
      }
    }
    const readers = [
      streams.execute(generator, 'g'),
      streams.execute(() => new ReadableStream({ cancel: cleanUp }), 'w'),
    ];
    await settle();
    for (const reader of readers) await reader.return();
    await settle();
    expect(heard.mock.calls.flat()).toEqual(['g', 'w'].map((key) => ({ kind: 'load', key, error })));
  });
});
