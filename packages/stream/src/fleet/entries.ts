// The entries of a stream log, and how a run's end is written. Every release must be able to read them.

import { RemoteError } from '@onefold/support';
import { messageOf } from '@onefold/support/internal';
import { StreamError } from '../errors.ts';

// A run is a head, its chunks, and an ending. An ending may come at any point, and nothing follows it.
export const HEAD = 'h';
export const CHUNK = 'c';
const ENDING = 'e';

type ErrorFields = ConstructorParameters<typeof RemoteError>[0];

export type Ending =
  | { readonly type: 'complete' | 'cancelled' }
  | { readonly type: 'failed'; readonly error: ErrorFields; readonly causeCode?: string | undefined }
  /** Upstream was closed early. Or, if `'unshared'`, it goes on for the producer's own readers. */
  | { readonly type: 'interrupted' | 'unshared'; readonly detail: string };

export function encodeEnding(ending: Ending): string {
  return ENDING + JSON.stringify(ending);
}

/** Throws for any other entry. */
export function decodeEnding(entry: string): Ending {
  const ending = entry[0] === ENDING ? JSON.parse(entry.slice(1)) : undefined;
  const known =
    ending?.type === 'failed'
      ? typeof ending.error?.message === 'string'
      : ['complete', 'cancelled', 'interrupted', 'unshared'].includes(ending?.type);
  if (!known) throw new TypeError('an entry is damaged, or of an unknown kind');
  return ending;
}

/** Where fetch says what went wrong, perhaps under a wrapper. A cause's message may quote an address, so it stays. */
function causeCodeOf({
  cause,
}: {
  cause?: { code?: unknown; cause?: { code?: unknown } };
}): string | undefined {
  return [cause?.code, cause?.cause?.code].find((code) => typeof code === 'string');
}

/** Errors hold requests and headers, so only a few plain fields leave the process. */
export function failure(thrown: unknown): Ending {
  try {
    const source = Object(thrown);
    const error = {
      name: typeof source.name === 'string' ? source.name : 'Error',
      message: messageOf(thrown),
    };
    for (const field of ['code', 'status', 'statusCode']) {
      if (['string', 'number'].includes(typeof source[field]))
        Object.assign(error, { [field]: source[field] });
    }
    return { type: 'failed', error, causeCode: causeCodeOf(source) };
  } catch {
    return { type: 'interrupted', detail: 'it failed with an error that cannot be read' };
  }
}

/** What a reader in another process fails with. */
export function errorOf(key: string, ending: Ending): Error {
  if (ending.type === 'failed') {
    const { error, causeCode: code } = ending;
    const remote = new RemoteError(error);
    if (typeof code === 'string') remote.cause = new RemoteError({ name: 'Error', message: code, code });
    return remote;
  }
  return 'detail' in ending
    ? new StreamError(key, 'interrupted', ending.detail)
    : new StreamError(key, 'cancelled');
}
