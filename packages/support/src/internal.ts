// For the other workspace packages. None of this is public.
export {
  type AbortListener,
  doNothing,
  isSignal,
  isTimeout,
  onAbort,
  type Unlisten,
  untilAborted,
} from './abort.ts';
export { BoundedMap } from './bounded-map.ts';
export { BriefMap, renewed } from './brief-map.ts';
export { coarseNow, tick } from './clock.ts';
export { acrossCopies, markVersion, refuseOtherVersion, sameInAllCopies } from './copies.ts';
export { copyString } from './copy-string.ts';
export { describe, formatPath, hexUnit, messageOf, quote } from './describe.ts';
export { digestOf } from './digest.ts';
export { disposeAll, Emitter } from './events.ts';
export { type Hidden, hidden } from './hidden.ts';
export { hasLostRace, lostRace } from './lost-race.ts';
export { type Deferred, deferred, orElse, promiseOf } from './promises.ts';
export { randomToken } from './token.ts';
export { type Weak, weakRef } from './weak.ts';
