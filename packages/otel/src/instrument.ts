// `instrument`: OpenTelemetry for a policy.

import { type Policy, pipelineOf } from '@onefold/core/internal';
import { observables } from '@onefold/core/observer';
import { accept, checkOptions } from '@onefold/input/internal';
import { describe, disposeAll, refuseOtherVersion } from '@onefold/support/internal';
import { type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api';
import type { IDisposable } from 'cockatiel';
import { CallProbe } from './call-probe.ts';
import { PolicyMetrics } from './policy-metrics.ts';
import { PolicySpans } from './policy-spans.ts';
import { watchResilience } from './resilience-metrics.ts';

export interface InstrumentOptions {
  /** Tells this policy apart from others, as the `onefold.policy` attribute. */
  name: string;
  /** Default: the global one, as it is now. */
  meterProvider?: MeterProvider | undefined;
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined;
  /** Puts `operationKey`, and errors' messages, which may quote it, on spans. Never on metrics. */
  recordKeys?: boolean | undefined;
}

const rules = {
  name: accept.name,
  meterProvider: accept.methods('a MeterProvider', 'getMeter'),
  tracerProvider: accept.methods('a TracerProvider', 'getTracer'),
  recordKeys: accept.where('a boolean', (value) => typeof value === 'boolean'),
};

const SCOPE = 'onefold';

/** Records metrics and spans for the calls made through `policy`, until the result is disposed of. */
export function instrument(policy: Pick<Policy, 'onError'>, options: InstrumentOptions): IDisposable {
  refuseOtherVersion('instrument: the first argument', policy);
  const observable = observables.get(policy);
  if (observable === undefined) {
    throw new TypeError(`instrument: the first argument must be a onefold policy, got ${describe(policy)}`);
  }
  checkOptions('instrument', options, rules, ['name']);
  const { name, meterProvider = metrics, tracerProvider = trace, recordKeys = false } = options;
  const meter = meterProvider.getMeter(SCOPE);
  const policyMetrics = new PolicyMetrics(meter, name);
  const spans = new PolicySpans(tracerProvider.getTracer(SCOPE), name, recordKeys);

  return disposeAll([
    // First, because it refuses a policy that is already instrumented.
    observable.observe((key) => new CallProbe(policyMetrics, spans, key)),
    observable.onError(({ kind }) => policyMetrics.countTrouble(kind)),
    policyMetrics.watchFlights(() => observable.flightsRunning()),
    watchResilience(meter, name, pipelineOf(policy)?.foreign ?? []),
  ]);
}
