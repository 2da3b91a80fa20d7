import type { Tags } from '@onefold/input/internal';
import { seal, unseal } from '@onefold/values/internal';
import { isMark, type Marks } from './marks.ts';

export interface ErrorVerdict {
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
export type Verdict =
  { readonly type: 'value'; readonly payload: string } | ErrorVerdict | { readonly type: 'unshared' };

/** What a follower needs to judge a verdict by. */
export interface Provenance {
  /** Milliseconds, which let a follower bound when the load began without comparing clocks. */
  readonly took: number;
  readonly tags?: Tags;
  readonly marks?: Marks | undefined;
  /** Names for the cache that the result was loaded for. */
  readonly cache?: readonly string[] | undefined;
}

/**
 * Why a result may not be stored. `'displaced'`: an invalidation, which a follower would have seen had it come
 * first. `'doubted'`: something that only the leader saw, and that a changed mark may explain. `'unseen'`: a `clear`,
 * or an invalidation of the result's own tags, which no follower could have seen.
 */
export type Flaw = 'displaced' | 'doubted' | 'unseen';

export type ReceivedVerdict = Verdict & Provenance & { readonly flaw?: Flaw | undefined };

export const UNSHARED: Verdict = { type: 'unshared' };

export function encodeVerdict(verdict: Verdict, provenance: Provenance): string {
  return seal(
    { ...verdict, payload: undefined, ...provenance },
    verdict.type === 'value' ? verdict.payload : '',
  );
}

/** Goes before a verdict's text. A release that knows nothing of flaws reads the whole as "unshared". */
export function flawPrefix(flaw: Flaw | undefined): string {
  return flaw === undefined ? '' : seal({ type: 'unshared', took: 0, flaw }, '');
}

export function decodeVerdict(text: string): ReceivedVerdict {
  const { header, payload } = unseal(text);
  const verdict = { ...(header as object), payload } as ReceivedVerdict;
  // Of two flaws, the inner one is the leader's own knowledge.
  if (verdict.flaw !== undefined) return { flaw: verdict.flaw, ...decodeVerdict(payload) };
  const { type, took, tags = [], marks = [], cache = [] } = verdict;
  const known = ['value', 'error', 'unshared'].includes(type) && typeof took === 'number';
  if (!known || ![tags, marks, cache].every(Array.isArray) || !marks.every(isMark)) {
    throw new TypeError('its header is damaged');
  }
  return verdict;
}
