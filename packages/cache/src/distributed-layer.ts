import type { Serializer } from '@onefold/core';
import {
  approaching,
  type Binding,
  CachelessLock,
  type Call,
  type Fleet,
  type Layer,
  Neighbours,
  type Outcome,
  type Protocol,
  type Step,
  serializerOf,
  sharedMiss,
  type Target,
  type Validator,
  validatorOf,
} from '@onefold/core/internal';
import { CacheLayer } from './cache-layer.ts';
import { DistributedFill, type FillHost } from './distributed-fill.ts';
import type { DistributedCacheOptions } from './distributed-options.ts';
import { EntryReader, type Reading } from './entry-reader.ts';
import { EntryWriter } from './entry-writer.ts';
import { InnerFlights } from './inner-flights.ts';
import { LateTags } from './late-tags.ts';
import type { MemoryLayer } from './memory-layer.ts';
import type { CacheSettings } from './outages.ts';
import { SharedRests } from './shared-rests.ts';
import { StoreClient } from './store-client.ts';

const DAY = 86_400_000;
const NOT_READ: Reading = { entry: undefined, marks: undefined, silent: false };

/** Reads the store, and hands a miss on to be shared with the fleet. */
export class DistributedLayer extends CacheLayer implements FillHost {
  readonly namespace: string;
  readonly size: number = 0;
  readonly client: StoreClient;
  readonly lateTags: LateTags;
  readonly rests: SharedRests;
  readonly serializer: Serializer;
  readonly server: StoreClient;
  /** The memory caches that hold copies of its entries. */
  readonly #copies = new Neighbours();
  readonly #validate: Validator | undefined;
  readonly #writer = new EntryWriter(this);
  readonly #unlocked: Protocol;
  readonly #locked = new WeakMap<Fleet, Protocol>();

  constructor(options: DistributedCacheOptions) {
    super('distributed', options);
    const { store, namespace = 'onefold', storeTimeout: timeout = 1000, tagTtl = DAY } = options;
    const { longestLife } = this.freshness;
    this.client = new StoreClient({ store, namespace, timeout, tagTtl, longestLife }, this.troubles);
    this.serializer = serializerOf(options.serializer);
    this.namespace = namespace;
    this.server = this.client;
    this.#validate = validatorOf(options.validate);
    this.lateTags = new LateTags(this.client.markers, this.troubles);
    this.rests = new SharedRests(this.client, this.outages, this.troubles);
    this.#unlocked = this.client.protocolWith(undefined);
  }

  bind(wrap: CacheSettings, layers: readonly Layer[]): Binding {
    this.enter(wrap, layers);
    for (const layer of layers) if ('evict' in layer) this.#copies.add(layer);
    const fleet = wrap.lock?.take(wrap);
    const reader = new EntryReader(
      this.client,
      this.serializer,
      this.#validate ?? fleet?.validate,
      this.troubles,
    );
    const hasInnerCollapser = layers.slice(layers.indexOf(this)).some((layer) => layer.size === undefined);
    return {
      collapses: fleet !== undefined,
      link: (next) => this.#link(next, fleet, reader, hasInnerCollapser ? this.#innerFlights : undefined),
      erase: (target) => this.#erase(target, fleet),
      cache: {
        peek: async (key, call) => {
          const { entry } = await reader.read(key, call);
          await this.rests.learn(key, call, entry);
          return this.peeked(key, call, entry);
        },
        reserve: (key, call) => this.#writer.reserve(key, call, fleet),
      },
    };
  }

  readonly #innerFlights = new InnerFlights();

  #link(
    next: Step,
    fleet: Fleet | undefined,
    reader: EntryReader,
    innerFlights: InnerFlights | undefined,
  ): Step {
    const bypass = fleet === undefined ? next : new CachelessLock(fleet).link(next);
    const miss = async (
      key: string,
      call: Call,
      reading: Reading,
      loaded?: (outcome: Outcome) => void,
    ): Promise<unknown> => {
      const member = fleet?.keyOf(call.context) === undefined || fleet.lifecycle.closed ? undefined : fleet;
      const watch = this.watch(key);
      try {
        const job = new DistributedFill(this, watch, call, next, reader, reading, member?.troubles);
        job.loaded = loaded;
        return await sharedMiss(call, job, this.protocolWith(member), member);
      } finally {
        this.watches.release(watch);
      }
    };
    const fill = (key: string, call: Call, reading: Reading): Promise<unknown> =>
      innerFlights?.run(call, (loaded) => miss(key, call, reading, loaded)) ?? miss(key, call, reading);
    const lookUp = async (key: string, call: Call): Promise<unknown> => {
      const reading = call.context.refresh
        ? this.#skipRead()
        : await approaching(call, reader.read(key, call));
      const learning = this.rests.learn(key, call, reading.entry);
      if (learning !== undefined) await approaching(call, learning);
      if (call.aborted) throw call.signal?.reason;
      return this.answer(
        key,
        call,
        reading.entry,
        (work) => fill(key, work, reading),
        async () => (await reader.read(key, call)).entry,
      );
    };
    return (call) => {
      const key = this.keyOf(call.context);
      return key === undefined || this.lifecycle.turnsAway() ? bypass(call) : lookUp(key, call);
    };
  }

  /** Memory caches would otherwise go on serving their copies of an entry that has been turned down. */
  async evictCopies(call: Call): Promise<void> {
    await Promise.all((this.#copies.busy() as MemoryLayer[]).map((memory) => memory.evict(call)));
  }

  #erase(target: Target, fleet: Fleet | undefined): Promise<void> {
    const protocol = this.protocolWith(fleet);
    return this.#writer.invalidate(target, () => {
      if (target.type === 'key') return protocol.invalidate(this.client.storeKey(target.key));
      return target.type === 'tag' ? protocol.invalidateTag(target.tag) : this.client.clear();
    });
  }

  #skipRead(): Reading {
    return this.client.reads.open ? { ...NOT_READ, silent: true } : NOT_READ;
  }

  protocolWith(fleet: Fleet | undefined): Protocol {
    if (fleet === undefined) return this.#unlocked;
    const protocol = this.#locked.get(fleet) ?? this.client.protocolWith(fleet);
    this.#locked.set(fleet, protocol);
    return protocol;
  }
}
