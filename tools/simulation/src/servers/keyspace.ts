import type { Random } from '../world/random.ts';

/** A server's records, which expire and can be evicted. */
export class Keyspace<T> {
  readonly #records = new Map<string, { value: T; expiresAt: number }>();

  record(key: string): { value: T; expiresAt: number } | undefined {
    if (Date.now() > (this.#records.get(key)?.expiresAt ?? Infinity)) this.#records.delete(key);
    return this.#records.get(key);
  }

  get(key: string): T | undefined {
    return this.record(key)?.value;
  }

  set(key: string, value: T, ttl = Infinity): void {
    this.#records.set(key, { value, expiresAt: Date.now() + ttl });
  }

  delete(key: string): boolean {
    return this.record(key) !== undefined && this.#records.delete(key);
  }

  keys(): string[] {
    return [...this.#records.keys()].filter((key) => this.record(key) !== undefined);
  }

  evict(random: Random): void {
    for (const key of this.#records.keys()) if (random.chance(0.5)) this.#records.delete(key);
  }
}
