import type { Serializer } from '@onefold/core';
import {
  type Call,
  defaultSerializer,
  type Fleet,
  messageOf,
  NoAnswerError,
  quote,
  type Step,
  type Target,
  tick,
} from '@onefold/core/internal';
import { CacheLayer, type Entry } from './cache-layer.ts';
import type { DistributedCacheOptions } from './distributed-cache.ts';
import { DistributedFill } from './distributed-fill.ts';
import { decodeEntry, type StoredEntry } from './entry-format.ts';
import { isKeyv, keyvStore } from './keyv-store.ts';
import { StoreClient } from './store-client.ts';

const DAY = 86_400_000;

/** `'failed'`: the store refused. `'silent'`: it timed out or its breaker is open, so this call leaves it alone. */
export type Reading = Entry | undefined | 'failed' | 'silent';

/** The read side of the distributed cache. A miss goes on to `DistributedFill`. */
export class DistributedLayer extends CacheLayer {
  readonly client: StoreClient;
  readonly serializer: Serializer;

  constructor(options: DistributedCacheOptions) {
    super('distributed', options);
    const { store, namespace = 'onefold', storeTimeout = 1000, tagTtl = DAY } = options;
    this.client = new StoreClient(isKeyv(store) ? keyvStore(store) : store, namespace, storeTimeout, tagTtl);
    this.serializer = options.serializer ?? defaultSerializer;
  }

  link(next: Step, fleet: Fleet | undefined): Step {
    const bypass = fleet?.link(next) ?? next;
    const lookUp = async (key: string, call: Call): Promise<unknown> => {
      const reading = call.context.refresh ? undefined : await this.read(key);
      if (call.aborted) throw call.signal?.reason;
      const fill: Step = (work) => new DistributedFill(this, key, work, next, reading).run(fleet);
      return this.answer(key, call, typeof reading === 'object' ? reading : undefined, fill);
    };
    return (call) => {
      const key = this.keyOf(call.context);
      return key === undefined ? bypass(call) : lookUp(key, call);
    };
  }

  leaseKey(key: string): string {
    return this.client.storeKey(key);
  }

  async erase(target: Target): Promise<void> {
    if (target.type === 'key') await this.client.erase(target.key, () => this.drop(target));
    else if (target.type === 'tag') await this.client.markTag(target.tag);
  }

  /** Never rejects. An entry that was invalidated while it was being read counts as absent. */
  async read(key: string): Promise<Reading> {
    if (!this.client.guard.admits()) return 'silent';
    const claim = this.pending.hold(key, false);
    const began = tick();
    try {
      const text = await this.client.read(key);
      if (text === undefined || text === null || this.client.isDisowned(text)) return undefined;
      const entry = this.#open(key, text, began);
      if (entry === undefined || (entry.tags !== undefined && !(await this.client.marksHold(entry.marks)))) {
        return undefined;
      }
      return this.pending.invalidatedSince(claim, began, entry.tags) ? undefined : entry;
    } catch (error) {
      this.troubles.report('store', key, error);
      return error instanceof NoAnswerError ? 'silent' : 'failed';
    } finally {
      this.pending.release(claim);
    }
  }

  decode(text: string, asOf?: number): StoredEntry & Entry {
    const { refreshAt, freshUntil, keepUntil, marks, tags, payload } = decodeEntry(text);
    return {
      refreshAt,
      freshUntil,
      keepUntil,
      marks,
      tags,
      payload,
      asOf,
      value: this.serializer.deserialize(payload),
    };
  }

  // Read anew, because another process may have invalidated the entry during the load.
  protected async lookAgain(key: string): Promise<Entry | undefined> {
    const reading = await this.read(key);
    return typeof reading === 'object' ? reading : undefined;
  }

  #open(key: string, text: string, asOf: number): (StoredEntry & Entry) | undefined {
    try {
      return this.decode(text, asOf);
    } catch (cause) {
      const error = new Error(`Ignored the stored entry for ${quote(key)}: ${messageOf(cause)}`, { cause });
      this.troubles.report('corrupt-entry', key, error);
      return undefined;
    }
  }
}
