// The metrics of cockatiel's policies, and of `hedge`.

import { type ForeignPolicy, watchPolicies } from '@onefold/core/foreign';
import { hasMethods } from '@onefold/input/internal';
import type { HedgePolicy } from '@onefold/policies';
import { disposeAll } from '@onefold/support/internal';
import type { Attributes, Meter } from '@opentelemetry/api';
import type {
  BulkheadPolicy,
  CircuitBreakerPolicy,
  IDisposable,
  RetryPolicy,
  TimeoutPolicy,
} from 'cockatiel';
import { watchLevels } from './levels.ts';
import { shielded } from './shield.ts';
import { onTimeUp } from './timeouts.ts';

/** In the order of cockatiel's `CircuitState`. */
const STATES = ['closed', 'open', 'half_open', 'isolated'];

/** Watches a policy once, however many keys or places share it. */
function oncePerPolicy(
  watch: (policy: ForeignPolicy) => IDisposable,
): (policy: ForeignPolicy) => IDisposable {
  const watched = new Map<ForeignPolicy, { places: number; readonly watch: IDisposable }>();
  return (policy) => {
    const entry = watched.get(policy) ?? { places: 0, watch: watch(policy) };
    watched.set(policy, entry);
    entry.places++;
    return {
      dispose() {
        if (--entry.places !== 0) return;
        watched.delete(policy);
        entry.watch.dispose();
      },
    };
  };
}

/** Measures the retries, hedges, breakers, timeouts and bulkheads among `parts`. The policies of all keys are summed. */
export function watchResilience(meter: Meter, name: string, policies: readonly ForeignPolicy[]): IDisposable {
  if (policies.length === 0) return disposeAll([]);

  const ofPolicy: Attributes = { 'onefold.policy': name };
  const ofStates = STATES.map((state) => ({ ...ofPolicy, 'onefold.breaker.state': state }));
  const counter = (metric: string, unit: string, description: string) => {
    const instrument = shielded(() => meter.createCounter(metric, { unit, description }));
    return (attributes: Attributes = ofPolicy): void => shielded(() => instrument?.add(1, attributes));
  };
  const retry = counter('onefold.retries', '{retry}', 'Retries that a retry policy decided on');
  const hedge = counter('onefold.hedges', '{attempt}', 'Attempts started beside a slow one');
  const timeout = counter('onefold.timeouts', '{timeout}', 'Executions whose timeout policy ran out of time');
  const rejection = counter(
    'onefold.bulkhead.rejections',
    '{rejection}',
    'Executions that a full bulkhead refused',
  );
  const change = counter(
    'onefold.breaker.changes',
    '{change}',
    "Changes of a breaker's state, by the new state",
  );
  const levels = shielded(() =>
    meter.createObservableUpDownCounter('onefold.breakers', {
      unit: '{breaker}',
      description: 'Circuit breakers, by their state now',
    }),
  );

  const breakers = new Set<CircuitBreakerPolicy>();
  let hadBreakers = false;
  const watchBreaker = (breaker: CircuitBreakerPolicy): IDisposable => {
    breakers.add(breaker);
    hadBreakers = true;
    return disposeAll([
      breaker.onStateChange((state) => change(ofStates[state])),
      { dispose: () => breakers.delete(breaker) },
    ]);
  };
  const countBreakers = (): number[] => {
    const all = [...breakers];
    return hadBreakers
      ? STATES.map((_, state) => all.filter((breaker) => breaker.state === state).length)
      : [];
  };

  // By their events and not their classes, since the policies may be of another copy of cockatiel.
  const watch = (policy: ForeignPolicy): IDisposable => {
    if (hasMethods(policy, 'onRetry')) return (policy as RetryPolicy).onRetry(() => retry());
    if (hasMethods(policy, 'onHedge')) return (policy as HedgePolicy).onHedge(() => hedge());
    if (hasMethods(policy, 'onReject')) return (policy as BulkheadPolicy).onReject(() => rejection());
    if (hasMethods(policy, 'onTimeout')) return onTimeUp(policy as TimeoutPolicy, () => timeout());
    if (hasMethods(policy, 'onStateChange')) return watchBreaker(policy as CircuitBreakerPolicy);
    return disposeAll([]);
  };

  return disposeAll([
    watchPolicies(policies, oncePerPolicy(watch)),
    watchLevels(levels, ofStates, countBreakers),
  ]);
}
