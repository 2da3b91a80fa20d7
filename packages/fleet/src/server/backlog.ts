// Tells a server that is busy with earlier questions from one that is silent.

import { host, outsideRequest } from '@onefold/hosts/internal';
import { acrossCopies, renewed } from '@onefold/support/internal';

/** However well the backlog is moving, nobody waits for longer than this many timeouts. */
const MOST_TIMEOUTS = 5;
const BEATS_PER_TIMEOUT = 4;

interface Question {
  readonly order: number;
  readonly timeout: number;
  readonly askedAt: number;
  /** When it was asked, or when the server last answered a question that was ahead of it. */
  movedAt: number;
  /** `overtaken`: the server is answering later questions, so the fault lies with this one. */
  readonly giveUp: (overtaken: boolean) => void;
}

/**
 * The questions that one server has yet to answer. One timer serves them all. Time counts against a question only while nothing ahead of it
 * is being answered, and while this process is able to listen: neither a queue nor a stall is the server's silence.
 */
export class Backlog {
  #waiting = new Set<Question>();
  #asked = 0;
  #newestAnswered = 0;
  /** Since the last beat. */
  #oldestAnswered = Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #beatDueAt = Infinity;
  #stalledFor = 0;

  /** A clock that stands still while the process is late for a beat. */
  now(time: number = performance.now()): number {
    return Math.min(time, this.#beatDueAt) - this.#stalledFor;
  }

  add(timeout: number, giveUp: Question['giveUp']): Question {
    const time = performance.now();
    const askedAt = this.now(time);
    const question = { order: ++this.#asked, timeout, askedAt, movedAt: askedAt, giveUp };
    this.#waiting = renewed(this.#waiting).add(question);
    this.#beatWithin(timeout / BEATS_PER_TIMEOUT, time);
    return question;
  }

  /** False if it had been given up. */
  answered(question: Question): boolean {
    if (!this.#waiting.delete(question)) return false;
    this.#newestAnswered = Math.max(this.#newestAnswered, question.order);
    this.#oldestAnswered = Math.min(this.#oldestAnswered, question.order);
    if (this.#waiting.size === 0) this.#rest();
    return true;
  }

  #beatWithin(delay: number, time: number): void {
    const wait = Math.max(1, Math.floor(delay));
    const dueAt = time + wait;
    if (dueAt >= this.#beatDueAt) return;
    clearTimeout(this.#timer);
    this.#beatDueAt = dueAt;
    this.#timer = outsideRequest(() => setTimeout(() => this.#beat(), wait));
  }

  #rest(): void {
    clearTimeout(this.#timer);
    this.#beatDueAt = Infinity;
    this.#oldestAnswered = Infinity;
  }

  #beat(): void {
    // A timer has fired, so its time has passed, whatever a faked or coarse clock says.
    const now = this.#beatDueAt - this.#stalledFor;
    this.#stalledFor = performance.now() - now;
    const oldestAnswered = this.#oldestAnswered;
    this.#rest();
    let next = Infinity;
    for (const question of this.#waiting) {
      const { order, timeout, askedAt } = question;
      if (order > oldestAnswered) question.movedAt = now;
      const left = Math.min(question.movedAt + timeout, askedAt + timeout * MOST_TIMEOUTS) - now;
      if (left > 0) next = Math.min(next, left, timeout / BEATS_PER_TIMEOUT);
      else {
        this.#waiting.delete(question);
        question.giveUp(order < this.#newestAnswered);
      }
    }
    if (next < Infinity) this.#beatWithin(next, performance.now());
  }
}

const backlogs = acrossCopies('backlogs', () => new WeakMap<object, Backlog>());

/** Policies that share a connection wait behind each other's questions. */
export function backlogOf(connection: object): Backlog {
  // A shared timer would end with one request.
  if (host.isolatesRequests) return new Backlog();
  if (!backlogs.has(connection)) backlogs.set(connection, new Backlog());
  return backlogs.get(connection) as Backlog;
}
