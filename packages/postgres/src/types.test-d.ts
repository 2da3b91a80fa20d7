import type pg from 'pg';
import { expectTypeOf } from 'vitest';
import type { LockProvider } from '../../../src/index.ts';
import { type PostgresPool, postgresLock } from './index.ts';

expectTypeOf<pg.Pool>().toExtend<PostgresPool>();
expectTypeOf<pg.Client>().not.toExtend<PostgresPool>();
expectTypeOf(postgresLock).returns.toExtend<LockProvider>();
