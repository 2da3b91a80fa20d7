// The distributed cache's part in a wrap: it reads the store, and hands a miss on to be shared with the fleet.
import {
  askingServer,
  type Binding,
  type Call,
  type Layer,
  Neighbours,
  type Step,
} from '@onefold/core/internal';
import { type Fleet, linkLock, sharedMiss } from '@onefold/fleet/internal';
import type { Protocol } from '@onefold/fleet/protocol';
import { BoundedMap } from '@onefold/support/internal';
import { Codec } from '@onefold/values/internal';
import { CacheLayer, type Entry } from '../cache-layer.ts';
import type { MemoryLayer } from '../memory/memory-layer.ts';
import type { CacheSettings } from '../staleness/stale-policy.ts';
import type { DistributedCacheOptions } from './distributed-options.ts';
import { EntryReader, type Reading } from './entry-reader.ts';
import { EntryWriter } from './entry-writer.ts';
import { learnCooldown } from './shared-cooldowns.ts';
import { StoreClient } from './store-client.ts';
import { type FillingCache, StoreMiss } from './store-miss.ts';

export class DistributedLayer extends CacheLayer implements FillingCache {
  readonly namespace: string;
  readonly size: number = 0;
  readonly client: StoreClient;
  readonly tagHints: BoundedMap<readonly string[]> = new BoundedMap(10_000);
  readonly codec: Codec;
  readonly server: StoreClient;
  /** The memory caches that hold copies of its entries. */
  readonly #copies = new Neighbours<MemoryLayer>();
  readonly #writer = new EntryWriter(this);

  constructor(options: DistributedCacheOptions) {
    super('distributed', options);
    this.server = this.client = new StoreClient(options, this.troubles, this.freshness.longestLife);
    this.codec = new Codec(options);
    this.namespace = options.namespace ?? 'onefold';
  }

  bind(wrap: CacheSettings, layers: readonly Layer[]): Binding {
    this.enter(wrap, layers);
    for (const layer of layers) if ('evict' in layer) this.#copies.add(layer as MemoryLayer);
    const fleet = wrap.lock?.take(wrap);
    const protocol = this.client.protocolWith(fleet);
    const reader = new EntryReader(this, this.codec.validate ?? fleet?.codec.validate);
    return {
      collapses: fleet !== undefined,
      link: (next) => this.#link(next, reader, protocol, fleet),
      erase: (target) => this.#writer.invalidate(target, protocol),
      cache: {
        peek: async (key, call) => {
          const { entry } = await reader.read(key, call);
          await learnCooldown(this, key, call, entry);
          return this.peeked(key, call, entry);
        },
        reserve: (key, call) => this.#writer.reserve(key, call, protocol, fleet),
      },
    };
  }

  /** Memory caches would otherwise go on serving their copies of an entry that has been withdrawn. */
  async evictCopies(call: Call): Promise<void> {
    await Promise.all(this.#copies.busy().map((memory) => memory.evict(call)));
  }

  #link(next: Step, reader: EntryReader, locked: Protocol, fleet: Fleet | undefined): Step {
    const unlocked = this.client.protocolWith(undefined);
    const bypass = fleet === undefined ? next : linkLock(fleet, next);
    const fill = async (key: string, call: Call, reading: Reading): Promise<unknown> => {
      const member = fleet?.admits(call) ? fleet : undefined;
      const watch = this.watch(key);
      try {
        call.openFence(watch);
        const miss = new StoreMiss({ cache: this, reader, reading, next }, watch, call, member);
        return await sharedMiss(miss, member ? locked : unlocked, this.lifecycle);
      } finally {
        this.watches.release(watch);
      }
    };
    const lookUp = async (key: string, call: Call): Promise<unknown> => {
      const reading = call.context.refresh
        ? { entry: undefined, versions: undefined, silent: this.client.reads.open }
        : await askingServer(call, reader.read(key, call));
      const learning = learnCooldown(this, key, call, reading.entry);
      if (learning !== undefined) await askingServer(call, learning);
      call.throwIfAborted();
      // Read anew, because another process may have invalidated the entry during the load.
      const readAgain = (): Promise<Entry | undefined> => reader.readAgain(key, call);
      return this.answer({ key, call, fill: (work) => fill(key, work, reading), readAgain }, reading.entry);
    };
    return (call) => {
      const key = this.keyOf(call.context);
      return key === undefined || this.lifecycle.turnsAway() ? bypass(call) : lookUp(key, call);
    };
  }
}
