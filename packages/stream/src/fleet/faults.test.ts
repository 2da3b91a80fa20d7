import { describe, expect, it, vi } from 'vitest';
import { InvalidationError } from '../../../../src/index.ts';
import { settle } from '../../test/feed.ts';
import { fleet, pass, streamError, useFakeTime } from '../../test/fleet.ts';

useFakeTime();

const leaseTtl = 3000;

describe('a producer that falls silent', () => {
  it('is replaced once for all before the first chunk', async () => {
    const { a, b, c, source, finish } = fleet({ leaseTtl });
    await a.read();
    const readers = [await b.read(), await c.read()];
    a.line.state = 'silent';
    await pass(leaseTtl + 1);
    await finish('second');
    for (const { result } of readers) expect(await result).toEqual({ chunks: ['second'] });
    expect(source.runs).toHaveLength(2);
  });

  it('fails its readers within the lease after the first chunk, and cannot write when it is back', async () => {
    const { a, b, c, source, send, finish } = fleet({ leaseTtl, ttl: 60_000 });
    const [local, remote] = [await a.read(), await b.read()];
    await send(1);
    a.line.state = 'silent';
    await send(2);
    await pass(leaseTtl + 1);
    expect(await remote.result).toEqual({ chunks: [1], error: streamError('interrupted') });
    await a.restore();
    await finish(3);
    expect(await local.result).toEqual({ chunks: [1, 2, 3] });
    expect((await c.read()).chunks).toEqual([]);
    expect(source.runs).toHaveLength(2);
  });

  it('is not mistaken for one whose upstream is merely quiet', async () => {
    const { a, b, send, finish } = fleet({ leaseTtl, ttl: 1000 });
    const context = { operationKey: 'k', tags: ['t'] };
    await a.read(context);
    const { result } = await b.read(context);
    await send(1);
    await pass(200_000);
    await finish(2);
    expect(await result).toEqual({ chunks: [1, 2] });
    expect((await b.read(context)).chunks).toEqual([1, 2]);
  });
});

