// `memoryLog`: a `StreamLog` with no server.

import { backgroundTimer } from '@onefold/hosts/internal';
import { accept, checkOptions } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import type {
  AppendReceipt,
  Batch,
  Claim,
  Departure,
  Interest,
  Listing,
  Page,
  RunState,
  StreamLog,
} from './stream-log.ts';

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const BYTES_PER_RUN = 512;
const BYTES_PER_ENTRY = 32;
const SWEEP_EVERY = 1000;

export interface MemoryLogOptions {
  /** Past this, the streams that ended first are dropped. Default: 64 MiB. */
  maxBytes?: number | undefined;
}

interface Run {
  readonly key: string;
  readonly id: string;
  readonly label: string;
  readonly entries: string[];
  /** Until when each wants the run. */
  readonly readers: Map<string, number>;
  bytes: number;
  cancelled: boolean;
  unlisted: boolean;
  stalledAt: number;
  openUntil: number;
  joinUntil: number;
  listUntil: number;
  keepUntil: number;
}

interface Runs {
  readonly byId: Map<string, Run>;
  listed: Run | undefined;
}

function stateOf(run: Run | undefined): RunState {
  if (run?.cancelled) return 'cancelled';
  return run !== undefined && performance.now() < run.openUntil ? 'open' : 'over';
}

function wantedFor({ readers }: Run): number {
  const now = performance.now();
  for (const [reader, until] of readers) if (until <= now) readers.delete(reader);
  return Math.ceil(Math.max(now, ...readers.values()) - now);
}

