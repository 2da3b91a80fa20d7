import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@onefold/test-servers/eventually';
import { startProxy } from '@onefold/test-servers/proxy';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { times } from '../../stream/test/feed.ts';
import { sdks } from '../../stream/test/llm-clients.ts';
import { vercel } from '../../stream/test/vercel-client.ts';
import { startLogFleet } from '../test/log-fleet.ts';
import { assertNothingLeft, linesOf, ownRedis, useServers } from '../test/servers.ts';

const nodesFor = useServers();
const STANDALONE = { name: 'standalone', library: 'redis', cluster: false };
const CLUSTER = { name: 'Cluster', library: 'ioredis', cluster: true };
const ttl = 60_000;
const leaseTtl = 1500;
const interrupted = expect.objectContaining({ name: 'StreamError', reason: 'interrupted' });

describe.for([STANDALONE, CLUSTER])('real processes on $name Redis', { timeout: 90_000 }, (kind) => {
  afterAll(() => assertNothingLeft(nodesFor(kind)));

  async function start(options = {}, setup = {}, size = 2) {
    const nodes = nodesFor(kind);
    const fleet = await startLogFleet(
      kind,
      times(size, () => nodes[0].port),
      { options: { ttl, ...options }, ...setup },
    );
    const subscribers = async () => {
      const channel = `${fleet.prefix}{v1::k}:runs`;
      const lines = await linesOf(nodes, 'PUBSUB', 'NUMSUB', channel);
      return lines.filter((line) => line !== channel).reduce((sum, line) => sum + Number(line), 0);
    };
    return {
      ...fleet,
      nodes,
      listening: (count) => eventually(async () => expect(await subscribers()).toBe(count)),
    };
  }

  /** The first member produces `key`, and both have read one chunk. */
  async function midStream({ members: [a, b], upstream, requests }, context: unknown = 'k') {
    const opening = upstream(requests.length);
    const local = a.read(context);
    const source = await opening;
    const remote = b.read(context);
    source.send('one');
    await Promise.all([local.has('one'), remote.has('one')]);
    return { a, b, local, remote, source };
  }

  async function expectNewRun({ upstream, requests }, member, context: unknown = 'k') {
    const opening = upstream(requests.length);
    const reader = member.read(context);
    (await opening).finish('new');
    expect(await reader.result).toEqual({ chunks: ['new'] });
  }

  test('200 readers in 4 processes make one request with each SDK, and a later one none', async () => {
    const { members, upstream, requests } = await start({}, { withSdks: true }, 4);
    const tokens = times(20, (index) => `word${index} `);
    for (const [index, sdk] of [...sdks, vercel].entries()) {
      const readers = [members[0].give('sdk', sdk.name)];
      const { response } = await upstream(index);
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(sdk.opening);
      for (const token of tokens) {
        const arriving = Math.min(10, 200 - readers.length);
        readers.push(...times(arriving, (count) => members[count % 4].give('sdk', sdk.name)));
        response.write(sdk.token(token));
        await sleep(100);
      }
      await eventually(() => expect(readers.flatMap(({ chunks }) => chunks)).toHaveLength(200 * 20), 60_000);
      response.end(sdk.closing);
      expect(await Promise.all(readers.map(({ result }) => result))).toEqual(
        times(200, () => ({ chunks: tokens })),
      );
      expect(await members[3].give('sdk', sdk.name).result).toEqual({ chunks: tokens });
      expect(requests).toHaveLength(index + 1);
    }
  });

  describe.for(['SIGKILL', 'SIGSTOP'] as const)('a producer that gets %s', (signal) => {
    test('is replaced before the first chunk, and fails its readers after it', async () => {
      const fleet = await start({ leaseTtl }, {}, 3);
      const { a, b, local, remote, source } = await midStream(fleet, 'begun');
      a.read();
      const silent = await fleet.upstream(1);
      const waiting = [b.read(), fleet.members[2].read()];
      await fleet.listening(3);
      a.child.kill(signal);
      source.finish('two');
      silent.finish('too late');
      (await fleet.upstream(2)).finish('second');
      for (const { result } of waiting) expect(await result).toEqual({ chunks: ['second'] });
      expect(await remote.result).toEqual({ chunks: ['one'], error: interrupted });
      if (a.child.kill('SIGCONT') && signal === 'SIGSTOP')
        expect(await local.result).toEqual({ chunks: ['one', 'two'] });
      expect(await b.read().result).toEqual({ chunks: ['second'] });
      expect(fleet.requests).toHaveLength(3);
      await expectNewRun(fleet, b, 'begun');
    });
  });

  test('a reader that is frozen, or not subscribed, for a while loses nothing', async () => {
    const fleet = await start();
    const { b, local, remote, source } = await midStream(fleet);
    const rest = times(49, String);
    b.child.kill('SIGSTOP');
    await linesOf(fleet.nodes, 'CLIENT', 'KILL', 'TYPE', 'pubsub');
    await linesOf(fleet.nodes, 'SCRIPT', 'FLUSH');
    source.finish(...rest);
    await local.result;
    b.child.kill('SIGCONT');
    expect(await remote.result).toEqual({ chunks: ['one', ...rest] });
  });

  test('a stream that was cut, turned down, cancelled, invalidated or evicted is never replayed', async () => {
    const fleet = await start();
    const keysOf = (pattern) => linesOf(fleet.nodes, 'KEYS', `${fleet.prefix}${pattern}`);
    const evict = async (pattern) => {
      const keys = await keysOf(pattern);
      expect(keys).toHaveLength(1);
      for (const node of fleet.nodes) await node.cli('DEL', keys[0]).catch(() => {});
    };
    const whole = { chunks: ['one', 'two'] };
    const failed = (error) => ({ chunks: ['one'], error: expect.objectContaining(error) });
    const cancelled = failed({ reason: 'cancelled' });
    const faults = {
      cut: [({ source }) => source.response.destroy(), failed({ message: 'terminated' })],
      refused: [({ source }) => source.finish('error'), { chunks: ['one', 'error'] }],
      cancelled: [({ b, source }) => b.call('cancel', 'cancelled').then(() => source.closed), cancelled],
      invalidated: [({ b }) => b.call('invalidate', 'invalidated'), whole],
      tagged: [({ b }) => b.call('invalidateTag', 'tagged'), whole],
      evicted: [() => evict('*evicted}:runs:run:*[0-9a-f]'), whole, { chunks: ['one'], error: interrupted }],
      forgotten: [() => evict('*forgotten}:runs'), whole, { chunks: ['one'], error: interrupted }],
    };
    for (const [key, [act, locally, remotely = locally]] of Object.entries(faults)) {
      const context = { operationKey: key, tags: [key] };
      const state = await midStream(fleet, context);
      await act(state);
      if (locally === whole) state.source.finish('two');
      expect([key, await state.local.result, await state.remote.result]).toEqual([key, locally, remotely]);
      await expectNewRun(fleet, state.b, context);
    }
  });

  test('a reader resumes in another process, and upstream stops only after the last has left', async () => {
    const fleet = await start({ linger: 2000 });
    const { a, b, local, remote, source } = await midStream(fleet);
    await Promise.all([local.leave(), remote.leave()]);
    source.send('two');
    const resumed = b.resume(local.position);
    await resumed.has('two');
    await sleep(2200);
    source.send('three');
    await resumed.has('two', 'three');
    await resumed.leave();
    await source.closed;
    await expectNewRun(fleet, b);
    expect(await a.resume(local.position).result).toMatchObject({
      chunks: [],
      error: { reason: 'not-found' },
    });
  });

  test('a stream that fails before its first chunk is retried once for all', async () => {
    const { members, upstream, requests, listening } = await start({}, { retries: 1 });
    const readers = members.map((member) => member.read());
    const { response } = await upstream();
    await listening(2);
    response.write('half a li', () => response.destroy());
    (await upstream(1)).finish('one');
    for (const { result } of readers) expect(await result).toEqual({ chunks: ['one'] });
    expect(requests).toHaveLength(2);
  });

  test('a producer that closes tells its readers without waiting for its lease, and can exit', async () => {
    const { a, remote, source } = await midStream(await start({ leaseTtl: 600_000 }));
    a.give('quit');
    expect(await remote.result).toEqual({ chunks: ['one'], error: interrupted });
    await source.closed;
    expect(await a.exited).toEqual([0, null]);
  });

  test('local readers carry on when Redis is full, and what was kept is still replayed', async () => {
    const fleet = await start({ leaseTtl });
    await expectNewRun(fleet, fleet.members[0], 'kept');
    const { a, b, local, remote, source } = await midStream(fleet);
    onTestFinished(() => linesOf(fleet.nodes, 'CONFIG', 'SET', 'maxmemory', '0'));
    await linesOf(fleet.nodes, 'CONFIG', 'SET', 'maxmemory', '1');
    source.finish('two');
    expect(await local.result).toEqual({ chunks: ['one', 'two'] });
    expect(await remote.result).toEqual({ chunks: ['one'], error: interrupted });
    expect(a.troubles).toContain('store');
    expect(await b.read('kept').result).toEqual({ chunks: ['new'] });
    await b.call('invalidate', 'kept');
    await expectNewRun(fleet, b, 'kept');
  });
});

