import { describe, expect, it, vi } from 'vitest';
import { createSerializer, RemoteError } from '../../../../src/index.ts';
import { drain, settle, times } from '../../test/feed.ts';
import { fleet, pass, streamError, useFakeTime } from '../../test/fleet.ts';
import { memoryLog, streamCollapser } from '../index.ts';

useFakeTime();

describe('across processes', () => {
  it('gives every reader every chunk, from the start and as it arrives', async () => {
    const { a, b, c, source, send, finish } = fleet();
    const readers = [await a.read(), await b.read()];
    await send('one');
    expect(readers.map(({ chunks }) => chunks)).toEqual([['one'], ['one']]);
    readers.push(await a.read(), await b.read(), await c.read());
    await finish('two');
    for (const { result } of readers) expect(await result).toEqual({ chunks: ['one', 'two'] });
    expect(source.runs).toHaveLength(1);
    expect([a, b, c].map(({ line }) => line.watching)).toEqual([0, 0, 0]);
  });

  it('asks the log once for a burst of readers in one process', async () => {
    const { a, source, finish } = fleet();
    const burst = () => times(50, () => drain(a.policy.execute(source.load, 'k')));
    const readers = burst();
    await settle();
    readers.push(...burst());
    await settle();
    expect(a.line.asked).toEqual(['claim', 'find']);
    await finish('x');
    expect(await Promise.all(readers)).toEqual(times(100, () => ({ chunks: ['x'] })));
  });

  it('reads on for another process while its own reader pauses', async () => {
    const { a, b, source, finish } = fleet();
    await Promise.all([a.policy.execute(source.load, 'k').next(), settle().then(() => source.run().push(1))]);
    const { result } = await b.read();
    await finish(2, 3);
    expect(await result).toEqual({ chunks: [1, 2, 3] });
  });

  it('passes a failure on after its chunks, without its other fields', async () => {
    const { a, b, source, send } = fleet();
    const [local, remote] = [await a.read(), await b.read()];
    const thrown = Object.assign(new Error('Overloaded'), { status: 529, headers: { key: 'secret' } });
    await send('x');
    source.run().fail(thrown);
    expect((await local.result).error).toBe(thrown);
    const { chunks, error } = await remote.result;
    expect(chunks).toEqual(['x']);
    expect(error).toBeInstanceOf(RemoteError);
    expect(error).toMatchObject({ message: 'Overloaded', status: 529 });
    expect(error).not.toHaveProperty('headers');
  });

  it("passes the producer's timeout on", async () => {
    const { b, join, send } = fleet();
    await join({ timeout: 500 }).read();
    const { result } = await b.read();
    await send('x');
    await pass(500);
    expect(await result).toMatchObject({ chunks: ['x'], error: { name: 'FlightTimeoutError' } });
  });

  it('leaves no timer once all that the log held has expired', async () => {
    const { a, b, c, send, finish } = fleet({ ttl: 1000 });
    for (const end of [finish, () => c.policy.cancel('k')]) {
      const context = { operationKey: 'k', tags: ['t'], refresh: true };
      const readers = [await a.read(context), await b.read(), await c.resume()];
      await send(1);
      await end();
      await Promise.all(readers.map(({ result }) => result));
    }
    await pass(10);
    expect(vi.getTimerCount(), "the log's sweep").toBe(1);
    await pass(90_000);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('keeps namespaces apart', async () => {
    const { join, source } = fleet();
    await join({ namespace: 'a' }).read('b:k');
    await join({ namespace: 'a:b' }).read('k');
    await join().read('a:b:k');
    expect(source.runs).toHaveLength(3);
  });

  it('lets nobody join after joinWindow, in any process', async () => {
    const { a, b, source } = fleet({ joinWindow: 100 });
    await a.read();
    await pass(60);
    await b.read();
    await pass(3400);
    await b.read();
    expect(source.runs).toHaveLength(2);
  });

  it('carries classes with a serializer', async () => {
    class Token {
      text = 'x';
    }
    const { a, b, finish } = fleet({ serializer: createSerializer({ classes: { Token } }) });
    await a.read();
    const { result } = await b.read();
    await finish(new Token());
    expect((await result).chunks).toStrictEqual([new Token()]);
  });
});

describe('ttl', () => {
  it('replays a stream as it was sent, until it expires', async () => {
    const { a, b, source, finish } = fleet({ ttl: 1000 });
    const chunks = [
      '',
      { usage: 3n, at: new Date(5) },
      new Uint8Array([0, 255, 7]).subarray(1),
      undefined,
      '\ud83c',
    ];
    await a.read();
    await finish(...chunks);
    await pass(999);
    for (const one of [a, b]) expect(await (await one.read()).result).toEqual({ chunks });
    await pass(1);
    await b.read();
    expect(source.runs).toHaveLength(2);
  });

  it('replays an empty stream', async () => {
    const { a, b, source, finish } = fleet({ ttl: 1000 });
    await a.read();
    await finish();
    expect(await (await b.read()).result).toEqual({ chunks: [] });
    expect(source.runs).toHaveLength(1);
  });

  it.for([
    ['ended without a ttl', { ttl: 0 }, ({ finish }) => finish()],
    ['failed', {}, ({ source }) => source.run().fail(new Error('no'))],
    ['was cancelled', {}, ({ c }) => c.policy.cancel('k')],
    ['was left', { linger: 0 }, (_, { stream }) => stream.return()],
    ['timed out', { timeout: 5 }, () => pass(5)],
    ['was invalidated', {}, ({ c, finish }) => c.policy.invalidate('k').then(() => finish())],
    ['lost a tag', {}, ({ c, finish }) => c.policy.invalidateTag('t').then(() => finish())],
    ['storeWhen turns down', { storeWhen: (all) => !all.includes('error') }, ({ finish }) => finish('error')],
    ['makes storeWhen throw', { storeWhen: (all) => all[9].ok }, ({ finish }) => finish()],
    ['has an async storeWhen', { storeWhen: async () => false }, ({ finish }) => finish()],
    ['is past maxBytes', { maxBytes: 100 }, ({ finish }) => finish('x'.repeat(100))],
  ])('never replays one that %s', async ([_what, options, act]) => {
    const world = fleet({ ttl: 60_000, ...options });
    const context = { operationKey: 'k', tags: ['t'] };
    const first = await world.a.read(context);
    await world.send('old');
    await act(world, first);
    await first.result;
    await pass(2);
    expect((await (await world.b.resume()).result).error).toEqual(streamError('not-found'));
    const { result } = await world.b.read(context);
    await world.finish('new');
    expect(await result).toEqual({ chunks: ['new'] });
  });

  it('starts afresh for a reader that calls again the moment it has failed', async () => {
    const { a, source, finish } = fleet();
    const again = drain(a.policy.execute(source.load, 'k')).then(() => a.read());
    await settle();
    a.line.state = 'silent';
    source.run().fail(new Error('no'));
    await settle();
    await a.restore();
    const { result } = await again;
    await finish('x');
    expect(await result).toEqual({ chunks: ['x'] });
  });

  it('keeps a refresh in place of the older stream, which still feeds its readers', async () => {
    const { a, b, c, source, finish } = fleet({ ttl: 1000 });
    const older = await a.read();
    await b.read({ operationKey: 'k', refresh: true });
    await finish('new');
    source.run(0).push('old').end();
    expect(await older.result).toEqual({ chunks: ['old'] });
    expect(await (await c.read()).result).toEqual({ chunks: ['new'] });
  });

  it("drops the oldest finished streams past a memoryLog's maxBytes", async () => {
    const { a, source, finish } = fleet({ ttl: 1000 }, memoryLog({ maxBytes: 25_000 }));
    for (const key of ['1', '2', '3']) {
      await a.read(key);
      await finish('x'.repeat(10_000));
    }
    for (const key of ['3', '2']) await a.read(key);
    expect(source.runs).toHaveLength(3);
    await a.read('1');
    expect(source.runs).toHaveLength(4);
  });
});

describe.for([
  ['a key', (policy) => policy.invalidate('k')],
  ['a list of keys', (policy) => policy.invalidate(['other', { operationKey: 'k' }])],
  ['a tag', (policy) => policy.invalidateTag('t')],
  ['a list of tags', (policy) => policy.invalidateTag([...times(1500, String), 't'])],
  ['forget', (policy) => settle(policy.forget('k'))],
])('invalidation by %s', ([_what, invalidate]) => {
  const context = { operationKey: 'k', tags: ['t'] };

  it('reaches newcomers in every process, while earlier readers keep their stream', async () => {
    const { a, b, c, source, send, finish } = fleet({ ttl: 1000 });
    const earlier = [await a.read(context), await b.read(context)];
    await send('old');
    await invalidate(c.policy);
    const later = [await a.read(context), await b.read(), await c.read(context)];
    await finish('new');
    source.run(0).end();
    for (const { result } of earlier) expect(await result).toEqual({ chunks: ['old'] });
    for (const { result } of later) expect(await result).toEqual({ chunks: ['new'] });
    expect(a.policy.stats()).toMatchObject({ calls: 2, loads: 2, inFlight: 0 });
  });

  it('drops a kept stream', async () => {
    const { a, b, source, finish } = fleet({ ttl: 1000 });
    await a.read(context);
    await finish('old');
    await invalidate(b.policy);
    expect((await a.read()).chunks).toEqual([]);
    expect(source.runs).toHaveLength(2);
  });
});

it('does not keep an outdated run going for a caller who passed it by', async () => {
  const { a, b, source } = fleet({ linger: 0 });
  const { stream } = await a.read({ operationKey: 'k', tags: ['t'] });
  await b.policy.invalidateTag('t');
  await b.read();
  await stream.return();
  await pass(5);
  expect(source.runs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

describe('tags that only a follower has', () => {
  it("count in that follower's process", async () => {
    const { a, b, source } = fleet();
    await a.read();
    await a.read({ operationKey: 'k', tags: ['t'] });
    await a.policy.invalidateTag('t');
    await b.read();
    expect(source.runs).toHaveLength(2);
  });

  it('are reported once', async () => {
    const { a, b } = fleet();
    for (const operationKey of ['1', '2']) {
      await a.read(operationKey);
      await b.read({ operationKey, tags: ['t'] });
    }
    expect(b.troubles).toEqual(['not-storable']);
  });
});

describe('options', () => {
  it.for([
    [{ ttl: 5 }, '"ttl" needs a "log"'],
    [{ storeWhen: () => true }, '"storeWhen" needs a "log"'],
    [{ log: {} }, '"log" must be a StreamLog'],
    [{ log: memoryLog(), leaseTtl: 1 }, 'at least 10 ms'],
    [{ log: memoryLog(), linger: -1 }, '"linger" must be'],
    [{ retry: 3 }, '"retry" must be a cockatiel policy'],
  ])('refuses %o', ([options, message]) => {
    expect(() => streamCollapser(options)).toThrow(message);
  });

  it('invalidates nothing of a list that has a bad member', async () => {
    const { a, source } = fleet();
    await a.read({ operationKey: 'k', tags: ['t'] });
    await expect(a.policy.invalidate(['k', ''])).rejects.toThrow('needs a context that has a key');
    await expect(a.policy.invalidateTag(['t', 7])).rejects.toThrow('A tag must be');
    await a.read();
    expect(source.runs).toHaveLength(1);
  });
});