class MemoryLog implements StreamLog {
  readonly #maxBytes: number;
  readonly #keys = new Map<string, Runs>();
  /** Oldest first. */
  readonly #ended = new Set<Run>();
  readonly #marks = new Map<string, { readonly mark: string; until: number }>();
  readonly #watchers = new Map<string, Set<{ readonly wake: (run?: string) => void }>>();
  #bytes = 0;
  #sweepAt = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  async claim(key: string, { run: id, label, lease, replace }: Claim): Promise<Listing> {
    const own = this.#run(key, id);
    if (own !== undefined) return this.#listingOf(own);
    const now = performance.now();
    const until = now + lease;
    const runs = this.#keys.get(key) ?? { byId: new Map(), listed: undefined };
    const { listed } = runs;
    if (listed !== undefined && this.#isJoinable(listed) && replace !== true && replace !== listed.id) {
      this.#note(listed, { reader: id, wantFor: lease });
      return this.#listingOf(listed);
    }
    const run: Run = {
      key,
      id,
      label,
      entries: [],
      readers: new Map(),
      bytes: 0,
      cancelled: false,
      unlisted: false,
      stalledAt: -1,
      openUntil: until,
      joinUntil: until,
      listUntil: until,
      keepUntil: until + lease,
    };
    runs.byId.set(id, run);
    runs.listed = run;
    this.#keys.set(key, runs);
    this.#grow(run, BYTES_PER_RUN + key.length + label.length);
    return this.#listingOf(run);
  }

  async find(key: string, id?: string): Promise<Listing | undefined> {
    const run = id === undefined ? this.#keys.get(key)?.listed : this.#run(key, id);
    return run?.unlisted === false && performance.now() < run.listUntil ? this.#listingOf(run) : undefined;
  }

  async append(key: string, id: string, batch: Batch): Promise<AppendReceipt> {
    const run = this.#run(key, id);
    if (run === undefined || stateOf(run) !== 'open') return { state: stateOf(run), wantedFor: 0 };
    const wanted = wantedFor(run);
    if (batch.from > run.entries.length) {
      run.joinUntil = run.listUntil = 0;
      this.#end(run);
    } else if (batch.from === run.entries.length && !(batch.end === 'unless wanted' && wanted > 0)) {
      this.#write(run, batch);
      if (batch.entries.length > 0 || batch.end !== undefined) this.#wake(key, id);
    }
    return { state: stateOf(run), wantedFor: wanted };
  }

  async read(key: string, id: string, from: number, interest: Interest): Promise<Page> {
    const run = this.#run(key, id);
    if (run === undefined) return { state: 'over', entries: [], length: 0, leaseLeft: 0 };
    this.#note(run, interest);
    const leaseLeft = Math.max(0, Math.ceil(run.openUntil - performance.now()));
    return { state: stateOf(run), entries: run.entries.slice(from), length: run.entries.length, leaseLeft };
  }

  async leave(key: string, id: string, departure: Departure): Promise<void> {
    const run = this.#run(key, id);
    this.#note(run, departure);
    if (run !== undefined) run.stalledAt = Math.max(run.stalledAt, departure.stalledAt ?? -1);
    this.#wake(key);
  }

  async cancel(key: string): Promise<void> {
    for (const run of this.#keys.get(key)?.byId.values() ?? []) {
      if (stateOf(run) !== 'open') continue;
      run.cancelled = true;
      run.joinUntil = 0;
    }
    this.#wake(key);
  }

  async unlist(keys: readonly string[], keepPositions = false): Promise<void> {
    for (const key of keys) {
      const runs = this.#keys.get(key);
      if (runs === undefined) continue;
      runs.listed = undefined;
      if (!keepPositions) for (const run of runs.byId.values()) run.unlisted = true;
    }
  }

  async mark(tags: readonly string[], ttl: number): Promise<string[]> {
    const now = performance.now();
    this.#sweepSoon();
    return tags.map((tag) => {
      const known = this.#marks.get(tag);
      const record = known !== undefined && now < known.until ? known : { mark: randomToken(), until: 0 };
      record.until = Math.max(record.until, now + ttl);
      this.#marks.set(tag, record);
      return record.mark;
    });
  }

  async unmark(tags: readonly string[]): Promise<void> {
    for (const tag of tags) this.#marks.delete(tag);
  }

  watch(key: string, wake: (run?: string) => void): IDisposable {
    const watcher = { wake };
    const watchers = this.#watchers.get(key) ?? new Set();
    this.#watchers.set(key, watchers.add(watcher));
    return {
      dispose: () => {
        if (watchers.delete(watcher) && watchers.size === 0) this.#watchers.delete(key);
      },
    };
  }

  #run(key: string, id: string): Run | undefined {
    const run = this.#keys.get(key)?.byId.get(id);
    return run !== undefined && performance.now() < run.keepUntil ? run : undefined;
  }

  #isJoinable(run: Run): boolean {
    const stalled = stateOf(run) === 'open' && run.entries.length <= run.stalledAt;
    return this.#keys.get(run.key)?.listed === run && performance.now() < run.joinUntil && !stalled;
  }

  #listingOf(run: Run): Listing {
    return { run: run.id, label: run.label, state: stateOf(run), joinable: this.#isJoinable(run) };
  }

  #note(run: Run | undefined, { reader, wantFor }: Interest): void {
    if (stateOf(run) === 'open') run?.readers.set(reader, performance.now() + wantFor);
  }

  #write(run: Run, { entries, lease, listFor, joinFor, end }: Batch): void {
    const now = performance.now();
    run.openUntil = now + lease;
    run.joinUntil = now + joinFor;
    run.listUntil = now + listFor;
    run.keepUntil = (run.unlisted ? run.openUntil : run.listUntil) + lease;
    let bytes = 0;
    for (const entry of entries) {
      run.entries.push(entry);
      bytes += BYTES_PER_ENTRY + entry.length;
    }
    this.#grow(run, bytes);
    if (end !== undefined) this.#end(run);
  }

  #end(run: Run): void {
    run.openUntil = 0;
    run.readers.clear();
    this.#ended.add(run);
  }

  #grow(run: Run, bytes: number): void {
    run.bytes += bytes;
    this.#bytes += bytes;
    for (const oldest of this.#ended) {
      if (this.#bytes <= this.#maxBytes) break;
      this.#delete(oldest);
    }
    this.#sweepSoon();
  }

  #delete(run: Run): void {
    const runs = this.#keys.get(run.key) as Runs;
    runs.byId.delete(run.id);
    if (runs.listed === run) runs.listed = undefined;
    if (runs.byId.size === 0) this.#keys.delete(run.key);
    this.#ended.delete(run);
    this.#bytes -= run.bytes;
  }

  #wake(key: string, run?: string): void {
    for (const { wake } of [...(this.#watchers.get(key) ?? [])]) wake(run);
  }

  /** Goes by the clock, because on some hosts a timer dies with the request that set it. */
  #sweepSoon(): void {
    if (performance.now() < this.#sweepAt) return;
    if (this.#timer === undefined) this.#setTimer();
    else this.#sweep();
  }

  #setTimer(): void {
    this.#sweepAt = performance.now() + SWEEP_EVERY;
    this.#timer = backgroundTimer(() => this.#sweep(), SWEEP_EVERY);
  }

  #sweep(): void {
    const now = performance.now();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#sweepAt = -Infinity;
    for (const { byId } of this.#keys.values()) {
      for (const run of byId.values()) if (run.keepUntil <= now) this.#delete(run);
    }
    for (const [tag, { until }] of this.#marks) if (until <= now) this.#marks.delete(tag);
    if (this.#keys.size + this.#marks.size > 0) this.#setTimer();
  }
}

/** A log for one process: replay, resume and linger with no server. */
export function memoryLog(options: MemoryLogOptions = {}): StreamLog {
  checkOptions('memoryLog', options, { maxBytes: accept.count });
  return new MemoryLog(options.maxBytes ?? DEFAULT_MAX_BYTES);
}
