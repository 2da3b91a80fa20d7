import type { CallContext, DetailedResult } from '../../../src/index.ts';
import type { RequestCollapserPolicy, SyncCollapserOptions } from '../src/index.ts';
import { type Gate, gate, isOpen, open } from './gate.ts';
import type { Kit } from './kit.ts';
import { type Thread, until } from './threads.ts';

export interface Plan {
  context: string | CallContext;
  /** The load's body, run with the kit. Default: it returns `value`. */
  load?: (kit: Kit) => unknown;
  value?: unknown;
  options?: SyncCollapserOptions;
  /** Puts a memory cache outside or inside the collapser. */
  cache?: 'outside' | 'inside';
  clock?: Int32Array;
  /** Stops the thread after this many atomic operations on the table. */
  pauseAfter?: number;
  /** Holds a follower back, once it has joined, until `read` is called. */
  slowReader?: boolean;
}

export interface Report extends Partial<DetailedResult<unknown>> {
  error?: { name: string; message: string; code: unknown };
  troubles: { kind: string; message: string }[];
  events: unknown[];
  /** With a cache: whether the next call was a hit. */
  stored?: boolean;
}

type Gates = Record<'loading' | 'joined' | 'paused' | 'finish' | 'read' | 'resume', Gate>;
type Input = Omit<Plan, 'load'> & Gates & { source: string | undefined };

function job(kit: Kit, input: Input): Report {
  const collapser = kit.syncCollapser(input.options);
  const cache = kit.memoryCache({ ttl: 600_000 });
  const wraps = { outside: [cache, collapser], inside: [collapser, cache], none: [collapser] };
  const policy = kit.wrapSync(...wraps[input.cache ?? 'none']);
  const report: Report = { troubles: [], events: [] };
  policy.onError(({ kind, error }) => report.troubles.push({ kind, message: (error as Error).message }));
  collapser.onLoad(({ key }) => report.events.push(`load ${key}`));
  collapser.onSettle(({ ending, callers }) => report.events.push(`${ending} for ${callers}`));
  collapser.onJoin(({ key }) => {
    report.events.push(`join ${key}`);
    kit.open(input.joined);
    if (input.slowReader) kit.pass(input.read);
  });
  if (input.clock) kit.useClock(input.clock);
  if (input.pauseAfter) kit.pauseAfter(input.pauseAfter, collapser.handle.buffer, input.paused, input.resume);
  const load = (): unknown => {
    kit.open(input.loading);
    kit.pass(input.finish);
    return input.source === undefined ? input.value : new Function(`return (${input.source})`)()(kit);
  };
  try {
    Object.assign(report, policy.executeDetailed(load, input.context));
  } catch (error) {
    const { name, message, code } = error as NodeJS.ErrnoException;
    report.error = { name, message, code };
  }
  if (input.cache) {
    const key = typeof input.context === 'string' ? input.context : input.context.operationKey;
    report.stored = kit.wrapSync(cache).executeDetailed(() => 0, key).source === 'memory';
  }
  return report;
}

/** A call in another thread, whose load waits for `finish`. */
export class RemoteCall {
  readonly report: Promise<Report>;
  done = false;
  readonly #gates: Gates = {
    loading: gate(),
    joined: gate(),
    paused: gate(),
    finish: gate(),
    read: gate(),
    resume: gate(),
  };

  constructor(thread: Thread, { handle }: RequestCollapserPolicy, { load, options, ...plan }: Plan) {
    const input = { ...plan, ...this.#gates, options: { ...options, handle }, source: load?.toString() };
    this.report = thread.run(job, input).finally(() => {
      this.done = true;
    });
  }

  get loading(): boolean {
    return isOpen(this.#gates.loading);
  }

  get joined(): boolean {
    return isOpen(this.#gates.joined);
  }

  get paused(): boolean {
    return isOpen(this.#gates.paused);
  }

  /** Lets the load return, if there is or will be one. */
  finish(): Promise<Report> {
    open(this.#gates.finish);
    return this.report;
  }

  read(): Promise<Report> {
    open(this.#gates.read);
    return this.finish();
  }

  resume(): Promise<Report> {
    open(this.#gates.resume);
    return this.finish();
  }
}

/** Resolves once the call is loading, has joined a flight, or is paused. */
export async function begin(thread: Thread, table: RequestCollapserPolicy, plan: Plan): Promise<RemoteCall> {
  const call = new RemoteCall(thread, table, plan);
  await until(() => call.loading || call.joined || call.paused || call.done);
  return call;
}

export const finishAll = (...calls: RemoteCall[]): Promise<Report[]> =>
  Promise.all(calls.map((call) => call.finish()));

/** A `takeoverAfter` that no test reaches. */
export const NEVER = 600_000;

/** For `Plan.clock`. Time stands still until it is advanced. */
export const manualClock = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export function advance(clock: Int32Array, milliseconds: number): void {
  Atomics.add(clock, 0, milliseconds);
}
