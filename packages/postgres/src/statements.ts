// The lock's SQL.

import { Buffer } from 'node:buffer';

/** In the name of every table and channel, so that two formats never read each other's rows. */
const FORMAT = 'v1';
/** "onefold" in ASCII. */
const CREATION_LOCK = 0x6f6e65666f6c64n;

export const SWEEP_BATCH = 1000;
/** The most operations in one statement, and the most bytes of owners and outcomes, sent or read. */
export const BATCH_COUNT = 500;
export const BATCH_BYTES: number = 1024 * 1024;
/** Begins an answer that gives an outcome's size in its place. It is not in the base64 alphabet. */
export const TOO_LARGE = '#';

/** One key's part of a statement, with the fields that its kind needs. */
export interface Operation {
  readonly keyHash: string;
  readonly owner?: string;
  readonly ttl?: number;
  readonly outcome?: Buffer | undefined;
  /** Of the outcome that it writes or expects to read. */
  readonly outcomeBytes?: number | undefined;
}

/** Takes operations on distinct keys, and returns `key_hash` and `answer` for each that has an answer. */
export interface BatchStatement {
  readonly text: string;
  values(operations: readonly Operation[]): unknown[];
}

export interface Statements {
  readonly createTables: string;
  readonly listen: string;
  readonly tryAcquire: BatchStatement;
  readonly acquireOrFollow: BatchStatement;
  readonly renew: BatchStatement;
  readonly release: BatchStatement;
  readonly releaseIfAlone: BatchStatement;
  readonly releaseWith: BatchStatement;
  readonly revoke: BatchStatement;
  readonly readOutcome: BatchStatement;
  readonly readLargeOutcome: BatchStatement;
  /** Rows hold only the hashes of their keys, so none can be told by a prefix. */
  readonly revokeAll: string;
  readonly sweeps: readonly string[];
}

/** The operations as rows, in the one order in which every statement of every process locks its keys. */
const ASKED = `(
  SELECT key_hash, owner, now() + ttl * interval '1 millisecond' AS expires_at, start, bytes
  FROM unnest($1::text[], $2::text[], $3::float8[], $4::int[], $5::int[]) AS given (key_hash, owner, ttl, start, bytes)
  ORDER BY key_hash COLLATE "C"
) AS asked`;

function columnsOf(operations: readonly Operation[]): unknown[] {
  let end = 1;
  const sizes = operations.map(({ outcome }) => outcome?.length ?? 0);
  return [
    operations.map(({ keyHash }) => keyHash),
    operations.map(({ owner }) => owner),
    operations.map(({ ttl }) => ttl),
    sizes.map((size) => {
      end += size;
      return end - size;
    }),
    sizes,
  ];
}

const batch = (text: string): BatchStatement => ({ text, values: columnsOf });

/** The outcomes go end to end in $6, since pg would send an array of them as text of twice the size. */
const batchWithOutcomes = (text: string): BatchStatement => ({
  text,
  values: (operations) => [
    ...columnsOf(operations),
    Buffer.concat(operations.flatMap(({ outcome }) => outcome ?? [])),
  ],
});

/**
 * `prefix` must be a plain identifier. Each statement is its own transaction, so `now()` is its start.
 *
 * No two can deadlock: each waits for leases in one pass over `asked`, and writes an outcome only while it
 * holds that key's lease. Rows are looked up key by key and never joined. The tables go from empty to full
 * faster than their statistics, and a join planned for an empty table takes quadratic time.
 */
