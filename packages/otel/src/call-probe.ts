// Follows one call for OpenTelemetry.

import type { CallReport, Probe } from '@onefold/core/observer';
import { hasMethods } from '@onefold/input/internal';
import { type Context, context, ROOT_CONTEXT, type Span, trace } from '@opentelemetry/api';
import type { PolicyMetrics } from './policy-metrics.ts';
import type { CallOrigin, PolicySpans } from './policy-spans.ts';
import { shielded } from './shield.ts';

/** Runs `run` exactly once, with `span` active unless the context manager fails. */
function withSpan<T>(parent: Context, span: Span, run: () => T): T {
  let ended: { value: T } | { error: unknown } | undefined;
  shielded(() =>
    context.with(trace.setSpan(parent, span), () => {
      try {
        ended = { value: run() };
      } catch (error) {
        ended = { error };
      }
    }),
  );
  if (ended === undefined) return run();
  if ('error' in ended) throw ended.error;
  return ended.value;
}

/** Tells `settled` how `run` ended: at once, or when the promise that it returned settles. */
function watch<T>(run: () => T, settled: (failure?: { error: unknown }) => void): T {
  const succeed = <Value>(value: Value): Value => {
    settled();
    return value;
  };
  const fail = (error: unknown): never => {
    settled({ error });
    throw error;
  };
  try {
    const result = run();
    // A query builder runs on each `then`, so it is subscribed to once and a promise takes its place.
    return hasMethods(result, 'then') ? (Promise.resolve(result).then(succeed, fail) as T) : succeed(result);
  } catch (error) {
    return fail(error);
  }
}

/** Turns one call into metrics and spans. */
export class CallProbe implements Probe {
  readonly #metrics: PolicyMetrics;
  readonly #spans: PolicySpans;
  readonly #origin: CallOrigin;
  readonly #began = performance.now();
  /** What this call's followers link to: its latest load, or the one that it followed in turn. */
  #load: Span | undefined;
  #carrier: Probe = this;

  constructor(metrics: PolicyMetrics, spans: PolicySpans, key: string | undefined) {
    this.#metrics = metrics;
    this.#spans = spans;
    this.#origin = { context: shielded(() => context.active()) ?? ROOT_CONTEXT, key };
  }

  load<T>(run: () => T, wasBeaten?: () => boolean): T {
    const began = performance.now();
    const span = this.#spans.startLoad(this.#origin);
    this.#load = span;
    const measured = (): T =>
      watch(run, (ending) => {
        const beaten = wasBeaten?.() === true;
        const failure = beaten ? undefined : ending;
        this.#metrics.countLoad(failure !== undefined, beaten, performance.now() - began);
        if (span !== undefined) this.#spans.endLoad(span, failure, beaten);
      });
    return span === undefined ? measured() : withSpan(this.#origin.context, span, measured);
  }

  ridesWith(carrier: Probe): void {
    this.#carrier = carrier;
  }

  end(report: CallReport): void {
    this.#metrics.countCall(report);
    const { source, leader } = report;
    if (source !== 'joined' && source !== 'fleet') return;
    const waited = performance.now() - this.#began;
    const loader = leader instanceof CallProbe ? leader.#carrier : undefined;
    this.#load = loader instanceof CallProbe ? loader.#load : undefined;
    this.#metrics.countWait(source, waited);
    this.#spans.recordWait(this.#origin, report, waited, this.#load);
  }
}
