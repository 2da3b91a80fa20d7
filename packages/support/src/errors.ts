// The errors that callers can get from onefold itself.

import { TaskCancelledError } from 'cockatiel';
import { sameInAllCopies } from './copies.ts';
import { messageOf, quote } from './describe.ts';

/** A flight ran past its `timeout`. cockatiel's `isTaskCancelledError` recognises it. */
export class FlightTimeoutError extends TaskCancelledError {
  static {
    sameInAllCopies(FlightTimeoutError, 'FlightTimeoutError');
  }

  override readonly name = 'FlightTimeoutError';
  readonly key: string;

  constructor(key: string, timeout: number) {
    super(`The load of ${quote(key)} did not finish within ${timeout} ms`);
    this.key = key;
  }
}

/** A load asked for its own key, and would have waited for itself for ever. */
export class SelfWaitError extends Error {
  static {
    sameInAllCopies(SelfWaitError, 'SelfWaitError');
  }

  override readonly name = 'SelfWaitError';
  readonly key: string;

  constructor(key: string) {
    super(
      `The load of ${quote(key)} waits on its own flight: it asked the same collapser for its own key, ` +
        'or that collapser appears twice in one wrap',
    );
    this.key = key;
  }
}

/** Another process's load failed. Its fields are those of the original error. */
export class RemoteError extends Error {
  static {
    sameInAllCopies(RemoteError, 'RemoteError');
  }

  readonly code: string | number | undefined;
  declare readonly status?: string | number;
  declare readonly statusCode?: string | number;

  constructor(original: {
    name: string;
    message: string;
    code?: string | number | undefined;
    status?: string | number | undefined;
    statusCode?: string | number | undefined;
  }) {
    super(original.message);
    this.name = original.name;
    this.code = original.code;
    if (original.status !== undefined) this.status = original.status;
    if (original.statusCode !== undefined) this.statusCode = original.statusCode;
  }
}

/** The lock could not be reached, or stayed taken past `lockTimeout`. */
export class LockError extends Error {
  static {
    sameInAllCopies(LockError, 'LockError');
  }

  override readonly name = 'LockError';
  readonly key: string;

  constructor(key: string, cause: unknown) {
    super(`Could not get the lock for ${quote(key)}: ${messageOf(cause)}`, { cause });
    this.key = key;
  }
}

/** A store, lock or bus could not be reached, so the old value may be served again. Try again. */
export class InvalidationError extends Error {
  static {
    sameInAllCopies(InvalidationError, 'InvalidationError');
  }

  override readonly name = 'InvalidationError';

  constructor(target: string, cause: unknown, action: 'invalidate' | 'set' | 'clear' = 'invalidate') {
    super(`Could not ${action} ${quote(target)} everywhere: ${messageOf(cause)}`, { cause });
  }
}
