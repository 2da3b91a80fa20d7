// The lock's own connections, made with the settings of the user's pool.

import { hasMethods } from '@onefold/input/internal';

/** A `Pool` of the pg package. */
export interface PostgresPool {
  readonly options: object;
  readonly totalCount: number;
  readonly ending?: boolean;
  emit(event: 'connect', client: never): unknown;
}

interface Query {
  readonly text: string;
  readonly values?: unknown[] | undefined;
  readonly query_timeout: number;
}

/** Every column that we select is text, so the application's type parsers do not matter. */
export type Row = { readonly key_hash: string; readonly answer: string };

interface OwnClient {
  query(query: Query): Promise<{ rows: Row[] }>;
  on(event: 'notification', listener: (message: { payload?: string }) => void): unknown;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  off(event: 'error', listener: (error: unknown) => void): unknown;
  unref?(): void;
  release(destroy: boolean): void;
}

export interface OwnPool {
  connect(): Promise<OwnClient>;
  on(event: 'connect' | 'error', listener: (subject: never) => void): unknown;
  end(): Promise<void>;
}

type PoolClass = new (options: object, Client: unknown) => OwnPool;

const IDLE_TIMEOUT = 10_000;

export function isPool(value: unknown): value is PostgresPool {
  const { options, totalCount } = Object(value) as Partial<PostgresPool>;
  return (
    hasMethods(value, 'connect', 'emit') && typeof options === 'object' && typeof totalCount === 'number'
  );
}

/** pg's own class, since a subclass's constructor may take anything. */
function baseClassOf(pool: PostgresPool): PoolClass {
  let base: object = pool;
  while (hasMethods(Object.getPrototypeOf(base), 'connect')) base = Object.getPrototypeOf(base);
  return base.constructor as PoolClass;
}

/**
 * A private pool that connects as `model` does. The application can exhaust its own pool, with the very
 * load that a lease guards, and a renewal must not queue behind that.
 */
export function openOwnPool(model: PostgresPool, max: number, timeout: number): OwnPool {
  const { options, Client } = model as { options: { password?: unknown }; Client?: unknown };
  const pool = new (baseClassOf(model))(
    {
      ...options,
      // pg hides it from a spread.
      password: options.password,
      min: 0,
      max,
      idleTimeoutMillis: IDLE_TIMEOUT,
      connectionTimeoutMillis: timeout,
      allowExitOnIdle: true,
    },
    Client,
  );
  // Applications set the search path or the role there.
  pool.on('connect', (client) => model.emit('connect', client));
  // An idle connection broke. pg has dropped it, and the next statement opens another.
  pool.on('error', () => {});
  return pool;
}
