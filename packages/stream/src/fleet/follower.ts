// Follows a stream that another process produces.

import { messageOf } from '@onefold/support/internal';
import type { Page } from '../stream-log.ts';
import type { Upstream } from '../upstream.ts';
import { Alarm } from './alarm.ts';
import { CHUNK, decodeEnding, type Ending, HEAD } from './entries.ts';
import { ANSWER_TIMEOUT, RETRY_AFTER, type StreamFleet } from './stream-fleet.ts';

/** Bounds the delay if a wake-up is lost. */
const LONGEST_PAUSE = 1000;
const PRODUCER_LOST: Ending = { type: 'interrupted', detail: 'its producer died, froze or lost the log' };

/** Reads one run from the log, as fast as it arrives, and tells the log that the run is wanted. */
export class Follower implements Upstream {
  /** What the head stands for, once it has been read. */
  opened: unknown;
  /** What follows the chunks. */
  ending: Ending | undefined;
  /** The run has fewer chunks than were to be skipped. */
  tooShort: boolean = false;
  readonly #fleet: StreamFleet;
  readonly #key: string;
  readonly #run: string;
  readonly #reader: string;
  readonly #alarm = new Alarm();
  /** The first entry to read: the head, or else the last chunk to skip, which must be there. */
  readonly #start: number;
  #from: number;
  #chunks: unknown[] = [];
  #taken = 0;
  #answered = false;
  #relaying = false;
  #onNews: (() => void) | undefined;

  constructor(fleet: StreamFleet, key: string, run: string, reader: string, skippedChunks: number) {
    this.#fleet = fleet;
    this.#key = key;
    this.#run = run;
    this.#reader = reader;
    this.#start = skippedChunks;
    this.#from = skippedChunks;
    fleet.inBackground(key, this.#read());
  }

  /** How many entries of the run it has read or skipped. */
  get length(): number {
    return this.#from;
  }

  /** Resolves when the log has been asked once, or cannot be. */
  async answered(): Promise<void> {
    while (!this.#answered && this.ending === undefined) await this.#news();
  }

  /** Resolves when there is something to pass on, or never will be. */
  async begun(): Promise<void> {
    while (this.opened === undefined && this.ending === undefined) await this.#news();
  }

  async next(): Promise<{ done: boolean; value?: unknown }> {
    this.#relaying = true;
    while (this.#taken === this.#chunks.length) {
      this.#chunks = [];
      this.#taken = 0;
      if (this.ending?.type === 'complete') return { done: true };
      if (this.ending !== undefined) throw this.#fleet.errorOf(this.#key, this.ending);
      await this.#news();
    }
    return { done: false, value: this.#chunks[this.#taken++] };
  }

  async close(): Promise<void> {
    if (this.ending !== undefined) return;
    this.#end({ type: 'interrupted', detail: 'its readers here had left' });
    this.#fleet.leave(this.#key, this.#run, { reader: this.#reader, wantFor: this.#fleet.linger });
  }

  #news(): Promise<void> {
    return new Promise((resolve) => {
      this.#onNews = resolve;
    });
  }

  #end(ending: Ending): void {
    this.ending ??= ending;
    this.#alarm.ring();
    this.#onNews?.();
  }

  async #read(): Promise<void> {
    const fleet = this.#fleet;
    const { leaseTtl, linger } = fleet;
    const name = fleet.nameOf(this.#key);
    const interest = { reader: this.#reader, wantFor: leaseTtl + linger };
    const watch = fleet.watch(this.#key, (run = this.#run) => run === this.#run && this.#alarm.ring());
    let failingSince: number | undefined;
    while (this.ending === undefined) {
      const askedAt = performance.now();
      let pause = RETRY_AFTER;
      try {
        const page = await fleet.ask((log) => log.read(name, this.#run, this.#from, interest));
        failingSince = undefined;
        this.#take(page);
        pause = this.#from < page.length ? 0 : Math.min(page.leaseLeft + 1, leaseTtl / 3, LONGEST_PAUSE);
      } catch (error) {
        if (failingSince === undefined) fleet.report(this.#key, error);
        failingSince ??= askedAt;
        // Until something has been passed on, the readers can still be served by an upstream of their own.
        const patience = this.#relaying ? (leaseTtl * 2) / 3 : Math.min(leaseTtl, ANSWER_TIMEOUT);
        const now = performance.now();
        const nextFailureAt = now + RETRY_AFTER + (now - askedAt);
        if (nextFailureAt - failingSince > patience)
          this.#end({ type: 'unshared', detail: `the log cannot be read: ${messageOf(error)}` });
      }
      if (pause > 0) await this.#alarm.sleep(pause);
    }
    watch?.dispose();
  }

  #take({ state, entries, length }: Page): void {
    if (this.#start > 0 && this.#from === this.#start) this.tooShort = entries[0]?.[0] !== CHUNK;
    try {
      for (const entry of entries) if (this.ending === undefined) this.#decode(entry);
    } catch (error) {
      this.#fleet.troubles.report('corrupt-entry', this.#key, error);
      this.#end({ type: 'interrupted', detail: `the log cannot be understood: ${messageOf(error)}` });
    }
    if (
      this.tooShort ||
      length < this.#from ||
      (state !== 'open' && (entries.length === 0 || this.#from >= length))
    )
      this.#end(state === 'cancelled' ? { type: state } : PRODUCER_LOST);
    this.#answered = true;
    this.#onNews?.();
  }

  #decode(entry: string): void {
    const { head, serializer } = this.#fleet;
    const index = this.#from++;
    if (index === 0 && entry[0] === HEAD)
      this.opened = head === undefined ? HEAD : head.decode(entry.slice(1));
    else if (index > this.#start && entry[0] === CHUNK)
      this.#chunks.push(serializer.deserialize(entry.slice(1)));
    else if (index > 0 && entry[0] === CHUNK) this.opened = HEAD;
    else {
      const ending = decodeEnding(entry);
      if (ending.type === 'complete') this.#fleet.noteFit(this.#key, true);
      else if (ending.type === 'unshared' && index > 0) this.#fleet.noteFit(this.#key, false);
      this.#end(ending);
    }
  }
}
