// For the other workspace packages. None of this is public.
export { type AsyncContext, backgroundTimer, captureContext, outsideRequest } from './background.ts';
export type { FreezeGuard, RequestLiveness, TrackedLoad } from './contract.ts';
export { SHORTEST_FREEZE } from './freeze.ts';
export { host } from './host.ts';
