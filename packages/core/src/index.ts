export type { CollapserStats, KeyEvent, SettleEvent } from './flight/flight-events.ts';
export type { PolicyStats } from './pipeline/stats.ts';
export type { Policy } from './policy/policy.ts';
export { wrap } from './policy/wrap.ts';
export type { TroubleEvent, TroubleKind } from './trouble.ts';