describe('when Redis cannot be reached', { timeout: 90_000 }, () => {
  test('a producer whose replies are lost sends again, and nothing is repeated', async () => {
    const { port } = nodesFor(STANDALONE)[0];
    const proxy = await startProxy(port, () => (bytes, isReply) => {
      if (!isReply && !wasCut && bytes.includes('two')) proxy.holdReplies();
    });
    let wasCut = false;
    onTestFinished(() => proxy.close());
    const { members, upstream } = await startLogFleet({ library: 'ioredis' }, [proxy.port, port]);
    members[0].read();
    const source = await upstream();
    const remote = members[1].read();
    source.send('one');
    await remote.has('one');
    source.send('two');
    await remote.has('one', 'two');
    wasCut = true;
    proxy.cut();
    source.finish('three');
    proxy.restore();
    expect(await remote.result).toEqual({ chunks: ['one', 'two', 'three'] });
  });

  test("the producer's readers carry on, the others fail, and new calls still collapse locally", async () => {
    const server = await ownRedis(onTestFinished);
    const { members, upstream, requests } = await startLogFleet(STANDALONE, [server.port, server.port], {
      options: { leaseTtl },
    });
    const local = members[0].read();
    const source = await upstream();
    const remote = members[1].read();
    source.send('one');
    await remote.has('one');
    await server.stop();
    source.finish('two');
    expect(await local.result).toEqual({ chunks: ['one', 'two'] });
    expect(await remote.result).toEqual({ chunks: ['one'], error: interrupted });
    const later = times(5, () => members[1].read());
    (await upstream(1)).finish('new');
    for (const { result } of later) expect(await result).toEqual({ chunks: ['new'] });
    expect(requests).toHaveLength(2);
  });
});
