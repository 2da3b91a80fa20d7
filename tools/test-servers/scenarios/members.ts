import { expect } from 'vitest';
import { gate, settle, track, troublesOf } from '../../../packages/core/test/gates.ts';
import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { eventually } from '../src/eventually.ts';

// A backend is `{ name, lock, cache, open }`. `lock` is 'relay', 'no relay' or 'none'; `cache` is 'tickets',
// 'no tickets' or 'none'. `open(context)` makes empty servers and returns `connect(release)`, which gives one
// process its own `{ lockProvider, storeNamed, client }`. `client` is an ioredis client, if there is one.

export const HOUR = 3_600_000;
export const TAGGED = { operationKey: 'k', tags: ['team'] };
export const TARGETS = [
  { by: 'key', call: { operationKey: 'k' }, invalidate: ({ policy }) => policy.invalidate('k') },
  { by: 'tag', call: TAGGED, invalidate: ({ policy }) => policy.invalidateTag('team') },
];

const CURRENT = { collapser, distributedCache, memoryCache, wrap };

export const until = (condition) => eventually(() => expect(condition()).toBeTruthy(), 10_000);

/** A call's value, or the message of its error. */
const resultOf = (promise) => promise.catch((error) => error.message);

/** Calls `see(promise, args, sendAgain)` on each use of the methods. The object stays the same one. */
function observe(target, names, see) {
  for (const name of target ? names : []) {
    const method = target[name].bind(target);
    target[name] = (...args) => {
      const answer = method(...args);
      see(answer, args, name, () => method(...args));
      return answer;
    };
  }
}

/** Pipelines that stand for processes: they share nothing but the backend's servers. */
export async function fleetOn(backend, context) {
  const connect = await backend.open(context);
  const pending = new Set();

  /** Resolves when no process is waiting for a server. */
  async function idle() {
    do {
      await Promise.all(pending);
      await settle();
    } while (pending.size > 0);
  }

  async function join({
    release = undefined,
    storeName = 'main',
    memory = false,
    collapse = {},
    cache = {},
  } = {}) {
    const { lockProvider, storeNamed, client } = await connect(release);
    const store = storeNamed?.(storeName);
    const sent = [];
    let refusals = 0;
    const note = (answer, name, again, isRefusal = (_reply) => false) => {
      sent.push({ name, again });
      const done = Promise.resolve(answer)
        .then(
          (reply) => (refusals += Number(isRefusal(reply))),
          () => {},
        )
        .then(() => pending.delete(done));
      pending.add(done);
    };
    const plain = (answer, [key, owner], name, again) =>
      note(answer, `${name} ${key}`, again, (reply) =>
        name === 'acquireOrFollow' ? reply !== owner : name === 'tryAcquire' && !reply,
      );
    observe(lockProvider, ['tryAcquire', 'renew', 'release', 'revoke'], plain);
    observe(lockProvider?.relay, ['acquireOrFollow', 'releaseWith', 'readOutcome'], plain);
    observe(store, ['get', 'set', 'delete'], plain);
    observe(store?.tickets, ['take', 'redeem', 'discard'], plain);
    observe(client, ['sendCommand'], (answer, [{ name, args }]) =>
      note(
        answer,
        `${name} ${args.filter((arg) => /^[a-z]{4,11}$/.test(arg))}`,
        () => client.call(name, ...args),
        (reply) => Array.isArray(reply) && reply.flat().includes('follow'),
      ),
    );

    const library = release ?? CURRENT;
    const policy = library.wrap(
      ...(memory ? [library.memoryCache({ ttl: HOUR })] : []),
      library.collapser({ lockProvider, leaseTtl: 60_000, ...collapse }),
      ...(store ? [library.distributedCache({ store, ttl: HOUR, storeTimeout: 60_000, ...cache })] : []),
    );
    /** `source` is a load, or what it would return. */
    const read = (source, call) =>
      resultOf(policy.execute(typeof source === 'function' ? source : () => source, call));

    return {
      policy,
      store,
      lockProvider,
      client,
      /** What it has asked of its servers. */
      sent,
      troubles: troublesOf(policy),
      read,

      /** Starts a load, which runs until the test ends it. */
      async lead(call) {
        const { promise, resolve, reject } = gate();
        let started = false;
        const load = () => {
          started = true;
          return promise;
        };
        const result = resultOf(policy.execute(load, call));
        await until(() => started);
        const end = (text, as = 'value') => {
          if (as === 'error') reject(new Error(text));
          else resolve(text);
          return result;
        };
        return { end };
      },

      /** Starts a call, and waits until it has its answer or has settled down to follow another process. */
      async arrive(source, call) {
        const before = refusals;
        const result = read(source, call);
        const state = track(result);
        await until(() => state.status !== 'pending' || refusals >= before + 2);
        await idle();
        return { result };
      },
    };
  }

  return {
    join,
    idle,
    joinMany: (count, options = {}) => Promise.all(Array.from({ length: count }, () => join(options))),
  };
}
