/** In the name of every table and channel, so that two formats never read each other's rows. */
const FORMAT = 'v1';
/** "onefold" in ASCII. */
const CREATION_LOCK = 0x6f6e65666f6c64n;

export const SWEEP_BATCH = 1000;

/** A statement on one lease takes $1 key hash, $2 owner, $3 ttl and $4 outcome, as far as it needs them. */
export interface Statements {
  readonly createTables: string;
  readonly listen: string;
  readonly tryAcquire: string;
  readonly acquireOrFollow: string;
  readonly renew: string;
  readonly release: string;
  readonly releaseIfAlone: string;
  readonly releaseWith: string;
  readonly revoke: string;
  readonly readOutcome: string;
  readonly sweeps: readonly string[];
}

/** `prefix` must be a plain identifier. Each statement is its own transaction, so `now()` is its start. */
export function statementsFor(schema: string | undefined, prefix: string): Statements {
  const inSchema = schema === undefined ? '' : `"${schema.replaceAll('"', '""')}".`;
  const leases = `${inSchema}${prefix}_leases_${FORMAT}`;
  const outcomes = `${inSchema}${prefix}_outcomes_${FORMAT}`;
  const channel = `${prefix}_${FORMAT}`;

  const expiry = `now() + $3::float8 * interval '1 millisecond'`;
  const owned = 'key_hash = $1 AND owner = $2 AND expires_at > now()';
  // Commits that notify take turns across the whole server, so a lease that nobody follows ends quietly.
  const wakeFollowers = `CASE WHEN followed THEN pg_notify('${channel}', key_hash)::text END AS woken`;
  const sweep = (table: string, primaryKey: string): string => `
    DELETE FROM ${table} WHERE (${primaryKey}) IN (
      SELECT ${primaryKey} FROM ${table} WHERE expires_at <= now() LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
    ) RETURNING '' AS answer`;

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
    tryAcquire: `
      INSERT INTO ${leases} AS lease (key_hash, owner, followed, expires_at) VALUES ($1, $2, false, ${expiry})
      ON CONFLICT (key_hash) DO UPDATE SET owner = $2, followed = false, expires_at = excluded.expires_at
      WHERE lease.expires_at <= now()
      RETURNING owner AS answer`,
    // Only a lease's first follower writes. The others, and every poll, just read.
    acquireOrFollow: `
      WITH known AS (
        SELECT owner FROM ${leases} WHERE key_hash = $1 AND followed AND expires_at > now()
      ), written AS (
        INSERT INTO ${leases} AS lease (key_hash, owner, followed, expires_at)
        SELECT $1, $2, false, ${expiry} WHERE NOT EXISTS (SELECT FROM known)
        ON CONFLICT (key_hash) DO UPDATE SET
          followed = lease.expires_at > now(),
          owner = CASE WHEN lease.expires_at > now() THEN lease.owner ELSE excluded.owner END,
          expires_at = CASE WHEN lease.expires_at > now() THEN lease.expires_at ELSE excluded.expires_at END
        RETURNING owner
      )
      SELECT owner AS answer FROM known UNION ALL SELECT owner FROM written`,
    renew: `UPDATE ${leases} SET expires_at = ${expiry} WHERE ${owned} RETURNING owner AS answer`,
    release: `DELETE FROM ${leases} WHERE ${owned} RETURNING owner AS answer, ${wakeFollowers}`,
    releaseIfAlone: `DELETE FROM ${leases} WHERE ${owned} AND NOT followed RETURNING 'alone' AS answer`,
    releaseWith: `
      WITH ended AS (
        DELETE FROM ${leases} WHERE ${owned} RETURNING key_hash, owner, followed
      ), kept AS (
        INSERT INTO ${outcomes} (key_hash, owner, outcome, expires_at)
        SELECT key_hash, owner, $4::bytea, ${expiry} FROM ended WHERE followed
        ON CONFLICT (key_hash, owner) DO UPDATE SET outcome = excluded.outcome, expires_at = excluded.expires_at
      )
      SELECT CASE WHEN followed THEN 'followed' ELSE 'alone' END AS answer, ${wakeFollowers} FROM ended`,
    revoke: `DELETE FROM ${leases} WHERE key_hash = $1 RETURNING owner AS answer, ${wakeFollowers}`,
    readOutcome: `SELECT encode(outcome, 'base64') AS answer FROM ${outcomes} WHERE ${owned}`,
    sweeps: [sweep(leases, 'key_hash'), sweep(outcomes, 'key_hash, owner')],
  };
}
