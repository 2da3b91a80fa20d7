import { hasMethods } from '@onefold/core/internal';
import type { CacheStore } from './store.ts';

/** The part of Keyv 5 and 6 that we use. */
export interface KeyvLike {
  get(key: string): Promise<unknown>;
  set(key: string, value: never, ttl?: number): Promise<boolean>;
  delete(key: string): Promise<boolean>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

export function isKeyv(store: CacheStore | KeyvLike): store is KeyvLike {
  return hasMethods(store, 'on') && 'store' in store && 'namespace' in store;
}

const adapters = new WeakMap<KeyvLike, CacheStore>();

/** Keyv 5 swallows a failed read unless `throwOnErrors` is set. A view sets it for us, and not for the owner. */
function throwing(keyv: KeyvLike): KeyvLike {
  return 'throwOnErrors' in keyv ? Object.assign(Object.create(keyv), { throwOnErrors: true }) : keyv;
}

/** Keyv and its adapters report a failure as an `error` event beside an ordinary result. This rejects instead. */
function adapt(keyv: KeyvLike): CacheStore {
  let lastFailure: { error: unknown } | undefined;
  // For the life of the Keyv: version 6 throws an `error` event that nobody hears, even between calls.
  keyv.on('error', (error) => {
    lastFailure = { error };
  });

  const checked = async <T>(
    operation: () => Promise<T>,
    provesSuccess: (result: T) => boolean,
  ): Promise<T> => {
    const before = lastFailure;
    const result = await operation();
    if (lastFailure !== before && !provesSuccess(result)) throw lastFailure?.error;
    return result;
  };

  return {
    get: (key) =>
      checked(
        () => throwing(keyv).get(key) as Promise<string | undefined>,
        (value) => value !== undefined,
      ),
    async set(key, value, ttl) {
      // Keyv 5 answers true when its adapter reported a failure and returned nothing.
      const stored = await checked(
        () => keyv.set(key, value as never, ttl),
        () => false,
      );
      if (stored === false) throw new Error('Keyv did not store the value');
    },
    delete: (key) =>
      checked(
        () => keyv.delete(key),
        () => false,
      ),
  };
}

export function keyvStore(keyv: KeyvLike): CacheStore {
  const store = adapters.get(keyv) ?? adapt(keyv);
  adapters.set(keyv, store);
  return store;
}
