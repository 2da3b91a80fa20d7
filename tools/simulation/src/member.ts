import {
  type CacheStore,
  type CollapserOptions,
  collapser,
  distributedCache,
  type InvalidationBus,
  type LockProvider,
  memoryCache,
  type Policy,
  wrap,
} from '../../../src/index.ts';
import type { Call, Invalidation, Load, Peek, Records, Request, Result, Setup, Target } from './history.ts';

export interface Adapters {
  readonly lock: LockProvider | undefined;
  readonly store: CacheStore | undefined;
  readonly bus: InvalidationBus | undefined;
}

/** Deliberate faults, which show that the checker can fail. They use nothing but the public API. */
export interface Sabotage {
  adapters?(sound: Adapters): Partial<Adapters>;
  policy?(sound: Policy): Partial<Policy>;
  readonly collapser?: CollapserOptions;
}

const FAILED = 'The source failed: ';

/** With `resultTags`, a value is its id and then its tags. */
const idOf = (value: unknown): string => `${value}`.split(' ')[0] as string;
const tagsOf = (value: unknown): string[] => `${value}`.split(' ').slice(1);

function pipelineOf(setup: Setup, adapters: Adapters, sabotage: Sabotage): Policy {
  const { lock, store, bus } = { ...adapters, ...sabotage.adapters?.(adapters) };
  const { ttl, staleWhileRevalidate, leaseTtl } = setup;
  const both = { ttl, staleWhileRevalidate, tags: setup.resultTags ? tagsOf : undefined };
  const policies: Policy[] = [
    collapser({ ...(lock && { lockProvider: lock, leaseTtl }), ...sabotage.collapser }),
  ];
  if (setup.memory !== 'none')
    policies.splice(setup.memory === 'outside' ? 0 : 1, 0, memoryCache({ ...both, bus }));
  if (store) policies.push(distributedCache({ ...both, store }));
  const policy = policies.reduce((outer, inner) => wrap(outer, inner));
  return Object.assign(policy, sabotage.policy?.(policy));
}

/** One process of a fleet, simulated or real. It uses the public API, and records what it sees. */
export class Member {
  readonly #pipelines: Policy[];
  readonly #resultTags: boolean;
  readonly #records: Records;
  readonly #now: () => number;

  constructor(
    index: number,
    setup: Setup,
    caches: readonly Adapters[],
    records: Records,
    now: () => number,
    sabotage: Sabotage = {},
  ) {
    this.#pipelines = caches.map((adapters) => pipelineOf(setup, adapters, sabotage));
    this.#resultTags = setup.resultTags === true;
    this.#records = records;
    this.#now = now;
    for (const pipeline of this.#pipelines) {
      pipeline.onError(({ kind, error }) => {
        records.notes.push({ at: now(), member: index, text: `trouble (${kind}): ${error}` });
      });
    }
  }

  async call(request: Request): Promise<void> {
    const { key, refresh, deadline } = request;
    const tags = this.#named(request.tags);
    const call: Call = { ...request, start: this.#now(), end: Infinity };
    this.#records.calls.push(call);
    const controller = deadline === undefined ? undefined : new AbortController();
    const timer =
      controller &&
      setTimeout(() => controller.abort(new DOMException('Too late', 'TimeoutError')), deadline);
    let runs = 0;
    const load = ({ signal }: { signal: AbortSignal }): Promise<string> =>
      this.#load(request, `${request.id}.${++runs}`, signal);
    // A bare key, with no wish for details, takes the shortcuts.
    const bare = !request.detailed && tags.length === 0 && !refresh && controller === undefined;
    const pipeline = this.#pipelines[request.cache] as Policy;
    const context = { operationKey: key, tags, refresh, signal: controller?.signal };
    try {
      const { value, source } = bare
        ? { value: await pipeline.execute(load, key), source: 'unknown' }
        : await pipeline.executeDetailed(load, context);
      call.result = { type: 'value', load: idOf(value), source };
    } catch (error) {
      call.result =
        controller && error === controller.signal.reason ? { type: 'deadline' } : failureOf(error);
    }
    call.end = this.#now();
    clearTimeout(timer);
  }

  async peek(asked: Omit<Peek, 'start' | 'end'>): Promise<void> {
    const peek: Peek = { ...asked, start: this.#now(), end: Infinity };
    this.#records.peeks.push(peek);
    const pipeline = this.#pipelines[peek.cache] as Policy;
    peek.result = await pipeline
      .peek({ operationKey: peek.key, tags: this.#named(peek.tags) })
      .then((found) => found && { type: 'value', load: idOf(found.value), source: found.source }, failureOf);
    peek.end = this.#now();
  }

  async invalidate(target: Target): Promise<void> {
    const invalidation: Invalidation = { ...target, start: this.#now(), end: Infinity, resolved: false };
    this.#records.invalidations.push(invalidation);
    try {
      await this.#change(target);
      invalidation.resolved = true;
    } catch (error) {
      invalidation.error = String((error as Error).cause ?? error);
    }
    invalidation.end = this.#now();
  }

  #change({ cache, by, name, others, value = '', tags = [] }: Target): Promise<void> {
    const pipeline = this.#pipelines[cache] as Policy;
    const names = others === undefined ? name : [name, ...others];
    if (by === 'clear') return pipeline.clear();
    if (by === 'set')
      return pipeline.set({ operationKey: name, tags: this.#named(tags) }, this.#valueOf(value, tags));
    return by === 'key' ? pipeline.invalidate(names) : pipeline.invalidateTag(names);
  }

  #named(tags: readonly string[]): readonly string[] {
    return this.#resultTags ? [] : tags;
  }

  #valueOf(id: string, tags: readonly string[]): string {
    return this.#resultTags ? [id, ...tags].join(' ') : id;
  }

  #load(
    { id: call, member, cache, key, tags, fate }: Request,
    id: string,
    signal: AbortSignal,
  ): Promise<string> {
    const times = { start: this.#now(), end: Infinity, abortedAt: Infinity };
    const load: Load = { id, call, member, cache, key, ...times, succeeded: false };
    this.#records.loads.push(load);
    return new Promise((resolve, reject) => {
      const end = (error: unknown): void => {
        clearTimeout(timer);
        load.end = this.#now();
        load.succeeded = error === undefined;
        if (load.succeeded) resolve(this.#valueOf(id, tags));
        else reject(error);
      };
      const onAbort = (): void => {
        load.abortedAt = this.#now();
        if (!fate.deaf && load.end === Infinity) end(signal.reason);
      };
      const timer = setTimeout(end, fate.takes, fate.fails ? new Error(FAILED + id) : undefined);
      if (signal.aborted) onAbort();
      else signal.addEventListener('abort', onAbort);
    });
  }
}

function failureOf(error: unknown): Result {
  return error instanceof Error && error.message.startsWith(FAILED)
    ? { type: 'failure', load: error.message.slice(FAILED.length) }
    : { type: 'other', text: String(error) };
}
