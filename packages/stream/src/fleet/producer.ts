// Writes a stream to the log, for other processes.

import { backgroundTimer } from '@onefold/hosts/internal';
import { describe, quote } from '@onefold/support/internal';
import { serializeChecked } from '@onefold/values/internal';
import { StreamError } from '../errors.ts';
import type { AppendReceipt, Batch } from '../stream-log.ts';
import { Alarm } from './alarm.ts';
import { CHUNK, type Ending, encodeEnding, HEAD } from './entries.ts';
import { ANSWER_TIMEOUT, MARK_EVERY, RETRY_AFTER, type StreamFleet } from './stream-fleet.ts';

/** What an entry counts towards `maxBytes` besides its text, so that a flood of empty chunks is bounded too. */
const BYTES_PER_ENTRY = 16;
const LARGEST_BATCH = 256 * 1024;
const ABANDONED = encodeEnding({ type: 'interrupted', detail: 'all its readers had left' });

/** The flight whose upstream is being written to the log. */
export interface ProducerHost {
  readonly key: string;
  /** How much longer newcomers may join. 0 once it has been invalidated. */
  joinableFor(): number;
  isOutdated(): boolean;
  stop(error: unknown): void;
  /** `recording` or `followed` has changed. */
  onDemandChanged(): void;
}

/** Writes one run, and holds its lease. One batch is on its way at a time, and no chunk waits for it. */
export class Producer {
  /** False once nothing more will reach other processes. */
  recording: boolean = true;
  /** Whether another process wants the run. */
  followed: boolean = false;
  /** How many entries it has recorded, sent or not. */
  length: number = 0;
  /** Resolves when the log needs nothing more. */
  readonly #done: Promise<void>;
  readonly #fleet: StreamFleet;
  readonly #host: ProducerHost;
  readonly #run: string;
  readonly #tags: readonly string[];
  readonly #alarm = new Alarm(backgroundTimer);

  #unsent: string[] = [];
  #sent = 0;
  #bytes = 0;
  #opened: unknown;
  /** Only if something will judge them. */
  #chunks: unknown[] | undefined;
  /** Set when upstream has ended: for how long the run is replayed. */
  #keepFor: number | undefined;
  /** Set while this process has no reader. */
  #lingerUntil: number | undefined;
  #answeredAt = performance.now();
  #markedAt = performance.now();
  #failing = false;
  #retries = true;
  #onFailure: (() => void) | undefined;

