import { setTimeout as sleep } from 'node:timers/promises';

export interface Product {
  name: string;
  price: number;
  /** Its price changes by the second. */
  flashSale?: boolean;
}

/** Stands in for a slow database that can be made to fail. */
export class Database {
  readonly #rows = new Map<string, Product>();
  queries = 0;
  /** How many of the next queries fail. */
  failures = 0;

  async find(id: string, signal: AbortSignal): Promise<Product | undefined> {
    this.queries++;
    const row = this.#rows.get(id);
    await sleep(150, undefined, { signal });
    if (this.failures === 0) return row;
    this.failures--;
    throw new Error('The database is down');
  }

  async save(id: string, product: Product): Promise<void> {
    this.#rows.set(id, product);
  }
}