describe('an upstream that hangs before its first chunk', () => {
  const timeOut = async (member) => {
    const controller = new AbortController();
    await member.read({ operationKey: 'k', signal: controller.signal });
    controller.abort(new DOMException('Too slow', 'TimeoutError'));
    await settle();
  };

  it("is rescued inside the producer's run", async () => {
    const { a, b, source, finish } = fleet();
    const readers = [await a.read(), await b.read()];
    await timeOut(a);
    readers.push(await a.read());
    await finish('rescued');
    for (const { result } of readers) expect(await result).toEqual({ chunks: ['rescued'] });
    expect(source.runs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });

  it('is replaced by a process whose caller timed out on it', async () => {
    const { a, b, c, source, finish } = fleet();
    await a.read();
    await timeOut(b);
    const readers = [await b.read(), await c.read()];
    await finish('rescued');
    for (const { result } of readers) expect(await result).toEqual({ chunks: ['rescued'] });
    expect(source.runs).toHaveLength(2);
  });

  it("never puts a follower's rescue in a run that was opened after an invalidation", async () => {
    const { a, b, c, source, finish } = fleet({ leaseTtl, ttl: 60_000 });
    await a.read();
    await b.read();
    await timeOut(b);
    await b.read();
    await c.policy.invalidate('k');
    a.line.state = 'silent';
    await pass(leaseTtl + 1);
    const later = [await b.read(), await c.read()];
    source.run(1).push('old').end();
    await finish('new');
    for (const { result } of later) expect(await result).toEqual({ chunks: ['new'] });
  });

  it("gives a follower's rescue no position in the run that it beat", async () => {
    const { a, b, c, source, send } = fleet();
    await a.read();
    const patient = await b.read();
    await timeOut(b);
    await b.read();
    await send('rescued');
    source.run(0).push('slow', 'text');
    await settle();
    expect(patient.chunks).toEqual(['rescued']);
    expect((await (await c.resume(patient.stream.position)).result).error).toEqual(streamError('not-found'));
  });
});

describe.for(['down', 'silent'])('a log that is %s', (state) => {
  it('leaves readers collapsing in their process', async () => {
    const { a, source, send, finish } = fleet();
    a.line.state = state;
    const readers = [await a.read()];
    await pass(1000);
    await send(1);
    readers.push(await a.read());
    await pass(1000);
    await finish(2);
    for (const { result } of readers) expect(await result).toEqual({ chunks: [1, 2] });
    expect(source.runs).toHaveLength(1);
    expect(a.troubles).toContain('store');
  });

  it("holds back none of the producer's own chunks", async () => {
    const { a, send, finish } = fleet();
    const { chunks, result } = await a.read();
    a.line.state = state;
    await send(1, 2);
    expect(chunks).toEqual([1, 2]);
    await finish();
    await pass(1000);
    expect(await result).toEqual({ chunks: [1, 2] });
  });

  it.for(['a', 'b'])('for a moment, for %s, loses and repeats nothing', async (name) => {
    const world = fleet();
    await world.a.read();
    const { result } = await world.b.read();
    await world.send(1);
    world[name].line.state = state;
    await world.send(2, 3);
    await pass(2500);
    await world.finish(4);
    await world[name].restore();
    await pass(1100);
    expect(await result).toEqual({ chunks: [1, 2, 3, 4] });
  });

  it('fails a follower within the lease, or lets it load if it has had no chunk', async () => {
    const { a, b, send, finish } = fleet({ leaseTtl });
    await a.read('begun');
    const begun = await b.read('begun');
    await send(1);
    await a.read();
    const waiting = await b.read();
    b.line.state = state;
    const ended = vi.fn();
    begun.result.then(ended);
    await pass(leaseTtl + 10);
    expect(ended).toHaveBeenCalledWith({ chunks: [1], error: streamError('interrupted') });
    await finish('own');
    expect(await waiting.result).toEqual({ chunks: ['own'] });
  });

  it('makes invalidate, cancel and resume fail', async () => {
    const { a } = fleet();
    const local = await a.read();
    a.line.state = state;
    const outcomes = Promise.allSettled([
      a.policy.invalidate('k'),
      a.policy.invalidateTag('t'),
      a.policy.cancel('k'),
    ]);
    const { result } = await a.resume();
    await pass(1000);
    const [key, tag, cancel] = (await outcomes).map(({ reason }) => reason);
    expect([key, tag]).toEqual([expect.any(InvalidationError), expect.any(InvalidationError)]);
    expect(cancel.message).toContain('Could not cancel');
    expect((await local.result).error).toEqual(streamError('cancelled'));
    expect((await result).error).toEqual(streamError('interrupted'));
  });
});

it('gives back a run whose claim was answered too late', async () => {
  const { a, b, source } = fleet();
  a.line.state = 'silent';
  await a.read();
  await pass(1000);
  await a.restore();
  await b.read();
  expect(source.runs).toHaveLength(2);
});

describe('a stream that cannot go into the log', () => {
  it('is cut off for other processes past maxBytes, and goes on in its own', async () => {
    const { a, b, send, finish } = fleet({ maxBytes: 100 });
    const [local, remote] = [await a.read(), await b.read()];
    await send('short');
    await send('x'.repeat(100));
    expect(await remote.result).toEqual({ chunks: ['short'], error: streamError('interrupted') });
    const late = await a.read();
    await finish();
    for (const { result } of [local, late])
      expect(await result).toEqual({ chunks: ['short', 'x'.repeat(100)] });
    expect([a.troubles, a.policy.stats().refused]).toEqual([['not-shareable'], 1]);
  });

  it('is opened by each process if its first chunk cannot be serialized', async () => {
    const { a, b, source, send, finish } = fleet();
    await a.read();
    const { result } = await b.read();
    await send(() => {});
    await finish('own');
    expect(await result).toEqual({ chunks: ['own'] });
    expect([source.runs.length, a.troubles]).toEqual([2, ['not-shareable']]);
  });

  it('is replaced if what was kept cannot be read', async () => {
    const { a, join, finish } = fleet({ ttl: 1000 });
    await a.read();
    await finish('old');
    const other = join({ serializer: { serialize: String, deserialize: (text) => BigInt(text) } });
    const { result } = await other.read();
    await finish(7n);
    expect([await result, other.troubles]).toEqual([{ chunks: [7n] }, ['corrupt-entry']]);
  });
});
