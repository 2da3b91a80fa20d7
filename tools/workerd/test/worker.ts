// The Worker under test. As in a user's, its policies are made at start-up and serve every request.
import { DurableObject, env, waitUntil } from 'cloudflare:workers';
import { collapseFetch, memoryLog, sseResponse, streamCollapser } from '@onefold/stream';
import { collapser, distributedCache, memoryCache, memoryLock, withBatch, wrap } from '../../../src/index.ts';

const host = env.WAIT_UNTIL ? { waitUntil: env.WAIT_UNTIL === 'expired' ? () => {} : waitUntil } : {};
const ask = (kind, key, signal?) => fetch(`${env.SOURCE}/${kind}/${key}`, { signal });

const kv = {
  get: (key) => env.KV.get(key),
  set: (key, value, ttl) => env.KV.put(key, value, { expirationTtl: Math.max(60, Math.ceil(ttl / 1000)) }),
  delete: (key) => env.KV.delete(key),
};

/** Its `method` waits for the test, if the store's key has `part` in it. */
function gated(method, part) {
  const wait = (key) => key.includes(part) && ask(method, encodeURIComponent(key.split(':').at(-1)));
  return {
    ...kv,
    [method]: (key, ...rest) => Promise.resolve(wait(key)).then(() => kv[method](key, ...rest)),
  };
}

const HOUR = 3_600_000;
const inKv = (namespace, options = {}) => distributedCache({ store: kv, namespace, ttl: HOUR, ...options });
const stale = { ttl: 1, staleWhileRevalidate: HOUR };
const loopback = { publish: async () => {}, subscribe: (bus) => bus.onConnect() ?? { dispose() {} } };

const policies = {
  collapser: collapser(host),
  memory: wrap(memoryCache({ ttl: HOUR, bus: loopback }), collapser(host)),
  distributed: wrap(collapser(host), inKv('distributed')),
  locked: wrap(
    memoryCache({ ttl: HOUR, ...host }),
    collapser({ lockProvider: memoryLock() }),
    inKv('locked'),
  ),
  timeout: collapser({ timeout: 1000, ...host }),
  longTimeout: collapser({ timeout: HOUR, ...host }),
  staleMemory: wrap(memoryCache(stale), collapser(host)),
  staleDistributed: wrap(collapser(host), inKv('stale', stale)),
  soft: memoryCache({ ttl: 1, staleIfError: HOUR, softTimeout: 20, ...host }),
  slowRead: inKv('read', { store: gated('get', 'read:'), storeTimeout: 300, ...host }),
  slowWrite: inKv('write', { store: gated('set', 'write:'), storeTimeout: HOUR, ...host }),
  slowDelete: inKv('delete', { store: gated('delete', 'delete:'), storeTimeout: HOUR, ...host }),
  slowTag: inKv('tag', { store: gated('set', '%gen:'), storeTimeout: HOUR, ...host }),
  slowJournal: inKv('journal', {
    store: gated('set', '%journal'),
    tags: (value) => [value],
    storeTimeout: HOUR,
    ...host,
  }),
  closing: collapser(host),
};
policies.slowRead.onError(() => {});

const streams = {
  stream: streamCollapser(host),
  logged: streamCollapser({ log: memoryLog(), linger: 0, ...host }),
};
const sharedFetch = collapseFetch(host);
const tightFetch = collapseFetch({ maxBuffer: 4, ...host });

async function text(key, signal) {
  const response = await ask('load', key, signal);
  if (!response.ok) throw new Error(`The source said ${response.status}`);
  return response.text();
}

const loadMany = async (ids, { signal }) => new Map([[ids[0], await text(ids[0], signal)]]);
const batched = withBatch(collapser(host), loadMany, { name: 'batched' });
const patient = collapser(host);
patient.onError(() => {});
const withOthers = withBatch(patient, (ids) => new Map(ids.map((id) => [id, ids.join('+')])), {
  name: 'others',
  window: HOUR,
});

async function afterAwaits(count, run) {
  for (let left = count; left > 0; left--) await undefined;
  return run();
}

async function collect(chunks, key) {
  let all = '';
  for await (const chunk of chunks) {
    all += new TextDecoder().decode(chunk);
    count(`${key} chunks`);
  }
  return all;
}

async function call({ policy, key, action, tag }, signal) {
  const context = { operationKey: key, signal, tags: tag && [tag] };
  const load = ({ signal }) => text(key, signal);
  if (policy === 'batch') return batched(key, signal);
  if (policy === 'windowed')
    return (await Promise.all([0, 5, 10].map((id) => afterAwaits(id, () => withOthers(id))))).join(' ');
  if (policy in streams) {
    const open = async ({ signal }) => (await ask('load', key, signal)).body;
    return collect(streams[policy].execute(open, context), key);
  }
  if (policy === 'fetch')
    return collect((await sharedFetch(`${env.SOURCE}/load/${key}`, { signal })).body, key);
  if (policy === 'tightFetch') {
    const { body } = await tightFetch(`${env.SOURCE}/load/${key}`);
    if (action === 'dawdle') await ask('read', key);
    return collect(body, key);
  }
  if (action === 'set') return policies[policy].set(key, 'set').then(() => 'set');
  if (action === 'invalidateTag') return policies[policy].invalidateTag(tag).then(() => 'invalidated');
  if (action === 'invalidate') return policies[policy].invalidate(key).then(() => 'invalidated');
  if (action === 'close') return policies[policy].close({ timeout: 50 }).then(() => 'closed');
  if (action === 'burst') {
    const one = (index) => policies[policy].execute(async () => index, `${key} ${index % 12_000}`);
    return `${new Set(await Promise.all(Array.from({ length: 24_000 }, (_, index) => one(index)))).size}`;
  }
  return policies[policy].execute(load, signal || tag ? context : key);
}

const counts = {};
function count(name) {
  counts[name] = (counts[name] ?? 0) + 1;
}

async function handle(request) {
  const order = Object.fromEntries(new URL(request.url).searchParams);
  if (order.policy === 'events') {
    const open = async ({ signal }) =>
      (await ask('load', order.key, signal)).body.pipeThrough(new TextDecoderStream());
    const response = sseResponse(streams.logged.execute(open, order.key));
    count(order.key);
    return response;
  }
  if (order.policy === 'proxy') {
    const response = sharedFetch(`${env.SOURCE}/load/${order.key}`, { signal: request.signal });
    count(order.key);
    return response;
  }
  if (order.count) return Response.json(counts[order.count] ?? 0);
  const controller = order.leaves === 'aborting' ? new AbortController() : undefined;
  // They have the low numbers that another request's timers have too.
  const ownTimers = Array.from(
    { length: order.timers ?? 0 },
    () => new Promise((end) => setTimeout(end, 500)),
  );
  const answer = call(order, controller?.signal).catch((error) => `${error.name}: ${error.message}`);
  count(order.key);
  if (!order.leaves) return new Response(await answer);
  await ask('leave', order.as ?? order.key);
  controller?.abort(order.reason && new DOMException('', order.reason));
  await Promise.all(ownTimers);
  return new Response('left');
}

export class Room extends DurableObject {
  fetch(request) {
    return handle(request);
  }
}

export default {
  fetch(request) {
    const room = new URL(request.url).searchParams.get('room');
    return room ? env.ROOM.getByName(room).fetch(request) : handle(request);
  },
};
