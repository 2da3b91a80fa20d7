export type { LockProvider, LockRelay } from './lock/lock-provider.ts';
export { memoryLock } from './lock/memory-lock.ts';
