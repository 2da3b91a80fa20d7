// `streamCollapser`: one upstream for the overlapping readers of a key.

import type { CollapserStats, KeyEvent, SettleEvent, TroubleEvent } from '@onefold/core';
import {
  adviseIfKeyless,
  beginCall,
  type Call,
  type CloseOptions,
  type ResultOf,
} from '@onefold/core/internal';
import { registerPolicy } from '@onefold/core/observer';
import type { CallContext, WorkContext } from '@onefold/input';
import {
  accept,
  type ContextInput,
  checkOptions,
  checkTag,
  type KeyReader,
  keyReader,
  toContext,
} from '@onefold/input/internal';
import { type FlightOptions, flightRules } from '@onefold/policies/internal';
import { describe } from '@onefold/support/internal';
import type { Event } from 'cockatiel';
import type { SourceKind } from './broadcast.ts';
import { StreamError } from './errors.ts';
import { type OpeningPolicy, upToFirstChunk } from './first-chunk.ts';
import { type ChunkOptions, chunkRules, type LogOptions, logRules } from './fleet/options.ts';
import { NO_POSITION, parsePosition } from './position.ts';
import { failedStream, type SharedStream } from './reader.ts';
import { type BufferOptions, bufferRules, reportUnshared, StreamTable } from './stream-table.ts';
import { type StreamSource, toUpstream } from './upstream.ts';

export interface StreamCollapserOptions<Chunk = unknown>
  extends FlightOptions<Chunk>,
    BufferOptions,
    LogOptions,
    ChunkOptions<Chunk> {
  /** A cockatiel policy for the opening of upstream, up to its first chunk. One retry serves all readers. */
  retry?: OpeningPolicy | undefined;
  /** What a chunk counts towards `maxBuffer`. Default: an estimate of its bytes. */
  sizeOf?: ((chunk: Chunk) => number) | undefined;
}

function neverOpened(): void {}

const ANY_STREAM: SourceKind = {
  toUpstream,
  isShareable: () => true,
  readsAhead: false,
  answersOnOpening: false,
};

/** Runs overlapping streams with one key once, and gives every reader every chunk. With a `log`, in any process. */
export class StreamCollapserPolicy<Chunk = unknown> {
  readonly #streams: StreamTable;
  readonly #keyOf: KeyReader;
  readonly #retry: OpeningPolicy | undefined;

  /** A flight starts. */
  readonly onLoad: Event<KeyEvent>;
  /** A call follows a running flight. */
  readonly onJoin: Event<KeyEvent>;
  /** Upstream ends, in any way. Readers may still have chunks to read. */
  readonly onSettle: Event<SettleEvent>;
  /** Trouble that was survived. */
  readonly onError: Event<TroubleEvent>;

  constructor(options: StreamCollapserOptions<Chunk> = {}) {
    checkOptions('streamCollapser', options, {
      ...flightRules,
      ...bufferRules,
      ...logRules,
      ...chunkRules,
      sizeOf: accept.function,
      retry: accept.methods('a cockatiel policy', 'execute'),
    });
    this.#retry = options.retry;
    this.#keyOf = keyReader(options.keyStrategy);
    this.#streams = new StreamTable('streamCollapser', options, ANY_STREAM);
    const { flights, settings, observable } = this.#streams;
    this.onLoad = flights.loadStarted.on;
    this.onJoin = flights.joined.on;
    this.onSettle = flights.settled.on;
    this.onError = settings.troubles.on;
    registerPolicy(this, observable);
  }

