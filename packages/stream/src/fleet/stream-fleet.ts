// What the streams of one policy share when they have a log.

import type { Lifecycle, Troubles } from '@onefold/core/internal';
import { NotAskedError, ServerTimeout } from '@onefold/fleet/internal';
import { escapePrefix, type Tags, wireKey } from '@onefold/input/internal';
import { InvalidationError } from '@onefold/support';
import { BoundedMap, messageOf, quote } from '@onefold/support/internal';
import type { Serializer } from '@onefold/values';
import { serializerOf } from '@onefold/values/internal';
import type { IDisposable } from 'cockatiel';
import type { Departure, StreamLog } from '../stream-log.ts';
import { type Ending, errorOf } from './entries.ts';
import { type ChunkOptions, DEFAULT_MAX_BYTES, type HeadCodec, type LogOptions } from './options.ts';

/** The longest that a silent log holds a caller up. */
export const ANSWER_TIMEOUT = 1000;
/** How often a producer prolongs the marks of its tags. */
export const MARK_EVERY = 30_000;
/** The pause before a question that failed is asked again. */
export const RETRY_AFTER = 50;
/** Keys or tags in one question, which must be answered in time. */
const MOST_AT_ONCE = 1000;
const MOST_UNFIT = 1000;
/** Leaves room to add durations up, in the log too. */
const LONGEST = 2 ** 42;

/** By the tag's name in the log. */
export type TagMarks = ReadonlyMap<string, string>;

export function labelOf(marks: TagMarks): string {
  return JSON.stringify([...marks]);
}

/** Undefined if the label is damaged. */
export function marksIn(label: string): TagMarks | undefined {
  try {
    const marks = new Map<string, string>(JSON.parse(label));
    return [...marks.keys()].every((tag) => typeof tag === 'string') ? marks : undefined;
  } catch {
    return undefined;
  }
}

/** One policy's use of a log: its settings, its names there, and a bound on every wait. */
export class StreamFleet {
  readonly troubles: Troubles;
  readonly ttl: number;
  readonly leaseTtl: number;
  readonly linger: number;
  readonly maxBytes: number;
  readonly serializer: Serializer;
  readonly head: HeadCodec | undefined;
  /** Undefined if every stream that ends cleanly is kept. */
  readonly keeps: HeadCodec['keeps'] | undefined;
  readonly #log: StreamLog;
  readonly #guard: ServerTimeout;
  readonly #lifecycle: Lifecycle;
  readonly #prefix: string;
  readonly #unfit = new BoundedMap<true>(MOST_UNFIT);

  constructor(
    log: StreamLog,
    options: LogOptions & ChunkOptions<never>,
    head: HeadCodec | undefined,
    troubles: Troubles,
    lifecycle: Lifecycle,
  ) {
    const { storeWhen } = options;
    this.troubles = troubles;
    this.ttl = Math.min(LONGEST, Math.ceil(options.ttl ?? 0));
    this.leaseTtl = Math.ceil(options.leaseTtl ?? 10_000);
    this.linger = Math.min(LONGEST, Math.ceil(options.linger ?? 10_000));
    this.maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES;
    this.serializer = serializerOf(options.serializer);
    this.head = head;
    this.keeps = head?.keeps.bind(head) ?? (storeWhen && ((_opened, chunks) => storeWhen(chunks as never[])));
    this.#log = log;
    this.#lifecycle = lifecycle;
    this.#guard = new ServerTimeout('The stream log', ANSWER_TIMEOUT, log);
    // A source with a head cannot be read as one without, so their keys never meet.
    this.#prefix = `${escapePrefix(options.namespace ?? '')}${head === undefined ? '' : '%head'}:`;
  }

