// The text that a leader leaves in the lock. Every release must be able to read it.

import type { Tags } from '@onefold/input/internal';
import { seal, unseal } from '@onefold/values/internal';
import { isTagVersion, type TagVersions } from './tag-versions.ts';

export interface PublishedError {
  readonly type: 'error';
  readonly name: string;
  readonly message: string;
  readonly code?: string | number;
  readonly status?: string | number;
  readonly statusCode?: string | number;
  /** The fields that the user chose, each serialized. */
  readonly fields?: readonly (readonly [name: string, text: string])[];
}

/** What a leader tells its followers in other processes. */
export type PublishedResult =
  { readonly type: 'value'; readonly payload: string } | PublishedError | { readonly type: 'unshared' };

/** What a follower needs to judge a result by. */
export interface Provenance {
  /** Milliseconds, which let a follower bound when the load began without comparing clocks. */
  readonly took: number;
  readonly tags?: Tags;
  /** The versions of its tags, under the name that the format has for them. */
  readonly marks?: TagVersions | undefined;
  /** Names for the cache that the result was loaded for. */
  readonly cache?: readonly string[] | undefined;
}

/**
 * Why a result may not be stored. `'displaced'`: an invalidation, which a follower would have seen had it come
 * first. `'doubted'`: something that only the leader saw, and that a changed version may explain. `'unseen'`: a `clear`,
 * or an invalidation of the result's own tags, which no follower could have seen.
 */
export type Flaw = 'displaced' | 'doubted' | 'unseen';

export type ReceivedResult = PublishedResult & Provenance & { readonly flaw?: Flaw | undefined };

export const UNSHARED: PublishedResult = { type: 'unshared' };

export function encodeResult(result: PublishedResult, provenance: Provenance): string {
  return seal(
    { ...result, payload: undefined, ...provenance },
    result.type === 'value' ? result.payload : '',
  );
}

/** Goes before a result's text. A release that knows nothing of flaws reads the whole as "unshared". */
export function flawPrefix(flaw: Flaw | undefined): string {
  return flaw === undefined ? '' : seal({ type: 'unshared', took: 0, flaw }, '');
}

export function decodeResult(text: string): ReceivedResult {
  const { header, payload } = unseal(text);
  const result = { ...(header as object), payload } as ReceivedResult;
  // Of two flaws, the inner one is the leader's own knowledge.
  if (result.flaw !== undefined) return { flaw: result.flaw, ...decodeResult(payload) };
  const { type, took, tags = [], marks: versions = [], cache = [] } = result;
  const known = ['value', 'error', 'unshared'].includes(type) && typeof took === 'number';
  if (!known || ![tags, versions, cache].every(Array.isArray) || !versions.every(isTagVersion)) {
    throw new TypeError('its header is damaged');
  }
  return result;
}
