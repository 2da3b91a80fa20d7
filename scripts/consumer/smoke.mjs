import assert from 'node:assert/strict';
import * as cockatiel from 'cockatiel';
import * as keyv from 'keyv';
import * as onefold from 'onefold';
import { collapseFetch, streamCollapser } from 'onefold/stream';
import checkDoubleCache from './double-cache.cjs';

const { collapser, hashKey, memoryCache, memoryLock } = onefold;
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

/** A load that counts its runs, and ends when it is told to. */
function gate() {
  const { promise, resolve } = Promise.withResolvers();
  const signals = [];
  const load = ({ signal }) => {
    signals.push(signal);
    return promise;
  };
  return { load, signals, open: resolve };
}

/** An HTTP server of the runtime's own, on loopback. */
function serve(fetch) {
  const address = { hostname: '127.0.0.1', port: 0 };
  if (globalThis.Bun !== undefined) {
    const server = Bun.serve({ ...address, fetch });
    return { port: server.port, stop: () => server.stop(true) };
  }
  const server = Deno.serve({ ...address, onListen() {} }, fetch);
  return { port: server.addr.port, stop: () => server.shutdown() };
}

const cases = {
  'a double cache loads once': () => checkDoubleCache(onefold, cockatiel, keyv),

  async 'the work outlives its leader, and aborts when the last caller leaves'() {
    const [policy, { load, signals }] = [collapser(), gate()];
    const callers = [new AbortController(), new AbortController()];
    const calls = callers.map(({ signal }) => policy.execute(load, { operationKey: 'k', signal }));
    for (const [index, caller] of callers.entries()) {
      assert.deepEqual(
        signals.map(({ aborted }) => aborted),
        [false],
      );
      caller.abort(new Error('left'));
      await assert.rejects(calls[index], /left/);
    }
    assert(signals[0].aborted);
  },

  'a hung flight times out': () =>
    assert.rejects(collapser({ timeout: 1 }).execute(gate().load, 'k'), onefold.FlightTimeoutError),

  async 'clone gives each caller a copy'() {
    const policy = collapser({ clone: true });
    const [first, second] = await Promise.all([1, 2].map((id) => policy.execute(async () => ({ id }), 'k')));
    assert.deepEqual(first, second);
    assert.notEqual(first, second);
  },

  'hashKey is canonical'() {
    assert.equal(hashKey({ a: 1, b: new Date(0) }), hashKey({ b: new Date(0), a: 1 }));
    assert.notEqual(hashKey(new Uint8Array([1])), hashKey(new Uint8Array([2])));
  },

  async 'collapsers that share a lock load once'() {
    const [lockProvider, { load, signals, open }] = [memoryLock(), gate()];
    const calls = [1, 2].map(() => collapser({ lockProvider }).execute(load, 'k'));
    await nextTurn();
    open(new Map([[1, 2n]]));
    for (const call of calls) assert.deepEqual(await call, new Map([[1, 2n]]));
    assert.equal(signals.length, 1);
  },

  async 'invalidation wins over a running load'() {
    const [cache, { load, open }] = [memoryCache({ ttl: 600_000 }), gate()];
    const running = cache.execute(load, 'k');
    await cache.invalidate('k');
    open('old');
    assert.equal(await running, 'old');
    assert.equal(await cache.execute(() => 'new', 'k'), 'new');
  },

  async 'a stale value stands in for a failed load'() {
    const cache = memoryCache({ ttl: 1, staleIfError: 600_000 });
    cache.onError(() => {});
    await cache.execute(() => 'old', 'k');
    await new Promise((resolve) => setTimeout(resolve, 10));
    const { value, stale } = await cache.executeDetailed(() => Promise.reject(new Error('down')), 'k');
    assert.deepEqual({ value, stale }, { value: 'old', stale: true });
  },

  async 'readers share one stream, from an async generator or a ReadableStream'() {
    async function* generate() {
      yield* ['a', 'b'];
    }
    const readable = () =>
      new ReadableStream({
        start(controller) {
          for (const chunk of ['a', 'b']) controller.enqueue(chunk);
          controller.close();
        },
      });
    for (const source of [generate, readable]) {
      const policy = streamCollapser();
      const readers = [1, 2, 3].map(() => Array.fromAsync(policy.execute(source, 'k')));
      for (const chunks of await Promise.all(readers)) assert.deepEqual(chunks, ['a', 'b']);
      assert.equal(policy.stats().loads, 1);
    }
  },

  async 'collapseFetch sends one request'() {
    let requests = 0;
    const { port, stop } = serve(() => Response.json({ request: ++requests }));
    const fetchOnce = collapseFetch();
    const responses = await Promise.all([1, 2, 3].map(() => fetchOnce(`http://127.0.0.1:${port}/`)));
    for (const response of responses) assert.deepEqual(await response.json(), { request: 1 });
    await stop();
  },
};

for (const [name, run] of Object.entries(cases)) {
  console.error(`Running: ${name}`);
  await run();
}
console.log(`${Object.keys(cases).length} cases passed`);