  nameOf(keyOrTag: string): string {
    return wireKey(this.#prefix + (this.head?.nameInLog?.(keyOrTag) ?? keyOrTag));
  }

  /** For work that a caller can do without: a log that keeps failing is not asked. */
  tryAsking<T>(question: (log: StreamLog) => Promise<T>): Promise<T> {
    return this.#guard.admits() ? this.ask(question) : Promise.reject(new NotAskedError());
  }

  ask<T>(question: (log: StreamLog) => Promise<T>): Promise<T> {
    return this.#guard.run(() => question(this.#log));
  }

  /** Work that no caller waits for, but `waitUntil` and `close` do. `cut` tells it to end soon. */
  inBackground(key: string, work: Promise<unknown>, cut?: () => void): void {
    const task = this.#lifecycle.begin(undefined, cut);
    work.catch((error) => this.report(key, error)).then(() => task.end());
  }

  report(key: string, error: unknown): void {
    if (!(error instanceof NotAskedError)) this.troubles.report('store', key, error);
  }

  watch(key: string, wake: (run?: string) => void): IDisposable | undefined {
    try {
      return this.#log.watch(this.nameOf(key), wake);
    } catch (error) {
      this.report(key, error);
      return undefined;
    }
  }

  leave(key: string, run: string, departure: Departure): void {
    this.inBackground(
      key,
      this.tryAsking((log) => log.leave(this.nameOf(key), run, departure)),
    );
  }

  namesOf(tags: Tags): string[] {
    return [...new Set(tags)].map((tag) => this.nameOf(tag));
  }

  /** The marks now, which then outlast any run that ends before they are next prolonged. */
  async mark(names: readonly string[]): Promise<TagMarks> {
    if (names.length === 0) return new Map();
    const ttl = 2 * MARK_EVERY + this.leaseTtl + Math.max(this.ttl, this.linger);
    const marks = await this.tryAsking((log) => log.mark(names, ttl));
    return new Map(names.map((name, index) => [name, marks[index] as string]));
  }

  /** Whether none of a run's tags has been invalidated. `known` are marks that were read recently enough. */
  async holds(label: string, known: TagMarks = new Map()): Promise<boolean> {
    const recorded = marksIn(label);
    if (recorded === undefined) return false;
    const others = await this.mark([...recorded.keys()].filter((name) => !known.has(name)));
    return [...recorded].every(([name, mark]) => mark === (known.get(name) ?? others.get(name)));
  }

  async invalidate(keys: readonly string[], tags: readonly string[]): Promise<void> {
    try {
      for (let at = 0; at < keys.length || at < tags.length; at += MOST_AT_ONCE) {
        const part = (names: readonly string[]): string[] => this.namesOf(names.slice(at, at + MOST_AT_ONCE));
        await Promise.all([
          at < keys.length && this.ask((log) => log.unlist(part(keys))),
          at < tags.length && this.ask((log) => log.unmark(part(tags))),
        ]);
      }
    } catch (error) {
      throw new InvalidationError(tags[0] ?? (keys[0] as string), error);
    }
  }

  async cancel(key: string): Promise<void> {
    try {
      await this.ask((log) => log.cancel(this.nameOf(key)));
    } catch (cause) {
      throw new Error(`Could not cancel ${quote(key)} in other processes: ${messageOf(cause)}`, { cause });
    }
  }

  /** Ends joining in every process. Unlike an invalidation, it leaves positions good. */
  forget(key: string): void {
    this.inBackground(
      key,
      this.ask((log) => log.unlist([this.nameOf(key)], true)),
    );
  }

  /** What a reader in another process than the producer's fails with. */
  errorOf(key: string, ending: Ending): Error {
    const error = errorOf(key, ending);
    return (ending.type === 'failed' && this.head?.reviveError?.(error)) || error;
  }

  /** Whether the key's last run that was seen here broke off for other processes, as one past `maxBytes` does. */
  isUnfit(key: string): boolean {
    return this.#unfit.has(key);
  }

  noteFit(key: string, fit: boolean): void {
    if (fit) this.#unfit.delete(key);
    else this.#unfit.set(key, true);
  }
}
