// A response as the source of a shared stream.

import type { SourceKind } from '../broadcast.ts';
import { toUpstream, type Upstream } from '../upstream.ts';
import { decodeHead, encodeHead } from './log-format.ts';
import type { StoreWhen } from './options.ts';
import type { FixedRequest } from './request.ts';
import type { Head } from './response.ts';

/** Who may get a response: the caller that asked for it, callers in this process, or any through the log. */
export type Reach = 'caller' | 'process' | 'fleet';

/** What a request's flight opens. */
export interface Opened {
  readonly head: Head;
  /** Undefined if the response comes from the log. */
  readonly sent?: Sent;
}

/** A request that this process sent. */
export interface Sent {
  readonly request: FixedRequest;
  /** When, by the logical clock. */
  readonly tick: number;
  readonly tags: readonly string[];
  readonly reach: Reach;
  readonly cookies: readonly string[];
  /** For the flight's pump alone. */
  readonly body: Response['body'];
}

const NO_BODY: Upstream = { next: async () => ({ done: true }), close: async () => {} };

function textOf(chunks: readonly unknown[]): string {
  const decoder = new TextDecoder();
  return (
    chunks.map((chunk) => decoder.decode(chunk as Uint8Array, { stream: true })).join('') + decoder.decode()
  );
}

/** Callers and SDKs tell a network failure by its being a TypeError. */
function reviveError(remote: Error): Error {
  if (remote.name !== 'TypeError') return remote;
  const { message, cause, code } = remote as Error & { code?: unknown };
  const error = new TypeError(message, cause === undefined ? undefined : { cause });
  return code === undefined ? error : Object.assign(error, { code });
}

export function responses(storeWhen: StoreWhen | undefined): SourceKind {
  return {
    toUpstream: ({ sent }: Required<Opened>) => (sent.body == null ? NO_BODY : toUpstream(sent.body)),
    isShareable: ({ sent }: Required<Opened>) => sent.reach !== 'caller',
    // A response that has fully arrived must not stay joinable, and grow stale, because nobody reads it.
    readsAhead: true,
    answersOnOpening: true,
    head: {
      encode: ({ head, sent }: Required<Opened>) => (sent.reach === 'fleet' ? encodeHead(head) : undefined),
      decode: (text): Opened => ({ head: decodeHead(text) }),
      reviveError,
      keeps({ head: { status, headers }, sent }: Required<Opened>, chunks) {
        if (status < 200 || status > 299) return false;
        if (storeWhen === undefined) return true;
        let body: string | undefined;
        const response = {
          status,
          headers: new Headers(headers),
          get body() {
            body ??= textOf(chunks);
            return body;
          },
        };
        return storeWhen(response, sent.request.summary());
      },
    },
  };
}
