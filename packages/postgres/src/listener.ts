// Wakes followers by LISTEN and NOTIFY.

import type { Troubles } from '@onefold/core/internal';
import { backgroundTimer, outsideRequest } from '@onefold/hosts/internal';
import { messageOf } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import type { OwnPool } from './own-pool.ts';

/** How often the connection is checked for life, and closed if nobody is watching. */
const CHECK_EVERY = 5000;
const FIRST_RETRY = 100;
const LONGEST_RETRY = 5000;

/** One LISTEN connection for every watched key, open only while it is of use. */
export class Listener {
  readonly #pool: OwnPool;
  readonly #listen: string;
  readonly #timeout: number;
  readonly #troubles: Troubles;
  readonly #watchers = new Map<string, Set<{ wake: () => void }>>();
  #running: Promise<void> | undefined;
  #endPause: (() => void) | undefined;
  #retryDelay = FIRST_RETRY;
  #listening = false;
  #closed = false;

  constructor(pool: OwnPool, listen: string, timeout: number, troubles: Troubles) {
    this.#pool = pool;
    this.#listen = listen;
    this.#timeout = timeout;
    this.#troubles = troubles;
  }

  watch(keyHash: string, wake: () => void): IDisposable {
    const watcher = { wake };
    const ofKey = this.#watchers.get(keyHash) ?? new Set();
    this.#watchers.set(keyHash, ofKey.add(watcher));
    if (this.#listening) wake();
    else if (this.#needed) this.#running ??= outsideRequest(() => this.#run());
    return {
      dispose: () => {
        if (ofKey.delete(watcher) && ofKey.size === 0) this.#watchers.delete(keyHash);
      },
    };
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#endPause?.();
    await this.#running;
    await this.#pool.end();
  }

  get #needed(): boolean {
    return !this.#closed && this.#watchers.size > 0;
  }

  async #run(): Promise<void> {
    while (this.#needed) {
      try {
        await this.#listenWhileNeeded();
      } catch (cause) {
        if (!this.#needed) break;
        const message = `Cannot LISTEN, so followers poll until it works: ${messageOf(cause)}`;
        this.#troubles.report('lock', undefined, new Error(message, { cause }));
        await this.#pause(this.#retryDelay * (0.5 + Math.random() / 2));
        this.#retryDelay = Math.min(LONGEST_RETRY, this.#retryDelay * 2);
      }
    }
    this.#running = undefined;
  }

  async #listenWhileNeeded(): Promise<void> {
    const client = await this.#pool.connect();
    let broken: { error: unknown } | undefined;
    let current = true;
    try {
      client.on('error', (error) => {
        broken ??= { error };
        if (current) this.#endPause?.();
      });
      client.on('notification', ({ payload }) => this.#wake(payload ?? ''));
      client.unref?.();
      while (this.#needed) {
        // Repeating it changes nothing, but shows a connection that died without a word.
        await client.query({ text: this.#listen, query_timeout: this.#timeout });
        if (!this.#listening) this.#begin();
        if (broken === undefined) await this.#pause(CHECK_EVERY);
        if (broken !== undefined) throw broken.error;
      }
    } finally {
      current = false;
      this.#listening = false;
      client.release(true);
    }
  }

  /** A lease may have ended while nobody was listening. */
  #begin(): void {
    this.#listening = true;
    this.#retryDelay = FIRST_RETRY;
    for (const keyHash of [...this.#watchers.keys()]) this.#wake(keyHash);
  }

  #wake(keyHash: string): void {
    for (const { wake } of this.#watchers.get(keyHash) ?? []) wake();
  }

  async #pause(delay: number): Promise<void> {
    if (this.#closed) return;
    await new Promise<void>((resolve) => {
      const timer = backgroundTimer(resolve, delay);
      this.#endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