export function statementsFor(schema: string | undefined, prefix: string): Statements {
  const inSchema = schema === undefined ? '' : `"${schema.replaceAll('"', '""')}".`;
  const leases = `${inSchema}${prefix}_leases_${FORMAT}`;
  const outcomes = `${inSchema}${prefix}_outcomes_${FORMAT}`;
  const channel = `${prefix}_${FORMAT}`;

  const live = 'key_hash = asked.key_hash AND expires_at > now()';
  const owned = `${live} AND owner = asked.owner`;
  const insertLeases = (rows: string): string => `
    INSERT INTO ${leases} AS lease (key_hash, owner, followed, expires_at)
    SELECT key_hash, owner, false, expires_at FROM ${rows}
    ON CONFLICT (key_hash) DO UPDATE SET`;
  // FOR UPDATE keeps the subquery from being planned as a join.
  const held = (condition: string): string => `
    held AS (
      SELECT asked.*, lease.followed
      FROM ${ASKED}, LATERAL (SELECT followed FROM ${leases} WHERE ${condition} FOR UPDATE) AS lease
    )`;
  const end = (condition: string): string => `
    WITH ${held(condition)}, ended AS (
      DELETE FROM ${leases} WHERE key_hash = ANY (ARRAY(SELECT key_hash FROM held))
    )`;
  // OFFSET does the same here.
  const read = (answer: string): string => `
    SELECT key_hash, ${answer} AS answer
    FROM ${ASKED}, LATERAL (SELECT outcome FROM ${outcomes} WHERE ${owned} OFFSET 0) AS kept`;
  const base64 = `encode(outcome, 'base64')`;
  // Commits that notify take turns across the whole server, so a lease that nobody follows ends quietly.
  const wakeFollowers = `CASE WHEN followed THEN pg_notify('${channel}', key_hash)::text END AS woken`;
  const sweep = (table: string, primaryKey: string): string => `
    DELETE FROM ${table} WHERE (${primaryKey}) IN (
      SELECT ${primaryKey} FROM ${table} WHERE expires_at <= now() LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
    ) RETURNING key_hash, '' AS answer`;

  return {
    // IF NOT EXISTS alone fails when two sessions race. The advisory lock ends with this transaction.
    createTables: `
      SELECT pg_advisory_xact_lock(${CREATION_LOCK});
      CREATE UNLOGGED TABLE IF NOT EXISTS ${leases} (
        key_hash text PRIMARY KEY,
        owner text NOT NULL,
        followed boolean NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE UNLOGGED TABLE IF NOT EXISTS ${outcomes} (
        key_hash text NOT NULL,
        owner text NOT NULL,
        outcome bytea NOT NULL,
        expires_at timestamptz NOT NULL,
        PRIMARY KEY (key_hash, owner)
      )`,
    listen: `LISTEN ${channel}`,
    tryAcquire: batch(`
      ${insertLeases(ASKED)} owner = excluded.owner, followed = false, expires_at = excluded.expires_at
      WHERE lease.expires_at <= now()
      RETURNING key_hash, owner AS answer`),
    // Only a lease's first follower writes. The others, and every poll, just read.
    acquireOrFollow: batch(`
      WITH seen AS (
        SELECT asked.*, (SELECT owner FROM ${leases} WHERE ${live} AND followed) AS holder FROM ${ASKED}
      ), written AS (
        ${insertLeases('seen WHERE holder IS NULL')}
          followed = lease.expires_at > now(),
          owner = CASE WHEN lease.expires_at > now() THEN lease.owner ELSE excluded.owner END,
          expires_at = CASE WHEN lease.expires_at > now() THEN lease.expires_at ELSE excluded.expires_at END
        RETURNING key_hash, owner
      )
      SELECT key_hash, holder AS answer FROM seen WHERE holder IS NOT NULL
      UNION ALL SELECT key_hash, owner FROM written`),
    // Each row is held, so it always conflicts: this is an UPDATE with no join.
    renew: batch(`
      WITH ${held(owned)} ${insertLeases('held')} expires_at = excluded.expires_at
      RETURNING key_hash, owner AS answer`),
    release: batch(`${end(owned)} SELECT key_hash, '' AS answer, ${wakeFollowers} FROM held`),
    releaseIfAlone: batch(`${end(`${owned} AND NOT followed`)} SELECT key_hash, 'alone' AS answer FROM held`),
    releaseWith: batchWithOutcomes(`
      ${end(owned)}, kept AS (
        INSERT INTO ${outcomes} (key_hash, owner, outcome, expires_at)
        SELECT key_hash, owner, substring($6::bytea FROM start FOR bytes), expires_at FROM held WHERE followed
        ON CONFLICT (key_hash, owner) DO UPDATE SET outcome = excluded.outcome, expires_at = excluded.expires_at
      )
      SELECT key_hash, CASE WHEN followed THEN 'followed' ELSE 'alone' END AS answer, ${wakeFollowers} FROM held`),
    revoke: batch(
      `${end('key_hash = asked.key_hash')} SELECT key_hash, '' AS answer, ${wakeFollowers} FROM held`,
    ),
    // Sizes are not known beforehand, so each key gets an equal share of the batch's bytes.
    readOutcome: batch(
      read(`CASE WHEN octet_length(outcome) <= ${BATCH_BYTES} / cardinality($1::text[]) THEN ${base64}
        ELSE '${TOO_LARGE}' || octet_length(outcome) END`),
    ),
    readLargeOutcome: batch(read(base64)),
    revokeAll: `
      DELETE FROM ${leases} WHERE key_hash = ANY (ARRAY(
        SELECT key_hash FROM ${leases} ORDER BY key_hash COLLATE "C" FOR UPDATE
      )) RETURNING key_hash, '' AS answer, ${wakeFollowers}`,
    sweeps: [sweep(leases, 'key_hash'), sweep(outcomes, 'key_hash, owner')],
  };
}
