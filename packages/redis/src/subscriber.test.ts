import { eventually } from '@onefold/test-servers/eventually';
import { startProxy } from '@onefold/test-servers/proxy';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CLIENT_KINDS, createClient, LIBRARIES } from '../test/clients.ts';
import { clientFor, listenTo } from '../test/in-process.ts';
import { linesOf, ownRedis, useServers } from '../test/servers.ts';
import { redisBus, redisLock } from './index.ts';

const nodesFor = useServers();

function adaptersOn({ onTestFinished }, client, options = {}) {
  const [lock, bus] = [redisLock(client, options), redisBus(client, options)];
  onTestFinished(() => Promise.all([lock.close(), bus.close()]));
  return { lock, bus };
}

describe.concurrent.for(LIBRARIES)('with %s', (library) => {
  async function setUp(context) {
    const server = await ownRedis(context.onTestFinished);
    const proxy = await startProxy(server.port);
    context.onTestFinished(() => proxy.close());
    const client = await clientFor(context, { library }, proxy.port);
    const untilChannels = (count) =>
      eventually(async () => expect(await linesOf([server], 'PUBSUB', 'CHANNELS')).toHaveLength(count));
    return { server, proxy, client, untilChannels, ...adaptersOn(context, client) };
  }

  test('locks and buses share one connection, which the last to close ends', async (context) => {
    const { proxy, client, lock, bus, untilChannels } = await setUp(context);
    const otherLock = redisLock(client, { prefix: 'other:' });
    const watches = Array.from({ length: 100 }, (_, index) =>
      lock.relay.watch(`key ${index % 50}`, () => {}),
    );
    otherLock.relay.watch('key', () => {});
    const { until } = listenTo(bus);
    await untilChannels(52);
    expect(proxy.connections()).toBe(2);

    for (const watch of watches.slice(0, 60)) watch.dispose();
    await untilChannels(42);
    await Promise.all([lock.close(), otherLock.close(), lock.close()]);
    await untilChannels(1);
    await bus.publish('still heard');
    await until('connect', 'still heard');

    await bus.close();
    await until('connect', 'still heard', 'disconnect');
    expect(listenTo(bus).heard).toEqual(['disconnect']);
    await eventually(() => expect(proxy.connections()).toBe(1));
    expect(await client.ping()).toBe('PONG');
  });

  test('it subscribes again after a restart', async (context) => {
    const { server, lock, bus, untilChannels } = await setUp(context);
    let wakes = 0;
    lock.relay.watch('key', () => wakes++);
    const { until } = listenTo(bus);
    await until('connect');
    await server.stop();
    await until('connect', 'disconnect');
    await server.start();
    await untilChannels(2);
    await bus.publish('message');
    await until('connect', 'disconnect', 'connect', 'message');
    expect(wakes).toBe(2);
  });

  test('a connection that goes silent is noticed and replaced', async (context) => {
    const { server, proxy, bus } = await setUp(context);
    const { until } = listenTo(bus);
    await until('connect');
    proxy.blackhole();
    await server.cli('PUBLISH', 'onefold:v1:bus', 'missed');
    await until('connect', 'disconnect', 'connect');
    await server.cli('PUBLISH', 'onefold:v1:bus', 'heard');
    await until('connect', 'disconnect', 'connect', 'heard');
  });

  test('a server that accepts the connection and never answers is reported', async (context) => {
    const { proxy, bus } = await setUp(context);
    proxy.silence();
    const { until } = listenTo(bus);
    await until('disconnect');
    proxy.restore();
    await until('disconnect', 'connect');
  });

  test('in any order of watching and leaving, it is subscribed to what is watched', async (context) => {
    const { server, client, lock } = await setUp(context);
    const steps = fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.boolean()), {
      minLength: 1,
      maxLength: 12,
    });
    await fc.assert(
      fc.asyncProperty(steps, async (toggles) => {
        const watched = new Map();
        for (const [key, pause] of toggles) {
          const wakes = [];
          watched.get(key)?.watch.dispose();
          if (!watched.delete(key))
            watched.set(key, { wakes, watch: lock.relay.watch(key, () => wakes.push(key)) });
          if (pause) await client.ping();
        }
        await eventually(async () => {
          for (const { wakes } of watched.values()) expect(wakes).toHaveLength(1);
          const channels = [...watched.keys()].map((key) => `onefold:{v1:${key}}:lease`);
          expect((await linesOf([server], 'PUBSUB', 'CHANNELS')).sort()).toEqual(channels.sort());
        });
        for (const { watch } of watched.values()) watch.dispose();
      }),
      { seed: 20_260_101, numRuns: 25 },
    );
  });
});

test.for(CLIENT_KINDS)(
  '$name may connect after the bus subscribes, and be cut off later',
  async (kind, context) => {
    const nodes = nodesFor(kind);
    const { client, ready, close } = await createClient(kind, nodes[0].port);
    context.onTestFinished(close);
    const { bus } = adaptersOn(context, client, { prefix: kind.name });
    const { until } = listenTo(bus);
    await ready();
    await until('connect');
    await linesOf(nodes, 'CLIENT', 'KILL', 'TYPE', 'pubsub');
    await until('connect', 'disconnect', 'connect');
    await bus.publish('message');
    await until('connect', 'disconnect', 'connect', 'message');
  },
);
