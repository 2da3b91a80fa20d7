// For the other workspace packages. None of this is public.
export { Fleet, type FleetOptions, fleetRules } from './fleet.ts';
export { KeyQueue } from './key-queue.ts';
export { Leases, OUTCOME_TTL, PLAIN_PROTOCOL } from './lock/leases.ts';
export { lockIdentity } from './lock/lock-identity.ts';
export { LockOffer, type LockSettings, linkLock } from './lock-offer.ts';
export { type Answer, type CommitPlan, Miss } from './miss/miss.ts';
export { sharedMiss } from './miss/shared-miss.ts';
export { OptionalSteps } from './protocol/optional-steps.ts';
export { newOwner } from './protocol/owner.ts';
export { plainProtocol } from './protocol/plain-protocol.ts';
export { encodeResult, flawPrefix, UNSHARED } from './protocol/published-result.ts';
export type { StoreAdapter } from './protocol/store-adapter.ts';
export {
  areStorable,
  isTagVersion,
  NO_VERSIONS,
  type TagStore,
  type TagVersion,
  type TagVersions,
  unversioned,
  versionsMatch,
} from './protocol/tag-versions.ts';
export { NoAnswerError, NotAskedError, ServerTimeout } from './server/server-timeout.ts';
