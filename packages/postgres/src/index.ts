export type { PostgresPool } from './own-pool.ts';
export { type PostgresLock, type PostgresLockOptions, postgresLock } from './postgres-lock.ts';
