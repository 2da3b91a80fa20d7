import {
  type BatchedFunction,
  collapser,
  distributedCache,
  memoryCache,
  type Policy,
  withBatch,
  wrap,
} from '../../../../src/index.ts';
import type { Call, Invalidation, Load, Records, Request, Result, Setup, Target } from '../history.ts';
import type { Adapters } from '../member.ts';

/** One run of the batch function. */
export interface BatchRun {
  readonly start: number;
  readonly loads: readonly Load[];
}

const FAILED = 'No row for ';

function failureOf(error: unknown, signal: AbortSignal): Result {
  if (signal.aborted && error === signal.reason) return { type: 'deadline' };
  const text = error instanceof Error ? error.message : String(error);
  return text.startsWith(FAILED)
    ? { type: 'failure', load: text.slice(FAILED.length) }
    : { type: 'other', text };
}

/**
 * A process that gets every key through `withBatch`. An id is the record of its call, so that each id of a batch
 * can be recorded as that call's load, and judged by the rules for single calls.
 */
export class BatchingMember {
  readonly batches: BatchRun[] = [];
  readonly #policy: Policy;
  readonly #find: BatchedFunction<Call, string | undefined>;
  readonly #records: Records;
  readonly #now: () => number;

  constructor(setup: Setup, { lock, store, bus }: Adapters, records: Records, now: () => number) {
    const { ttl, staleWhileRevalidate, leaseTtl, memory } = setup;
    const inMemory = (place: Setup['memory']): Policy[] =>
      memory === place ? [memoryCache({ ttl, staleWhileRevalidate, bus })] : [];
    this.#policy = wrap(
      ...inMemory('outside'),
      collapser(lock && { lockProvider: lock, leaseTtl }),
      ...inMemory('inside'),
      ...(store ? [distributedCache({ store, ttl, staleWhileRevalidate })] : []),
    );
    this.#policy.onError(() => {});
    this.#find = withBatch(this.#policy, (calls: Call[], { signal }) => this.#loadMany(calls, signal), {
      name: 'row',
      key: (call) => call.key,
      tags: (call) => call.tags,
    });
    this.#records = records;
    this.#now = now;
  }

  /** Asks for all of them in one tick. */
  async call(requests: readonly Request[]): Promise<void> {
    await Promise.all(requests.map((request) => this.#ask(request)));
  }

  async invalidate(target: Target): Promise<void> {
    const record: Invalidation = { ...target, start: this.#now(), end: Infinity, resolved: false };
    this.#records.invalidations.push(record);
    try {
      await this.#change(target);
      record.resolved = true;
    } catch (error) {
      record.error = String((error as Error).cause ?? error);
    }
    record.end = this.#now();
  }

  #change({ by, name, others = [], value = '', tags }: Target): Promise<void> {
    const names = [name, ...others];
    if (by === 'clear') return this.#policy.clear();
    if (by === 'set') return this.#policy.set({ operationKey: `row:${name}`, tags }, value);
    return by === 'tag'
      ? this.#policy.invalidateTag(names)
      : this.#policy.invalidate(names.map((key) => `row:${key}`));
  }

  async #ask(request: Request): Promise<void> {
    const { deadline, refresh } = request;
    const call: Call = { ...request, start: this.#now(), end: Infinity };
    this.#records.calls.push(call);
    const leaving = new AbortController();
    const leave = (): void => leaving.abort(new DOMException('Too late', 'TimeoutError'));
    const timer = deadline === undefined ? undefined : setTimeout(leave, deadline);
    call.result = await this.#find(call, { refresh, signal: timer && leaving.signal }).then(
      (load): Result => ({ type: 'value', load: String(load), source: 'unknown' }),
      (error) => failureOf(error, leaving.signal),
    );
    call.end = this.#now();
    clearTimeout(timer);
  }

  async #loadMany(calls: Call[], signal: AbortSignal): Promise<Map<Call, string | Error>> {
    const start = this.#now();
    const loads = calls.map(({ id: call, member, cache, key }): Load => {
      const id = `${call}.${this.batches.length}`;
      return { id, call, member, cache, key, start, end: Infinity, abortedAt: Infinity, succeeded: false };
    });
    this.#records.loads.push(...loads);
    this.batches.push({ start, loads });

    const { takes, deaf } = (calls[0] as Call).fate;
    await new Promise<void>((resolve) => {
      setTimeout(resolve, takes);
      signal.addEventListener('abort', () => {
        for (const load of loads) load.abortedAt = this.#now();
        if (!deaf) resolve();
      });
    });
    const cutShort = signal.aborted && !deaf;
    const results = calls.map((call, index): [Call, string | Error] => {
      const load = loads[index] as Load;
      load.end = this.#now();
      load.succeeded = !cutShort && !call.fate.fails;
      return [call, load.succeeded ? load.id : new Error(FAILED + load.id)];
    });
    if (cutShort) throw signal.reason;
    return new Map(results);
  }
}
