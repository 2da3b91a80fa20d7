// The errors that a stream's readers can get from onefold itself.

import { quote, sameInAllCopies } from '@onefold/support/internal';

/** A reader was cut off, because it fell more than `maxBuffer` behind or outstayed `startTimeout`. */
export class SlowReaderError extends Error {
  static {
    sameInAllCopies(SlowReaderError, 'SlowReaderError');
  }

  override readonly name = 'SlowReaderError';
  readonly key: string;
  /** The option whose limit was passed. */
  readonly limit: 'maxBuffer' | 'startTimeout';

  constructor(key: string, limit: 'maxBuffer' | 'startTimeout', amount: number) {
    const what =
      limit === 'maxBuffer'
        ? `fell more than maxBuffer (${amount}) behind the fastest`
        : `did not start within startTimeout (${amount} ms)`;
    super(`A reader of ${key === '' ? 'a stream' : quote(key)} ${what}, and was cut off`);
    this.key = key;
    this.limit = limit;
  }
}

const WHAT_HAPPENED = {
  cancelled: 'was cancelled',
  interrupted: 'was interrupted',
  'not-found': 'cannot be resumed',
};

/** A stream was stopped by `cancel`, lost its producer or its log, or is not there to be resumed. */
export class StreamError extends Error {
  static {
    sameInAllCopies(StreamError, 'StreamError');
  }

  override readonly name = 'StreamError';
  readonly key: string;
  readonly reason: 'cancelled' | 'interrupted' | 'not-found';

  constructor(key: string, reason: StreamError['reason'], detail?: string, options?: { cause?: unknown }) {
    const because = detail === undefined ? '' : `: ${detail}`;
    super(`The stream ${quote(key)} ${WHAT_HAPPENED[reason]}${because}`, options);
    this.key = key;
    this.reason = reason;
  }
}
