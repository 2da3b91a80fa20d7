// Gathers reads into fewer commands.

import { messageOf } from '@onefold/support/internal';
import type { Driver } from './driver.ts';
import { Pause } from './pause.ts';

const LARGEST_BATCH = 100;
/** From an ACL, a proxy, or a sharded server behind a standalone client. */
const MGET_REFUSED = /^(CROSSSLOT|NOPERM|ERR|TRYAGAIN|WRONGTYPE)\b/;

type Reply = string | null;

interface Read {
  readonly key: string;
  resolve(reply: Reply | Promise<Reply>): void;
  reject(error: unknown): void;
}

/** Sends the reads of one tick as one MGET. A client spends far more on a command than on one more key. */
export class BatchedReads {
  readonly #driver: Driver;
  readonly #pause = new Pause();
  #open: Read[] | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  get(key: string): Promise<Reply> {
    if (this.#driver.isCluster || this.#pause.active) return this.#driver.get(key);
    return new Promise((resolve, reject) => {
      this.#open ??= this.#openBatch();
      if (this.#open.push({ key, resolve, reject }) === LARGEST_BATCH) this.#open = undefined;
    });
  }

  #openBatch(): Read[] {
    const batch: Read[] = [];
    Promise.resolve()
      .then(() => {
        if (this.#open === batch) this.#open = undefined;
        const [first] = batch as [Read];
        return batch.length === 1 ? first.resolve(this.#driver.get(first.key)) : this.#sendTogether(batch);
      })
      .catch((error) => {
        for (const read of batch) read.reject(error);
      });
    return batch;
  }

  async #sendTogether(batch: Read[]): Promise<void> {
    const keys = batch.map(({ key }) => key);
    try {
      const replies = (await this.#driver.send(['mget'], keys, [])) as Reply[];
      for (const [index, read] of batch.entries()) read.resolve(replies[index] as Reply);
    } catch (error) {
      if (!MGET_REFUSED.test(messageOf(error))) throw error;
      this.#pause.begin();
      for (const { key, resolve, reject } of batch) {
        this.#driver.get(key).then(resolve, (refusal) => {
          // The fault lay with this key, and not with MGET.
          this.#pause.end();
          reject(refusal);
        });
      }
    }
  }
}
