// What the core asks of the runtime that it is on.

export interface Host {
  /** Timers, I/O and promises belong to the request that made them, and end with it without a word. */
  readonly isolatesRequests: boolean;
  warn(message: string): void;
  /** Runs `callback` after the promise callbacks that are due, and before any I/O. */
  atEndOfTick(callback: () => void): void;
  /**
   * For a promise that is kept where other calls find it. If its request ends first, `onLost` runs in place of its
   * callbacks, and each waiter gets `instead`. After a long stall, the callbacks run too.
   */
  share<T>(work: Promise<T>, onLost: () => void, instead?: () => T | PromiseLike<T>): Promise<T>;
  /** Present if work ends with its request. `onLost` runs in whichever request notices. */
  track?(onLost: (error: Error) => void, load?: TrackedLoad): RequestLiveness;
  /** Present if the process may be frozen between two requests. Undefined if that cannot be told now. */
  guardAgainstFreeze?(tolerance: number, onFreeze: () => void): FreezeGuard | undefined;
}

export interface TrackedLoad {
  /** The user's `waitUntil`, if there is one. */
  readonly keepAlive: ((work: Promise<unknown>) => void) | undefined;
  advise(message: string): void;
}

/** Ties work to the requests that run it, and notices when they have ended before it. Pair `runHere` with `end`. */
export interface RequestLiveness {
  /** Its request has probably ended. A stall looks the same, so this alone fails nobody. */
  readonly silent: boolean;
  /** The current request runs the work, for as long as `isRunning` says so. Returns a way to run code in it. */
  runHere(isRunning?: () => boolean): { run(job: () => void): void };
  /** The current request waits for the work. */
  waitHere(): void;
  /** Says, once, that the work needs `waitUntil`, if it has none. */
  advise(): void;
  end(): void;
}

export interface FreezeGuard {
  readonly frozen: boolean;
  stop(): void;
}
