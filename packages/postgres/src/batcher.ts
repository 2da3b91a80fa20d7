// Gathers lock operations into statements.

import { outsideRequest } from '@onefold/hosts/internal';
import { type Database, isRefusal } from './database.ts';
import { BATCH_BYTES, BATCH_COUNT, type BatchStatement, type Operation } from './statements.ts';

interface Waiting {
  readonly operation: Operation;
  /** In `performance.now()` time. */
  readonly askedAt: number;
  resolve(answer: string | undefined): void;
  reject(error: unknown): void;
}

/** The head of `queue` that fits in one statement. An operation that is too large for any goes alone. */
function takeBatch(queue: Waiting[]): Waiting[] {
  let count = 0;
  let bytes = 0;
  for (const { operation } of queue) {
    bytes += (operation.owner?.length ?? 0) + (operation.outcomeBytes ?? 0);
    if (count === BATCH_COUNT || (count > 0 && bytes > BATCH_BYTES)) break;
    count++;
  }
  return queue.splice(0, count);
}

/**
 * Sends the operations of one kind together. A batch is formed only when a connection is free for it, so
 * the busier the server, the larger the batches.
 */
export class Batcher {
  readonly #database: Database;
  readonly #timeout: number;
  /** No queue is empty, and the first is next. */
  readonly #queues = new Map<BatchStatement, Waiting[]>();
  #freeConnections: number;
  #scheduled = false;
  /** Set while the last statement to end failed, through no fault of its operations. */
  #outage: { readonly error: unknown; readonly seenAt: number } | undefined;

  constructor(database: Database, connections: number, timeout: number) {
    this.#database = database;
    this.#freeConnections = connections;
    this.#timeout = timeout;
  }

  /** Answers are matched by key, so a key may have only one operation here at a time. */
  send(statement: BatchStatement, operation: Operation, askedAt: number): Promise<string | undefined> {
    return new Promise((resolve, reject) => {
      const waiting = { operation, askedAt, resolve, reject };
      if (this.#givesUp(waiting)) return;
      const queue = this.#queues.get(statement) ?? [];
      queue.push(waiting);
      this.#queues.set(statement, queue);
      this.#schedule();
    });
  }

  /** Called in a microtask, so `nextTick` runs after all the others: callers at any depth of `await` get in. */
  #schedule(): void {
    if (this.#scheduled || this.#freeConnections === 0 || this.#queues.size === 0) return;
    this.#scheduled = true;
    // A batch belongs to no one request, and the connection that it opens outlives them all.
    outsideRequest(() => process.nextTick(() => this.#flush()));
  }

  #flush(): void {
    this.#scheduled = false;
    for (const [statement, queue] of this.#queues) {
      if (this.#freeConnections === 0) return;
      const batch = takeBatch(queue).filter((waiting) => !this.#givesUp(waiting));
      // To the back, where this loop meets it again: a burst of one kind must not hold up renewals.
      this.#queues.delete(statement);
      if (queue.length > 0) this.#queues.set(statement, queue);
      if (batch.length === 0) continue;
      this.#freeConnections--;
      this.#run(statement, batch).then(() => {
        this.#freeConnections++;
        this.#schedule();
      });
    }
  }

  /** A long wait alone is no failure. But during an outage the queue must not grow without end. */
  #givesUp({ askedAt, reject }: Waiting): boolean {
    if (this.#outage === undefined || this.#outage.seenAt - askedAt < this.#timeout) return false;
    reject(this.#outage.error);
    return true;
  }

  /** Settles every operation, and never rejects. */
  async #run(statement: BatchStatement, batch: readonly Waiting[]): Promise<void> {
    try {
      const values = statement.values(batch.map(({ operation }) => operation));
      const rows = await this.#database.run(statement.text, values);
      this.#outage = undefined;
      const answers = new Map(rows.map((row) => [row.key_hash, row.answer]));
      for (const { operation, resolve } of batch) resolve(answers.get(operation.keyHash));
    } catch (error) {
      const refused = isRefusal(error);
      this.#outage = refused ? undefined : { error, seenAt: performance.now() };
      if (refused && batch.length > 1) {
        // It changed nothing, so halving finds the operations at fault and carries out the rest.
        const half = Math.ceil(batch.length / 2);
        await this.#run(statement, batch.slice(0, half));
        await this.#run(statement, batch.slice(half));
      } else for (const { reject } of batch) reject(error);
    }
  }
}