  constructor(fleet: StreamFleet, host: ProducerHost, run: string, tags: readonly string[]) {
    this.#fleet = fleet;
    this.#host = host;
    this.#run = run;
    this.#tags = tags;
    if (fleet.ttl > 0 && fleet.keeps !== undefined) this.#chunks = [];
    this.#done = this.#write();
    fleet.inBackground(host.key, this.#done, () => {
      this.#retries = false;
    });
  }

  /** Upstream has ended, so only the log can still say otherwise. */
  get ended(): boolean {
    return this.#keepFor !== undefined;
  }

  open(opened: unknown, shareable: boolean): void {
    const { head } = this.#fleet;
    if (head === undefined || !this.recording) return;
    this.#opened = opened;
    const text = shareable ? head.encode(opened) : undefined;
    if (text === undefined) this.#withhold('it is not for other processes');
    else this.#add(HEAD + text);
  }

  record(chunk: unknown): void {
    if (!this.recording) return;
    try {
      const text = serializeChecked(this.#fleet.serializer, chunk);
      this.#chunks?.push(chunk);
      this.#addHeadIfMissing();
      this.#add(CHUNK + text);
    } catch (error) {
      this.#fleet.troubles.refuse('not-shareable', this.#host.key, error);
      this.#withhold('a chunk could not be serialized');
    }
  }

  /** Ends the run. Resolves once the log has the ending, or has failed to take something. */
  end(ending: Ending): Promise<void> {
    if (this.#keepFor === undefined) {
      const complete = ending.type === 'complete';
      if (complete) this.#addHeadIfMissing();
      if (complete && this.recording) this.#fleet.noteFit(this.#host.key, true);
      this.#keepFor = complete && this.recording && this.#isWorthKeeping() ? this.#fleet.ttl : 0;
      if (this.recording) this.#unsent.push(encodeEnding(ending));
      this.#chunks = undefined;
      this.#alarm.ring();
    }
    return new Promise((resolve) => {
      if (this.#failing) resolve();
      this.#onFailure ??= resolve;
      this.#done.then(resolve);
    });
  }

  /** Without readers here, the run is given up after `linger`, as soon as no other process wants it. */
  setIdle(idle: boolean): void {
    this.#lingerUntil = idle ? performance.now() + this.#fleet.linger : undefined;
    if (idle) this.#alarm.ring();
  }

  #addHeadIfMissing(): void {
    if (this.#bytes === 0) this.#add(HEAD);
  }

  #add(entry: string): void {
    if (!this.recording) return;
    const { maxBytes, troubles } = this.#fleet;
    const { key } = this.#host;
    this.#bytes += BYTES_PER_ENTRY + entry.length;
    if (this.#bytes <= maxBytes) {
      this.length++;
      this.#unsent.push(entry);
      this.#alarm.ring();
      return;
    }
    const problem = `The stream ${quote(key)} is longer than maxBytes (${maxBytes}), so it is cut off for other processes and not kept; raise "maxBytes"`;
    troubles.refuse('not-shareable', key, Object.assign(new RangeError(problem), { kind: 'maxBytes' }));
    this.#withhold(`it is longer than maxBytes (${maxBytes})`);
  }

  /** The lease is still renewed, so that `cancel` reaches upstream. */
  #withhold(detail: string): void {
    if (this.length > 0) this.#fleet.noteFit(this.#host.key, false);
    this.#unsent.push(encodeEnding({ type: 'unshared', detail }));
    this.#alarm.ring();
    this.#stopRecording();
  }

  #stopRecording(): void {
    this.recording = false;
    this.#chunks = undefined;
    this.#host.onDemandChanged();
  }

  #isWorthKeeping(): boolean {
    const { keeps, troubles } = this.#fleet;
    if (this.#host.isOutdated()) return false;
    if (keeps === undefined || this.#chunks === undefined) return true;
    try {
      const verdict: unknown = keeps(this.#opened, this.#chunks);
      if (!(verdict instanceof Promise)) return Boolean(verdict);
      verdict.catch(() => {});
      throw new TypeError(`"storeWhen" must return a boolean, got ${describe(verdict)}`);
    } catch (error) {
      troubles.report('not-storable', this.#host.key, error);
      return false;
    }
  }

  async #write(): Promise<void> {
    const { key } = this.#host;
    const beat = this.#fleet.leaseTtl / 3;
    const watch = this.#fleet.watch(key, (run) => run === undefined && this.#alarm.ring());
    let wantedUntil = 0;
    for (;;) {
      const giveUpAt = Math.max(this.#lingerUntil ?? Infinity, wantedUntil);
      const pause = Math.min(beat, giveUpAt - performance.now());
      if (this.#unsent.length === 0 && !this.ended) await this.#alarm.sleep(pause);
      const batch = this.#nextBatch();
      const receipt = await this.#deliver(batch);
      if (receipt?.state !== 'open') {
        if (receipt?.state === 'cancelled') this.#host.stop(new StreamError(key, 'cancelled'));
        else if (receipt !== undefined && batch.end === undefined) this.#reportLostLease();
        break;
      }
      if (batch.end === undefined) this.#sent += batch.entries.length;
      wantedUntil = performance.now() + receipt.wantedFor;
      this.#setFollowed(receipt.wantedFor > 0);
      this.#prolongMarks();
    }
    watch?.dispose();
    this.#unsent = [];
    this.#stopRecording();
  }

  #nextBatch(): Batch {
    const { leaseTtl: lease, linger } = this.#fleet;
    const from = this.#sent;
    let size = 0;
    const count = this.#unsent.findIndex((entry) => {
      size += BYTES_PER_ENTRY + entry.length;
      return size > LARGEST_BATCH;
    });
    const entries = this.#unsent.splice(0, count === -1 ? Infinity : count + 1);
    if (this.#keepFor !== undefined && this.#unsent.length === 0) {
      // Listed for long enough that a reader can come back, and that one who has just joined can check.
      const listFor = Math.max(this.#keepFor, linger, ANSWER_TIMEOUT);
      return { from, entries, lease, listFor, joinFor: this.#keepFor, end: 'now' };
    }
    const idle = performance.now() >= (this.#lingerUntil ?? Infinity);
    // The log decides, because a reader elsewhere may be joining at this moment.
    if (idle && !this.followed && !this.ended) {
      this.#unsent = entries.concat(this.#unsent);
      return { from, entries: [ABANDONED], lease, listFor: 0, joinFor: 0, end: 'unless wanted' };
    }
    const joinFor = this.recording ? Math.ceil(Math.min(lease, this.#host.joinableFor())) : 0;
    return { from, entries, lease, listFor: lease, joinFor };
  }

  /** Sends the same batch until it is answered. Undefined once the lease must have expired. */
  async #deliver(batch: Batch): Promise<AppendReceipt | undefined> {
    const fleet = this.#fleet;
    const { key } = this.#host;
    do {
      try {
        const receipt = await fleet.ask((log) => log.append(fleet.nameOf(key), this.#run, batch));
        this.#answeredAt = performance.now();
        this.#failing = false;
        return receipt;
      } catch (error) {
        if (!this.#failing) fleet.report(key, error);
        this.#failing = true;
        this.#onFailure?.();
        await new Promise<void>((resolve) => backgroundTimer(resolve, RETRY_AFTER));
      }
    } while (this.#retries && performance.now() - this.#answeredAt < fleet.leaseTtl);
    return undefined;
  }

  #setFollowed(followed: boolean): void {
    if (followed === this.followed) return;
    this.followed = followed;
    this.#host.onDemandChanged();
  }

  #prolongMarks(): void {
    if (performance.now() - this.#markedAt < MARK_EVERY) return;
    this.#markedAt = performance.now();
    this.#fleet.inBackground(this.#host.key, this.#fleet.mark(this.#tags));
  }

  #reportLostLease(): void {
    const { key } = this.#host;
    const problem = `The log no longer has the lease of ${quote(key)}, so only this process's readers get the rest`;
    this.#fleet.troubles.report('lease-lost', key, new Error(problem));
  }
}
