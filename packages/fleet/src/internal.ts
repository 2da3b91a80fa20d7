// For the other workspace packages. None of this is public.
export { Fleet, type FleetOptions, fleetRules } from './fleet.ts';
export { KeyQueue } from './key-queue.ts';
export { Leases, OUTCOME_TTL, PLAIN_PROTOCOL } from './lock/leases.ts';
export { lockIdentity } from './lock/lock-identity.ts';
export { LockOffer, type LockSettings, linkLock } from './lock-offer.ts';
export { type Answer, Miss, type Plan } from './miss/miss.ts';
export { sharedMiss } from './miss/shared-miss.ts';
export {
  areStorable,
  isMark,
  type Mark,
  type Markers,
  type Marks,
  marksMatch,
  NO_MARKS,
  unmarked,
} from './protocol/marks.ts';
export { OptionalSteps } from './protocol/optional-steps.ts';
export { newOwner } from './protocol/owner.ts';
export { plainProtocol } from './protocol/plain-protocol.ts';
export type { Shelf } from './protocol/shelf.ts';
export { encodeVerdict, flawPrefix, UNSHARED } from './protocol/verdict.ts';
export { Guard, NoAnswerError, NotAskedError } from './server/guard.ts';
