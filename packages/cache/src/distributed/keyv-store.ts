// Makes a `CacheStore` of a Keyv.

import { hasMethods } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import { type CacheStore, cannotClear } from './store.ts';

/** The part of Keyv 5 and 6 that we use. */
export interface KeyvLike {
  get(key: string): Promise<unknown>;
  set(key: string, value: never, ttl?: number): Promise<boolean>;
  delete(key: string): Promise<boolean>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

/** What tells a Keyv from one of its adapters, and one version from another. */
interface KeyvTraits {
  readonly store?: unknown;
  readonly capabilities?: { readonly expires?: boolean };
}

const PROBE_TTL = 3_600_000;
const DELETES_AT_ONCE = 200;

const adapters = new WeakMap<object, CacheStore>();

function isKeyv(store: object): boolean {
  return hasMethods(store, 'on') && 'store' in store && 'namespace' in store;
}

/** Keyv 5 swallows a failure unless `throwOnErrors` is set. A view sets it for us, and not for the owner. */
function throwing(keyv: KeyvLike): KeyvLike {
  return 'throwOnErrors' in keyv ? Object.assign(Object.create(keyv), { throwOnErrors: true }) : keyv;
}

interface Listable {
  readonly namespace?: string;
  iterator(namespace: string | undefined): AsyncIterable<readonly [key: unknown, value?: unknown]>;
}

/**
 * The keys that may begin with `prefix`, once whatever Keyv puts before them is gone. It asks the adapter: Keyv's own
 * iterator parses every value that it meets, and deletes those that look expired, whoever they belong to.
 */
async function keysOf(adapter: unknown, prefix: string): Promise<string[]> {
  const found = new Set<string>();
  const rows =
    adapter instanceof Map ? [...adapter] : (adapter as Listable).iterator((adapter as Listable).namespace);
  for await (const [name] of rows) {
    const key = String(name);
    for (let at = key.indexOf(prefix); at !== -1; at = key.indexOf(prefix, at + 1)) found.add(key.slice(at));
  }
  return [...found];
}

/** Keyv and its adapters report a failure as an `error` event, or as `false`, beside an ordinary result. This rejects. */
function adapt(keyv: KeyvLike & KeyvTraits): CacheStore {
  const wrapped = isKeyv(keyv);
  let lastFailure: { error: unknown } | undefined;
  // For the life of the Keyv: version 6 throws an `error` event that nobody hears, even between calls.
  // With `emitErrors: false`, only its adapter tells.
  for (const emitter of wrapped ? [keyv, keyv.store] : [keyv]) {
    if (!hasMethods(emitter, 'on')) continue;
    (emitter as KeyvLike).on('error', (error) => {
      lastFailure = { error };
    });
  }

  const checked = async <T>(
    operation: (view: KeyvLike) => Promise<T>,
    proves?: (result: T) => boolean,
  ): Promise<T> => {
    const before = lastFailure;
    const result = await operation(wrapped ? throwing(keyv) : keyv);
    if (lastFailure !== before && !proves?.(result)) throw lastFailure?.error;
    return result;
  };
  const get = (key: string): Promise<string | undefined> =>
    checked(
      (view) => view.get(key) as Promise<string | undefined>,
      (value) => value !== undefined,
    );
  const remove = (key: string): Promise<boolean> => checked((view) => view.delete(key));

  const adapted: CacheStore = {
    get,
    async set(key, value, ttl) {
      // An adapter of Keyv 6 takes a date.
      const until = keyv.capabilities?.expires === true ? Date.now() + ttl : ttl;
      // Keyv 5 answers true when its adapter reported a failure and returned nothing.
      const stored = await checked((view) => view.set(key, value as never, until));
      if (stored === false) throw new Error('The store did not take the value');
    },
    async delete(key) {
      if (await remove(key)) return;
      // That means "it was not there" as well as "it failed". What is there now may be a newer value.
      const left = await get(key);
      if (left === undefined || left === null || (await remove(key))) return;
      if ((await get(key)) === left) throw new Error('The store did not delete the value');
    },
  };

  const list = (prefix: string): Promise<string[]> => checked(() => keysOf(keyv.store, prefix));

  let lists = false;

  /** Some adapters list nothing, and do not say so. */
  async function checkListing(prefix: string): Promise<void> {
    const probe = `${prefix}%probe${randomToken()}`;
    await adapted.set(probe, 'probe', PROBE_TTL);
    const listed = await list(prefix).finally(() => adapted.delete(probe));
    if (!listed.includes(probe)) throw cannotClear("the Keyv's adapter cannot list its keys");
  }

  // Keyv's own `clear` would take the data of everybody who shares the instance.
  async function deletePrefix(prefix: string): Promise<void> {
    const keys = await list(prefix);
    if (keys.length === 0 && !lists) await checkListing(prefix);
    lists = true;
    for (let start = 0; start < keys.length; start += DELETES_AT_ONCE) {
      await Promise.all(keys.slice(start, start + DELETES_AT_ONCE).map((key) => adapted.delete(key)));
    }
  }

  return (wrapped && hasMethods(keyv.store, 'iterator')) || keyv.store instanceof Map
    ? { ...adapted, deletePrefix }
    : adapted;
}

/** A Keyv, or a bare adapter of one, as a store that keeps the contract. */
export function keyvStore(store: CacheStore | KeyvLike): CacheStore {
  if (!hasMethods(store, 'on') || (store as CacheStore).tickets !== undefined) return store as CacheStore;
  // It parses each value as Keyv's JSON inside a socket callback, so our first hit would end the process.
  if (store.constructor?.name === 'KeyvMemcache') {
    throw new TypeError(
      'distributedCache: option "store" cannot be a bare KeyvMemcache; pass new Keyv({ store })',
    );
  }
  const adapted = adapters.get(store) ?? adapt(store as KeyvLike);
  adapters.set(store, adapted);
  return adapted;
}