  /** Starts or joins the key's flight at once. It never throws: every error comes from reading. */
  execute<Loaded extends Chunk, Context extends object = CallContext>(
    fn: (context: WorkContext<Context>) => StreamSource<Loaded> | PromiseLike<StreamSource<Loaded>>,
    context?: ContextInput<Context>,
  ): SharedStream<ResultOf<Chunk, Loaded>> {
    let call: Call | undefined;
    try {
      call = beginCall(this.#withRetry(fn), context);
      adviseIfKeyless(call.context, [{ keyOf: this.#keyOf, troubles: this.#streams.settings.troubles }]);
      this.#streams.observe(call);
      return this.#streams.read(this.#keyOf(call.context), call) as SharedStream<never>;
    } catch (error) {
      if (call !== undefined) reportUnshared(call, true);
      return failedStream(error);
    }
  }

  /**
   * Reads the key's stream from just after `position`, or from its start. It never opens upstream, and never
   * throws. `null` and `''` are no position, as from a request without a Last-Event-ID header. A list is that
   * header's values.
   */
  resume<Context extends object = CallContext>(
    context: ContextInput<Context>,
    position?: string | readonly string[] | null | undefined,
  ): SharedStream<Chunk> {
    // As a server joins a repeated header. Two positions are not one.
    if (Array.isArray(position) && position.every((one) => typeof one === 'string'))
      position = position.join(', ');
    try {
      if (!this.#streams.hasLog)
        throw new TypeError('resume() needs the "log" option; pass memoryLog() or redisLog(client)');
      if (position != null && typeof position !== 'string')
        throw new TypeError(`A position must be a string, got ${describe(position)}`);
      const call = beginCall(neverOpened, context);
      const key = this.#neededKey('resume', call.context);
      const from = position ? parsePosition(position) : NO_POSITION;
      if (from === undefined) throw new StreamError(key, 'not-found', 'that is not a position');
      return this.#streams.resume(key, from, call) as SharedStream<Chunk>;
    } catch (error) {
      return failedStream(error, (typeof position === 'string' && position) || undefined);
    }
  }

  /** Aborts upstream, in whichever process runs it. Its readers fail with a `StreamError`, and it is not kept. */
  async cancel<Context extends object = CallContext>(context: ContextInput<Context>): Promise<void> {
    await this.#streams.cancel(this.#neededKey('cancel', context));
  }

  /** Ends joining: the next caller starts a new flight, and the running one still feeds its own. */
  forget<Context extends object = CallContext>(context: ContextInput<Context>): void {
    const key = this.#keyOf(toContext(context));
    if (key !== undefined) this.#streams.forget(key);
  }

  /** No call made after this reads a stream that began before it. */
  async invalidate<Context extends object = CallContext>(
    context: ContextInput<Context> | readonly ContextInput<Context>[],
  ): Promise<void> {
    const contexts: readonly unknown[] = Array.isArray(context) ? context : [context];
    await this.#streams.invalidate(
      Array.from(contexts, (one) => this.#neededKey('invalidate', one)),
      [],
    );
  }

  /** `invalidate` for every flight that one of its callers gave the tag. */
  async invalidateTag(tag: string | readonly string[]): Promise<void> {
    await this.#streams.invalidate([], Array.from(Array.isArray(tag) ? tag : [tag], checkTag));
  }

  /**
   * Lets running streams finish until `timeout`, aborts the rest, and tells their readers in other processes.
   * Later calls open their own upstream, neither shared nor kept.
   */
  close(options?: CloseOptions): Promise<void> {
    return this.#streams.flights.lifecycle.close(options);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  stats(): CollapserStats {
    return this.#streams.settings.troubles.withRefusals(this.#streams.flights.stats());
  }

  #neededKey(method: string, context: unknown): string {
    const key = this.#keyOf(toContext(context));
    if (key === undefined) throw new TypeError(`${method}() needs a context that has a key`);
    return key;
  }

  #withRetry(fn: unknown): unknown {
    if (this.#retry === undefined || typeof fn !== 'function') return fn;
    const { troubles } = this.#streams.settings;
    return upToFirstChunk(this.#retry, fn as () => unknown, (error) =>
      troubles.report('load', undefined, error),
    );
  }
}

export function streamCollapser<Chunk = unknown>(
  options?: StreamCollapserOptions<Chunk>,
): StreamCollapserPolicy<NoInfer<Chunk>> {
  return new StreamCollapserPolicy(options);
}
