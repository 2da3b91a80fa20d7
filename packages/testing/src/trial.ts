// Gives a check keys of its own, and lets it wait for things to expire.

import { randomToken } from '@onefold/support/internal';
import { AWKWARD_KEY_ENDINGS, longText, ODD_VALUES } from './samples.ts';

export interface Limits {
  readonly timeout: number;
  readonly expiryTolerance: number;
  readonly longestKey: number;
  readonly longestValue: number;
}

const POLL = 20;

/**
 * One check's keys and time. Every judgement about time is made from clock readings around the
 * operations, so a slow machine makes a check slower or weaker, never wrong.
 */
export class Trial {
  /** A ttl that cannot pass before the check times out. */
  readonly longTtl: number;
  /** A ttl to wait out. */
  readonly shortTtl: number;
  readonly #limits: Limits;
  readonly #keys = new Set<string>();
  readonly #undo: (() => unknown)[] = [];
  #awaited = 'an answer';
  #over = false;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.shortTtl = 100 + 2 * limits.expiryTolerance;
    this.longTtl = 2 * limits.timeout + this.shortTtl;
  }

  async run(body: (trial: Trial) => Promise<void>, remove: (key: string) => Promise<unknown>): Promise<void> {
    const cleanUp = (): Promise<unknown> => {
      this.#over = true;
      this.#awaited = 'the clean-up';
      const steps = [...this.#undo, ...[...this.#keys].map((key) => () => remove(key))];
      return this.#inTime(Promise.all(steps.map(async (step) => step())));
    };
    try {
      await this.#inTime(body(this));
    } catch (error) {
      // The first failure is the one to report.
      await cleanUp().catch(() => {});
      throw error;
    }
    await cleanUp();
  }

  /** A key that nothing else uses. It is removed after the check. */
  key(): string {
    return this.#own(`conformance-${randomToken()}`);
  }

  /** Distinct keys that are easy to confuse. The two longest differ only in their last character. */
  awkwardKeys(): string[] {
    const stem = this.key();
    const filler = longText(Math.max(0, this.#limits.longestKey - stem.length - 1));
    return [...AWKWARD_KEY_ENDINGS, `${filler}1`, `${filler}2`].map((ending) => this.#own(stem + ending));
  }

  oddValues(): string[] {
    return [...ODD_VALUES, longText(this.#limits.longestValue)];
  }

  afterwards(undo: () => unknown): void {
    this.#undo.push(undo);
  }

  async sleep(duration: number): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, duration));
    if (this.#over) throw new Error('the check is over');
  }

  /** Waits until a `ttl` that has already been set must have passed. */
  outwait(ttl: number): Promise<void> {
    return this.sleep(ttl + this.#limits.expiryTolerance + POLL);
  }

  async until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
    this.#awaited = what;
    while (!(await holds())) await this.sleep(POLL);
    this.#awaited = 'an answer';
  }

  /** Expects what `begin` makes to last for its ttl: no less, and no more. */
  async expectExpiry(
    what: string,
    begin: (ttl: number) => Promise<unknown>,
    isGone: () => Promise<boolean>,
  ): Promise<void> {
    const { expiryTolerance } = this.#limits;
    const ttl = this.shortTtl;
    const sentAt = performance.now();
    await begin(ttl);
    const madeBy = performance.now();
    await this.until(`${what} to expire`, async () => {
      const leastAge = Math.floor(performance.now() - madeBy);
      const gone = await isGone();
      const greatestAge = Math.ceil(performance.now() - sentAt);
      if (gone && greatestAge < ttl - expiryTolerance - 1)
        throw new Error(`${what} with a ttl of ${ttl} ms was gone after ${greatestAge} ms`);
      if (!gone && leastAge > ttl + expiryTolerance + 1)
        throw new Error(`${what} with a ttl of ${ttl} ms was still there after ${leastAge} ms`);
      return gone;
    });
  }

  /** Runs steps that must succeed within a ttl, again with a longer one if they failed and were too slow. */
  async withinTtl<T>(steps: (ttl: number) => Promise<T>): Promise<{ ttl: number; result: T }> {
    for (let ttl = this.shortTtl; ; ttl *= 2) {
      const startedAt = performance.now();
      try {
        return { ttl, result: await steps(ttl) };
      } catch (error) {
        if (this.#over || performance.now() - startedAt < ttl - this.#limits.expiryTolerance - 1) throw error;
      }
    }
  }

  #own(key: string): string {
    this.#keys.add(key);
    return key;
  }

  #inTime<T>(work: Promise<T>): Promise<T> {
    const { timeout } = this.#limits;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`waited ${timeout} ms for ${this.#awaited}`)), timeout);
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}
