// For the other workspace packages. None of this is public.
export { Call, type Load, type Step, toContext } from './call/call.ts';
export type { CallContext, ContextInput, OpenContext, WorkContext } from './call/context.ts';
export { Fence, type Watch } from './call/fence.ts';
export { InvalidationLog, type Target } from './call/invalidation-log.ts';
export { invoke } from './call/invoke.ts';
export { adviseIfKeyless } from './call/keyless.ts';
export { aKeyStrategy, escapePrefix, type KeyReader, keyReader, wireKey } from './call/keys.ts';
export { runInside } from './call/lineage.ts';
export {
  type CallReport,
  type Observable,
  ObserverSlot,
  observables,
  type Probe,
  registerPolicy,
} from './call/observer.ts';
export { detail, EXPIRED, type Lifetime, LOADED, type Outcome, type Renewal } from './call/outcome.ts';
export { approaching } from './call/rider.ts';
export { checkTag, checkTags, mergeTags, type TagRule, type Tags } from './call/tags.ts';
export type { WrapSettings } from './call/wrap-settings.ts';
export { CachelessLock } from './fleet/cacheless.ts';
export { Fleet } from './fleet/fleet.ts';
export type { Answer, Found, Job } from './fleet/job.ts';
export { Lead, NO_RESULT, type Plan } from './fleet/lead.ts';
export { Leases, OUTCOME_TTL, PLAIN_PROTOCOL } from './fleet/leases.ts';
export { lockIdentity } from './fleet/lock-identity.ts';
export type { LockSettings } from './fleet/lock-offer.ts';
export {
  areStorable,
  isMark,
  type Mark,
  type Markers,
  type Marks,
  marksMatch,
  NO_MARKS,
  unmarked,
} from './fleet/marks.ts';
export { OptionalSteps } from './fleet/optional-steps.ts';
export { newOwner } from './fleet/owner.ts';
export { storeProtocol } from './fleet/plain-protocol.ts';
export {
  ANYONE,
  type Ask,
  type Ending,
  type Exchange,
  type Grant,
  type Miss,
  type Protocol,
  type Receipt,
  type Standing,
  standingOfMarks,
  TICKET_TTL,
  type Turn,
  worstOf,
} from './fleet/protocol.ts';
export { sharedMiss } from './fleet/shared-miss.ts';
export type { Shelf } from './fleet/shelf.ts';
export { encodeVerdict, flawPrefix, UNSHARED } from './fleet/verdict.ts';
export { Attempt } from './flight/attempt.ts';
export { Flight, type Waiter } from './flight/flight.ts';
export type { CollapserStats, KeyEvent, SettleEvent } from './flight/flight-events.ts';
export { type FlightOptions, flightRules } from './flight/flight-options.ts';
export { FlightTable } from './flight/runtime-table.ts';
export { Change, refuseExtra } from './pipeline/change.ts';
export { type ForeignPolicy, watchPolicies } from './pipeline/foreign.ts';
export type { Binding, Layer, Peeked, Reservation, Server } from './pipeline/layer.ts';
export { Activity, Neighbours } from './pipeline/neighbours.ts';
export { peek } from './pipeline/peek.ts';
export { isLayer, type Part, Pipeline } from './pipeline/pipeline.ts';
export { setLocally } from './pipeline/set.ts';
export { statsOf, withCommonStats } from './pipeline/stats.ts';
export { checkFunction, FunctionKeys, namedAs } from './policies/function-keys.ts';
export { Policy, partsOf, type ResultOf } from './policies/policy.ts';
export { isTimeout, onAbort, type Unlisten, untilAborted } from './support/abort.ts';
export { backgroundTimer, outsideRequest } from './support/background.ts';
export { BoundedMap } from './support/bounded-map.ts';
export { tick } from './support/clock.ts';
export { acrossCopies, refuseOtherVersion, sameInAllCopies } from './support/copies.ts';
export { copyString } from './support/copy-string.ts';
export { describe, formatPath, hexUnit, messageOf, quote } from './support/describe.ts';
export { digestOf } from './support/digest.ts';
export { atEndOfTick } from './support/end-of-tick.ts';
export { disposeAll, Emitter } from './support/events.ts';
export { SHORTEST_FREEZE } from './support/freeze.ts';
export { Guard, NoAnswerError, NotAskedError } from './support/guard.ts';
export { type Hidden, hidden } from './support/hidden.ts';
export { type CloseOptions, Lifecycle, type WaitUntil } from './support/lifecycle.ts';
export {
  aCount,
  aDelay,
  aDuration,
  aFunction,
  aName,
  checkOptions,
  hasMethods,
  numberRule,
  type Rule,
  rule,
  withMethods,
} from './support/options.ts';
export { ON_WORKERS, type Weak, weakRef } from './support/runtime.ts';
export { RequestEndedError, SHORT_PATIENCE, Tether, tether } from './support/tether.ts';
export { randomToken } from './support/token.ts';
export { type TroubleEvent, Troubles } from './support/trouble.ts';
export { aCloneOption, type CloneOption, type Cloner, cloner } from './values/clone.ts';
export { seal, unseal } from './values/envelope.ts';
export { serializeChecked, serializerOf } from './values/serializer.ts';
export { aSerializer, type SerializerOption } from './values/serializer-option.ts';
export { bytesOf, hasStrayProperties, hasSymbolKeys, shapeOf } from './values/shapes.ts';
export { estimateSize } from './values/size.ts';
export { aValidator, type ValidateOption, type Validator, validatorOf } from './values/validator.ts';
