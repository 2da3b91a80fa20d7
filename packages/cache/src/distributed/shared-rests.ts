import type { Call, Lifetime, Troubles } from '@onefold/core/internal';
import { seal, unseal } from '@onefold/values/internal';
import type { Cooldown } from '../staleness/cooldowns.ts';
import type { Outages } from '../staleness/outages.ts';
import type { StoreClient } from './store-client.ts';

/** Keeps `staleBackoff`'s rests in the store, beside their entries, so that the whole fleet leaves the source alone. */
export class SharedRests {
  readonly #client: StoreClient;
  readonly #outages: Outages;
  readonly #troubles: Troubles;

  constructor(client: StoreClient, outages: Outages, troubles: Troubles) {
    this.#client = client;
    this.#outages = outages;
    this.#troubles = troubles;
  }

  /** Undefined if there is no need to ask: the entry is fresh, or known to be resting. Never rejects. */
  learn(key: string, call: Call, entry: Lifetime | undefined): Promise<void> | undefined {
    if (this.#outages.backoffFor(call) === undefined || entry === undefined) return undefined;
    const now = Date.now();
    return now < entry.freshUntil || this.#outages.isResting(key, call, entry, now)
      ? undefined
      : this.#read(key, entry);
  }

  /** Never rejects. */
  async noteFailure(key: string, call: Call, entry: Lifetime): Promise<void> {
    const rest = this.#outages.noteFailure(key, call, entry);
    const ttl = Math.ceil(entry.keepUntil - Date.now());
    if (rest === undefined || ttl <= 0 || !this.#client.admitsWrites()) return;
    await this.#client
      .writeRecord('rest', key, seal(rest, ''), ttl)
      .catch((error) => this.#troubles.report('store', key, error));
  }

  async #read(key: string, entry: Lifetime): Promise<void> {
    try {
      const text = await this.#client.readRecord('rest', key);
      const rest = text === undefined ? undefined : (unseal(text).header as Cooldown);
      if (rest?.entry === entry.freshUntil && Number.isSafeInteger(rest.failures))
        this.#outages.cooldowns.adopt(key, rest);
    } catch (error) {
      this.#troubles.report('store', key, error);
    }
  }
}
