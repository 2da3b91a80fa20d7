// Runs the lock's statements on the server.

import { messageOf } from '@onefold/support/internal';
import type { OwnPool, Row } from './own-pool.ts';

const UNDEFINED_TABLE = '42P01';
/** Where the default isolation level is above READ COMMITTED, the loser of a race gets this. */
const SERIALIZATION_FAILURE = '40001';
const MAX_ATTEMPTS = 20;

function codeOf(error: unknown): unknown {
  return (Object(error) as { code?: unknown }).code;
}

/**
 * The server rolled the statement back, and may accept a part of it: a value was malformed (class 22), broke
 * a constraint (23) or a limit (54), or the statement lost a race.
 */
export function isRefusal(error: unknown): boolean {
  return /^(22|23|54)\w{3}$/.test(String(codeOf(error))) || codeOf(error) === SERIALIZATION_FAILURE;
}

/** The query rejects too, but an event that nobody hears would be thrown. */
function ignoreError(): void {}

/** Runs statements, and creates the tables only when one of them finds a table missing. */
export class Database {
  readonly #pool: OwnPool;
  readonly #createTables: string;
  readonly #timeout: number;
  readonly #running = new Set<Promise<unknown>>();
  #creating: Promise<void> | undefined;
  #closed = false;

  constructor(pool: OwnPool, createTables: string, timeout: number) {
    this.#pool = pool;
    this.#createTables = createTables;
    this.#timeout = timeout;
  }

  async run(text: string, values?: unknown[]): Promise<Row[]> {
    if (this.#closed) throw new Error('postgresLock: it has been closed');
    const running = this.#persist(text, values);
    this.#running.add(running);
    try {
      return await running;
    } finally {
      this.#running.delete(running);
    }
  }

  /** An ended pool never answers the statements that are still in its queue, so they go first. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#running);
    await this.#pool.end();
  }

  async #persist(text: string, values: unknown[] | undefined): Promise<Row[]> {
    let created = false;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#query(text, values);
      } catch (error) {
        const code = codeOf(error);
        if (code === UNDEFINED_TABLE && !created) {
          this.#creating ??= this.#create();
          await this.#creating;
          created = true;
        } else if (code !== SERIALIZATION_FAILURE || attempt >= MAX_ATTEMPTS) throw error;
      }
    }
  }

  /** `pool.query` would drop the connection on the errors that we expect, and a burst would reconnect for each. */
  async #query(text: string, values?: unknown[]): Promise<Row[]> {
    const client = await this.#pool.connect();
    client.on('error', ignoreError);
    let suspect = false;
    try {
      return (await client.query({ text, values, query_timeout: this.#timeout })).rows;
    } catch (error) {
      suspect = codeOf(error) !== UNDEFINED_TABLE && !isRefusal(error);
      throw error;
    } finally {
      client.off('error', ignoreError);
      client.release(suspect);
    }
  }

  async #create(): Promise<void> {
    try {
      await this.#query(this.#createTables);
    } catch (cause) {
      throw new Error(
        `postgresLock: its tables are missing, and creating them failed (${messageOf(cause)}); create them with the SQL in docs/postgres.md`,
        { cause },
      );
    } finally {
      this.#creating = undefined;
    }
  }
}
