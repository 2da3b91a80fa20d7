// Takes, renews, releases and revokes leases in Postgres.

import type { LockProvider, LockRelay } from '@onefold/fleet';
import { describe } from '@onefold/support/internal';
import type { Batcher } from './batcher.ts';
import { fromBase64, keyHash, toBytes } from './encoding.ts';
import { KeyTurns } from './key-turns.ts';
import { type BatchStatement, type Operation, type Statements, TOO_LARGE } from './statements.ts';
import type { Sweeper } from './sweeper.ts';

/** A longer outcome is worth a round trip to learn whether anybody wants it. */
const LONGEST_UNASKED_OUTCOME = 16_384;

type Ask = (statement: BatchStatement, fields?: Omit<Operation, 'keyHash'>) => Promise<string | undefined>;

export interface Leases extends Omit<LockProvider, 'relay'> {
  readonly relay: Omit<LockRelay, 'watch'>;
  /** Refuses new operations, and waits for those that were asked. */
  close(): Promise<void>;
}

/** The lock's operations. Each keeps its key's turn through all of its statements. */
export function openLeases(sql: Statements, batcher: Batcher, sweeper: Sweeper): Leases {
  const turns = new KeyTurns();
  let closed = false;

  async function inTurn<T>(key: string, work: (ask: Ask) => Promise<T>, sharedAs?: string): Promise<T> {
    if (closed) throw new Error('postgresLock: it has been closed');
    const hash = keyHash(key);
    const askedAt = performance.now();
    const ask: Ask = (statement, fields) => batcher.send(statement, { keyHash: hash, ...fields }, askedAt);
    return turns.take(hash, () => work(ask), sharedAs);
  }

  async function write(ask: Ask, statement: BatchStatement, owner: string, ttl: number, outcome?: Buffer) {
    // The server sees a ttl only if it writes the row, and the sweeper needs a number either way.
    if (!Number.isFinite(ttl))
      throw new TypeError(`postgresLock: a ttl must be a finite number, got ${describe(ttl)}`);
    const answer = await ask(statement, { owner, ttl, outcome, outcomeBytes: outcome?.length });
    sweeper.noteWrite(ttl);
    return answer;
  }

  return {
    tryAcquire: (key, owner, ttl) =>
      inTurn(key, async (ask) => (await write(ask, sql.tryAcquire, owner, ttl)) !== undefined),
    renew: (key, owner, ttl) =>
      inTurn(key, async (ask) => (await write(ask, sql.renew, owner, ttl)) !== undefined),
    release: (key, owner) => inTurn(key, async (ask) => (await ask(sql.release, { owner })) !== undefined),
    async revoke(key) {
      await inTurn(key, (ask) => ask(sql.revoke), 'revoke');
    },
    relay: {
      acquireOrFollow: (key, owner, ttl) =>
        inTurn(key, (ask) => write(ask, sql.acquireOrFollow, owner, ttl) as Promise<string>),
      releaseWith: (key, owner, outcome, ttl) =>
        inTurn(key, async (ask) => {
          if (outcome.length > LONGEST_UNASKED_OUTCOME && (await ask(sql.releaseIfAlone, { owner })))
            return 'alone';
          const ending = await write(ask, sql.releaseWith, owner, ttl, toBytes(outcome));
          return (ending as 'followed' | 'alone' | undefined) ?? 'lost';
        }),
      readOutcome: (key, owner) =>
        inTurn(key, async (ask) => {
          let answer = await ask(sql.readOutcome, { owner });
          if (answer?.startsWith(TOO_LARGE)) {
            const outcomeBytes = Number(answer.slice(TOO_LARGE.length));
            answer = await ask(sql.readLargeOutcome, { owner, outcomeBytes });
          }
          return answer === undefined ? undefined : fromBase64(answer);
        }),
    },
    close() {
      closed = true;
      return turns.finished();
    },
  };
}
