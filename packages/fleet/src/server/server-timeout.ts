// Bounds the wait for a store or a lock, and stops asking one that does not answer.

import { sameInAllCopies, tick } from '@onefold/support/internal';
import { ConsecutiveBreaker } from 'cockatiel';
import { backlogOf } from './backlog.ts';

const FAILURES_TO_OPEN = 5;
const OPEN_FOR = 1000;
/** Longer than a call can wait for a store and a lock together, or one or the other would always be due a probe. */
const LONGEST_OPEN = 5000;

export class NoAnswerError extends Error {
  static {
    sameInAllCopies(NoAnswerError, 'NoAnswerError');
  }
}

/** The failures that led to this have been reported. */
export class NotAskedError extends Error {
  static {
    sameInAllCopies(NotAskedError, 'NotAskedError');
  }

  constructor() {
    super('it keeps failing, so it is not being asked');
  }
}

/** Bounds the wait for a server, and stops asking one that only makes callers wait. */
export class ServerTimeout {
  /** When an operation last succeeded, failed in any way, and got no answer, in `tick()` time. */
  succeededAt: number = 0;
  failedAt: number = 0;
  silentAt: number = 0;
  readonly #service: string;
  readonly #timeout: number;
  readonly #connection: object;
  // Not cockatiel's whole policy: that makes every caller wait for its half-open probe.
  readonly #breaker = new ConsecutiveBreaker(FAILURES_TO_OPEN);
  #retryAt: number | undefined;
  #openFor = OPEN_FOR;

  constructor(service: string, timeout: number, connection: object) {
    this.#service = service;
    this.#timeout = timeout;
    this.#connection = connection;
  }

  get open(): boolean {
    return this.#retryAt !== undefined;
  }

  /** False while the breaker is open. Now and then one caller is let through as a probe. */
  admits(): boolean {
    if (this.#retryAt === undefined) return true;
    const now = performance.now();
    if (now < this.#retryAt) return false;
    this.#retryAt = now + OPEN_FOR + this.#timeout;
    this.#openFor = Math.min(LONGEST_OPEN, this.#openFor * 2);
    return true;
  }

  run<T>(operation: () => PromiseLike<T> | T): Promise<T> {
    const backlog = backlogOf(this.#connection);
    return new Promise((resolve, reject) => {
      const question = backlog.add(this.#timeout, (overtaken) => {
        if (!overtaken) {
          this.failedAt = this.silentAt = tick();
          this.#countFailure();
        }
        reject(new NoAnswerError(`${this.#service} did not answer within ${this.#timeout} ms`));
      });
      const succeed = (value: T): void => {
        this.succeededAt = tick();
        if (backlog.answered(question)) this.#countSuccess();
        // An answer that is too late still shows that the server may be back.
        else if (this.#retryAt !== undefined)
          this.#retryAt = Math.min(this.#retryAt, performance.now() + OPEN_FOR);
        resolve(value);
      };
      // A server that refuses at once is up, and asking it costs nothing.
      const fail = (error: unknown): void => {
        const slow = backlog.now() - question.movedAt > this.#timeout / 2;
        if (!backlog.answered(question)) return;
        this.failedAt = tick();
        if (slow) this.#countFailure();
        else this.#countSuccess();
        reject(error);
      };
      try {
        Promise.resolve(operation()).then(succeed, fail);
      } catch (error) {
        fail(error);
      }
    });
  }

  #countSuccess(): void {
    this.#breaker.success();
    this.#retryAt = undefined;
    this.#openFor = OPEN_FOR;
  }

  #countFailure(): void {
    if (this.#breaker.failure()) this.#retryAt = performance.now() + this.#openFor;
  }
}
