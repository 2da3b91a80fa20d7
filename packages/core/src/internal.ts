// For the other workspace packages. None of this is public.
export { Call, type Load, type Step } from './call/call.ts';
export { ChangeLog, type Target } from './call/change-log.ts';
export { askingServer, type End, endOf, type ServerWait, withEnd } from './call/end.ts';
export { type BreakReason, Fence, type Watch } from './call/fence.ts';
export { fenceOf, invoke } from './call/invoke.ts';
export { adviseIfKeyless } from './call/keyless.ts';
export { beginCall, enclosingWork, lineage, runInside, type Tracer } from './call/lineage.ts';
export {
  type CallReport,
  type Observable,
  ObserverSlot,
  observables,
  type Probe,
  registerPolicy,
} from './call/observer.ts';
export { EXPIRED, type Lifetime, LOADED } from './call/outcome.ts';
export { Work } from './call/work.ts';
export { type TagRule, WrapSettings } from './call/wrap-settings.ts';
export { lacksTags } from './call/wrap-tags.ts';
export { Attempt } from './flight/attempt.ts';
export { Flight, type Waiter } from './flight/flight.ts';
export type { CollapserStats, KeyEvent, SettleEvent } from './flight/flight-events.ts';
export { FlightTable } from './flight/flight-table.ts';
export { type CloseOptions, Lifecycle, type WaitUntil } from './lifecycle.ts';
export { Change, refuseExtra } from './pipeline/change.ts';
export {
  type Execute,
  executorOf,
  extras,
  type ForeignPolicy,
  noteAttemptsCollapsed,
  type PolicyWatcher,
  watchPolicies,
} from './pipeline/foreign.ts';
export type { Binding, Layer, Peeked, Reservation } from './pipeline/layer.ts';
export { Activity, Neighbours } from './pipeline/neighbours.ts';
export { peek } from './pipeline/peek.ts';
export { Pipeline, pipelineOf } from './pipeline/pipeline.ts';
export { setLocally } from './pipeline/set.ts';
export { type PolicyStats, statsOf, withCommonStats } from './pipeline/stats.ts';
export { CallEvents } from './policy/bound-policy.ts';
export { asPolicy, Policy, type PolicyLike, type ResultOf } from './policy/policy.ts';
export { type TypesOf, toParts, type Wrappable, wrap } from './policy/wrap.ts';
export { type TroubleEvent, type TroubleKind, Troubles } from './trouble.ts';
