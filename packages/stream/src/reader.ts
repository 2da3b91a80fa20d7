// `SharedStream`: what one reader gets.

import type { Call, Flight, Waiter } from '@onefold/core/internal';
import { onAbort, type Unlisten } from '@onefold/support/internal';
import type { Cloner } from '@onefold/values/internal';
import { Place } from './place.ts';

/** One caller's view of a stream. It can be read once. */
export interface SharedStream<Chunk> extends AsyncIterableIterator<Chunk, undefined> {
  /** The place just after the last chunk read, for `resume`. */
  readonly position: string;
  /** Leaves the flight, as `break` does in `for await`. */
  return(): Promise<IteratorReturnResult<undefined>>;
  /** Leaves the flight and fails with `error`. `yield*` calls it. */
  throw(error?: unknown): Promise<IteratorResult<Chunk, undefined>>;
  [Symbol.asyncIterator](): SharedStream<Chunk>;
}

/** What a reader needs of the broadcast that feeds it. */
interface Feed {
  readonly flight: Flight;
  readonly opened: unknown;
  readonly membership: unknown;
  positionAfter(chunks: number): string;
  noteStarted(reader: Reader): void;
  request(reader: Reader): void;
  remove(reader: Reader, reason: unknown): void;
}

type Result = IteratorResult<unknown, undefined>;

interface Pending<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

interface Ending {
  readonly failed: boolean;
  readonly error: unknown;
}

const COMPLETE: Ending = { failed: false, error: undefined };
/** Where readers that have left stand, so that they hold none of the log. */
const NOWHERE = new Place(Infinity);

/** A flight's caller that is answered chunk by chunk. */
export class Reader implements SharedStream<unknown>, Waiter {
  joinedAt: number | undefined;
  place: Place;
  started: boolean = false;
  /** Called in place of a failure if its flight is lost before it has been given anything. */
  declare spare?: () => void;
  #broadcast: Feed;
  readonly #call: Call;
  readonly #clone: Cloner | undefined;
  readonly #unlisten: Unlisten;
  readonly #reads: Pending<Result>[] = [];
  #opening: Pending<unknown> | undefined;
  #onCutOff: ((error: unknown) => void) | undefined;
  #dismissed = false;
  #taken = 0;
  #wantsOpened = false;
  /** Set while the reader must be given nothing. The flight may end meanwhile. */
  #held: { ending?: Ending } | undefined;
  /** What comes after the last chunk. An error stays, so that no later read looks like a clean end. */
  #ending: Ending | undefined;

  constructor(broadcast: Feed, start: Place, call: Call, joinedAt: number | undefined) {
    this.joinedAt = joinedAt;
    this.place = start;
    this.#broadcast = broadcast;
    this.#call = call;
    this.#clone = broadcast.flight.owner.clone;
    this.#unlisten = onAbort(call.givenSignal, (reason) => this.cutOff(reason));
  }

  get isLeader(): boolean {
    return this.joinedAt === undefined;
  }

  get position(): string {
    return this.#broadcast.positionAfter(this.#taken);
  }

  get resumable(): boolean {
    return this.#broadcast.membership !== undefined;
  }

  get flight(): Flight {
    return this.#broadcast.flight;
  }

