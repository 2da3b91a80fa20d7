// A cache's store with a bound on each wait. Entries, tags and the journal all go through it.

import type { Troubles } from '@onefold/core/internal';
import { ServerTimeout } from '@onefold/fleet/internal';
import { host } from '@onefold/hosts/internal';
import { escapePrefix, wireKey } from '@onefold/input/internal';
import type { DistributedCacheOptions } from './distributed-options.ts';
import { keyvStore } from './keyv-store.ts';
import { type NativeStore, nativeStore } from './native-store.ts';
import type { CacheStore } from './store.ts';
import { LONGEST_TTL, withTtlCeiling } from './ttl-ceiling.ts';

const DAY = 86_400_000;

export class GuardedStore {
  readonly kind = 'store';
  readonly store: CacheStore;
  readonly native: NativeStore | undefined;
  /** Reads have a breaker of their own: a store that cannot write may still answer hits. */
  readonly reads: ServerTimeout;
  readonly writes: ServerTimeout;
  /** The escaped namespace. Our own records are named `<prefix>%<word>`, which escaping keeps any entry from being. */
  readonly prefix: string;
  readonly tagTtl: number;
  readonly #troubles: Troubles;
  /** By key, the records that are being made. */
  readonly #making = new Map<string, Promise<string>>();

  constructor(options: DistributedCacheOptions, troubles: Troubles) {
    const { store, namespace = 'onefold', storeTimeout = 1000, tagTtl = DAY } = options;
    this.prefix = wireKey(escapePrefix(namespace));
    this.native = nativeStore.get(store);
    this.store = this.native
      ? (store as CacheStore)
      : withTtlCeiling(keyvStore(store), `${this.prefix}%ttl`, troubles);
    this.reads = new ServerTimeout('The store', storeTimeout, this.native?.connection ?? store);
    this.writes = new ServerTimeout('The store', storeTimeout, this.native?.connection ?? store);
    this.tagTtl = Math.min(tagTtl, LONGEST_TTL);
    this.#troubles = troubles;
  }

  /** A store that refuses writes, as a full one does, is reachable. */
  get reachable(): boolean {
    const { reads, writes } = this;
    return Math.max(reads.failedAt, writes.silentAt) <= Math.max(reads.succeededAt, writes.succeededAt);
  }

  recordKey(kind: 'epoch' | 'rest' | 'tag' | 'gen', name: string): string {
    return `${this.prefix}%${kind}:${wireKey(name)}`;
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.reads.run(() => this.store.get(key))) ?? undefined;
  }

  set(key: string, text: string, ttl: number): Promise<unknown> {
    return this.writes.run(() => this.store.set(key, text, ttl));
  }

  delete(key: string): Promise<unknown> {
    return this.writes.run(() => this.store.delete(key));
  }

  /** Loads that find the same record missing share its making. Each would otherwise outdate the others. */
  makeOnce(key: string, make: () => Promise<string>): Promise<string> {
    const done = (): boolean => this.#making.delete(key);
    const making =
      this.#making.get(key) ?? host.share(make().finally(done), done, () => this.makeOnce(key, make));
    this.#making.set(key, making);
    return making;
  }

  readonly report = (error: unknown): undefined => void this.#troubles.report('store', undefined, error);
}
