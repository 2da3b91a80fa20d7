export type { SyncCollapserHandle } from './handle.ts';
export type { SyncLockProvider } from './lock.ts';
export { RequestCollapserPolicy, type SyncCollapserOptions, syncCollapser } from './sync-collapser.ts';
export type { SyncPolicy } from './sync-policy.ts';
export { wrapSync } from './wrap-sync.ts';