  get hasLeft(): boolean {
    return this.place === NOWHERE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result> {
    if (this.#ending !== undefined) this.#checkSignal();
    else if (!this.started) this.#broadcast.noteStarted(this);

    if (this.place.next !== undefined && this.#held === undefined) {
      try {
        return Promise.resolve(this.#take());
      } catch (error) {
        this.cutOff(error);
      }
    }
    return new Promise((resolve, reject) => {
      const waiting = this.#reads.push({ resolve, reject });
      if (this.#ending !== undefined) this.#finish(this.#ending);
      else if (waiting === 1 && this.#held === undefined) this.#broadcast.request(this);
    });
  }

  async return(): Promise<IteratorReturnResult<undefined>> {
    this.#checkSignal();
    this.#leave(COMPLETE);
    return { done: true, value: undefined };
  }

  async throw(error?: unknown): Promise<never> {
    this.cutOff(error);
    throw error;
  }

  /** For an owner that must not wait for its next read to learn that it was cut off. */
  whenCutOff(listener: (error: unknown) => void): void {
    if (this.place === NOWHERE && this.#ending?.failed) listener(this.#ending.error);
    else this.#onCutOff = listener;
  }

  /** What the flight's function returned; undefined if that is for the leader alone. Call it at once. */
  opened(): Promise<unknown> {
    this.#wantsOpened = true;
    return new Promise((resolve, reject) => {
      if (this.#ending?.failed) reject(this.#ending.error);
      else if (this.#broadcast.opened !== undefined && this.#held === undefined)
        resolve(this.#broadcast.opened);
      else this.#opening = { resolve, reject };
    });
  }

  /** Gives the reader nothing until `admit`, because its flight may turn out to be outdated. */
  hold(): void {
    this.#held = {};
  }

  /** Takes a reader that is being held to another flight. */
  moveTo(broadcast: Feed, start: Place, joinedAt: number | undefined): void {
    this.#held = {};
    this.#broadcast = broadcast;
    this.place = start;
    this.joinedAt = joinedAt;
    if (this.started) broadcast.noteStarted(this);
  }

  admit(): void {
    const ending = this.#held?.ending;
    this.#held = undefined;
    if (this.hasLeft) return;
    if (this.#broadcast.opened !== undefined) this.onOpen(this.#broadcast.opened);
    try {
      while (this.#reads.length > 0 && this.place.next !== undefined) this.#answerRead();
    } catch (error) {
      this.cutOff(error);
    }
    if (ending !== undefined) this.answer(ending.failed, ending.error);
    else if (this.#reads.length > 0) this.#broadcast.request(this);
  }

  onOpen(opened: unknown): void {
    if (this.#held !== undefined) return;
    this.#opening?.resolve(opened);
    this.#opening = undefined;
  }

  /** The chunk that it requested has arrived. */
  onChunk(): void {
    if (this.#reads.length === 0) return;
    try {
      this.#answerRead();
      if (this.#reads.length > 0) this.#broadcast.request(this);
    } catch (error) {
      this.cutOff(error);
    }
  }

  /** The flight is over. From here on the signal is polled, so that an unread stream can be collected. */
  answer(failed: boolean, result: unknown): void {
    if (this.place === NOWHERE) return;
    const untouched = this.#taken === 0 && (!this.#wantsOpened || this.#opening !== undefined);
    if (this.flight.lost && untouched && this.spare) return void this.spare();
    if (this.#held !== undefined) {
      this.#held.ending = { failed, error: result };
      return;
    }
    this.#unlisten();
    this.#ending = failed ? { failed, error: result } : COMPLETE;
    if (failed) this.#opening?.reject(result);
    if (this.#reads.length > 0) this.#finish(this.#ending);
    // It may never be read, and its call must still be reported.
    else if (!this.started) this.#report(failed);
  }

  cutOff(error: unknown): void {
    this.#leave({ failed: true, error });
  }

  /** Sends a follower away to load for itself. Its call goes on, so it is not reported. */
  dismiss(): void {
    this.#held = undefined;
    this.onOpen(undefined);
    this.#dismissed = true;
    this.#leave(COMPLETE);
  }

  #answerRead(): void {
    const result = this.#take();
    this.#reads.shift()?.resolve(result);
  }

  #take(): Result {
    const { chunk, next } = this.place;
    this.place = next as Place;
    const value = this.#clone === undefined ? chunk : this.#clone(chunk);
    this.#taken++;
    return { done: false, value };
  }

  #leave(ending: Ending): void {
    if (this.place === NOWHERE) return;
    this.#unlisten();
    this.#finish(ending);
    this.#broadcast.remove(this, ending.error);
    if (ending.failed) this.#onCutOff?.(ending.error);
  }

  #finish(ending: Ending): void {
    this.#ending = ending;
    this.place = NOWHERE;
    this.#report(ending.failed);
    if (ending.failed) this.#opening?.reject(ending.error);
    for (const read of this.#reads.splice(0)) {
      if (ending.failed) read.reject(ending.error);
      else read.resolve({ done: true, value: undefined });
    }
  }

  #checkSignal(): void {
    const signal = this.#call.givenSignal;
    if (signal?.aborted) this.cutOff(signal.reason);
  }

  #report(failed: boolean): void {
    if (this.#call.probe === undefined || this.#dismissed) return;
    this.#broadcast.flight.reportTo(this.#call);
    this.#call.report(failed);
    this.#call.probe = undefined;
  }
}

/** For a call that was refused: like a rejected promise, it fails when it is read. */
export function failedStream(error: unknown, position: string = '0'): SharedStream<never> {
  return {
    position,
    next: () => Promise.reject(error),
    return: async () => ({ done: true, value: undefined }),
    throw: (thrown) => Promise.reject(thrown),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
