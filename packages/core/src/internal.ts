// For the other workspace packages. None of this is public.
export { Call, type Load, type Step } from './call/call.ts';
export { ChangeLog, type Target } from './call/change-log.ts';
export { type ContextInput, type OpenContext, toContext } from './call/context.ts';
export { askingServer } from './call/end.ts';
export { type BreakReason, Fence, type Watch } from './call/fence.ts';
export { invoke } from './call/invoke.ts';
export { adviseIfKeyless } from './call/keyless.ts';
export {
  aKeyStrategy,
  escapePrefix,
  type KeyReader,
  type KeyStrategy,
  keyReader,
  wireKey,
} from './call/keys.ts';
export { beginCall, runInside } from './call/lineage.ts';
export {
  type CallReport,
  type Observable,
  ObserverSlot,
  observables,
  type Probe,
  registerPolicy,
} from './call/observer.ts';
export { detail, EXPIRED, type Lifetime, LOADED, type Renewal, reportOf } from './call/outcome.ts';
export { checkTag, checkTags, mergeTags, type Tags } from './call/tags.ts';
export { type TagRule, WrapSettings } from './call/wrap-settings.ts';
export { lacksTags } from './call/wrap-tags.ts';
export { Fleet } from './fleet/fleet.ts';
export { Leases, OUTCOME_TTL, PLAIN_PROTOCOL } from './fleet/leases.ts';
export { lockIdentity } from './fleet/lock-identity.ts';
export { type LockSettings, linkLock } from './fleet/lock-offer.ts';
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
export { type Answer, Miss, type Plan } from './fleet/miss.ts';
export { OptionalSteps } from './fleet/optional-steps.ts';
export { newOwner } from './fleet/owner.ts';
export { storeProtocol } from './fleet/plain-protocol.ts';
export {
  ANYONE,
  type Ask,
  type Ending,
  type Exchange,
  type Grant,
  type MissRequest,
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
export type { KeyEvent } from './flight/flight-events.ts';
export { type FlightOptions, flightRules, flightTable } from './flight/flight-options.ts';
export { FlightTable } from './flight/flight-table.ts';
export { backgroundTimer, outsideRequest } from './hosts/background.ts';
export type { RequestLiveness } from './hosts/contract.ts';
export { SHORTEST_FREEZE } from './hosts/freeze.ts';
export { host } from './hosts/host.ts';
export { Change, refuseExtra } from './pipeline/change.ts';
export { type ForeignPolicy, watchPolicies } from './pipeline/foreign.ts';
export type { Binding, Layer, Peeked, Reservation } from './pipeline/layer.ts';
export { Activity, Neighbours } from './pipeline/neighbours.ts';
export { peek } from './pipeline/peek.ts';
export { isLayer, type Part, Pipeline } from './pipeline/pipeline.ts';
export { setLocally } from './pipeline/set.ts';
export { type PolicyStats, statsOf, withCommonStats } from './pipeline/stats.ts';
export { checkFunction, FunctionKeys, namedAs } from './policies/function-keys.ts';
export { Policy, partsOf, type ResultOf } from './policies/policy.ts';
export { isTimeout, onAbort, type Unlisten, untilAborted } from './support/abort.ts';
export { BoundedMap } from './support/bounded-map.ts';
export { tick } from './support/clock.ts';
export { acrossCopies, refuseOtherVersion, sameInAllCopies } from './support/copies.ts';
export { copyString } from './support/copy-string.ts';
export { describe, formatPath, hexUnit, messageOf, quote } from './support/describe.ts';
export { digestOf } from './support/digest.ts';
export { disposeAll, Emitter } from './support/events.ts';
export { Guard, NoAnswerError, NotAskedError } from './support/guard.ts';
export { type Hidden, hidden } from './support/hidden.ts';
export { KeyQueue } from './support/key-queue.ts';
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
export { orElse, promiseOf } from './support/promises.ts';
export { randomToken } from './support/token.ts';
export { type TroubleKind, Troubles } from './support/trouble.ts';
export { type Weak, weakRef } from './support/weak.ts';
export { aCloneOption, type CloneOption, type Cloner, cloner } from './values/clone.ts';
export { seal, unseal } from './values/envelope.ts';
export { serializeChecked, serializerOf } from './values/serializer.ts';
export { aSerializer, type Serializer, type SerializerOption } from './values/serializer-option.ts';
export { bytesOf, hasStrayProperties, hasSymbolKeys, shapeOf } from './values/shapes.ts';
export { estimateSize } from './values/size.ts';
export { aValidator, type ValidateOption, type Validator, validatorOf } from './values/validator.ts';
