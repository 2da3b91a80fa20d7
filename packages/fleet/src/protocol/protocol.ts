// The steps of a shared miss that a server must carry out: claim, check and commit.

import type { TroubleKind } from '@onefold/core';
import type { Tags } from '@onefold/input/internal';
import type { IDisposable } from 'cockatiel';
import type { PublishedResult } from './published-result.ts';
import type { TagVersions } from './tag-versions.ts';

/** One miss, as a protocol sees it. */
export interface MissRequest {
  /** The key in the store and in the lock. */
  readonly key: string;
  readonly tags: Tags;
  readonly refresh: boolean;
  /** What the read found the tags to be, if there was one. */
  readonly versions?: TagVersions | undefined;
  /** The store has kept this call waiting in vain, and is left alone. */
  readonly storeSilent: boolean;
  /** True if the store holds this because of a `set` that came after the miss. */
  readonly yieldsTo?: ((text: string) => boolean) | undefined;
  report(kind: TroubleKind, error: unknown): void;
}

/** Longer than any load that is worth storing. Only a process that died leaves a ticket to expire. */
export const TICKET_TTL = 3_600_000;

/** As `displace`: whoever holds the lease. */
export const ANYONE = '*';

export interface ClaimRequest {
  /**
   * `'main'`: take or follow the key's lease. `'spare'`: its second lease, for when the holder may hang.
   * `'beside'`: load beside the holder, and follow nobody. `'none'`: there is no lock, or it has failed.
   */
  readonly lease: 'main' | 'spare' | 'beside' | 'none';
  /** The holder whose outcome is awaited. */
  readonly following?: string | undefined;
  /** A holder that must first give up the key. It goes on under another name, only to answer its followers. */
  readonly displace?: string | undefined;
}

/** Permission to load. From now on the servers notice an invalidation. */
export interface Grant {
  readonly type: 'lead';
  /** Undefined without a lease. */
  readonly owner: string | undefined;
  /**
   * When the servers can vouch that no invalidation has come. `'unverifiable'`: they are there, but the tags'
   * versions could not be read, so callers who join are in doubt.
   */
  readonly fenced: 'checkable' | 'at commit' | 'unverifiable' | 'no server';
  /** Undefined if they could not be read. Those of the result's own tags are added later. */
  versions: TagVersions | undefined;
  /** What the store held once the lease was taken. */
  readonly entry: string | undefined;
}

export type ClaimReply =
  | Grant
  | { readonly type: 'follow'; readonly holder: string; readonly versions: TagVersions | undefined }
  /** The awaited holder has been put aside by an invalidation, and is still loading for its followers. */
  | { readonly type: 'displaced' }
  | { readonly type: 'outcome'; readonly text: string };

/** What the servers say of a load's fence. `'lost'`: the lease is gone, and nothing says why. `'unknown'`: a server did not say. */
export type FenceState = 'intact' | 'outdated' | 'lost' | 'unknown';

export interface CommitRequest {
  /** Without one, a follower takes over. */
  readonly result: PublishedResult | undefined;
  /** The result as text, given the names of this cache. */
  encode(cache: readonly string[]): string | undefined;
  /** How long the load ran. */
  readonly took: number;
  /** Store the result's payload for this long. */
  readonly ttl: number | undefined;
  /** When the old entry must go although nothing replaces it: if the fence holds, or even if not. */
  readonly erase: 'never' | 'if intact' | 'always';
  /** The fence as this process knows it. */
  intact(): boolean;
}

export interface CommitReply {
  readonly state: FenceState;
  /** `'unguarded'`: the store could not refuse it, so it has to be taken back if the fence broke meanwhile. */
  readonly written: 'guarded' | 'unguarded' | 'no';
  readonly followed: boolean;
}

/** One miss's dealings with the lock and the store. Only `claim` rejects, and only if the lock fails. */
export interface LeaseSession {
  /** Takes or follows the lease. A leader also reads the entry again, and notes its tags' versions. */
  claim(ask: ClaimRequest): Promise<ClaimReply>;
  /** Wakes a follower when the reply to its last claim may have changed. */
  watch(wake: () => void): IDisposable | undefined;
  /** Renews the lease, and asks whether the fence holds. */
  check(): Promise<FenceState>;
  /** Checks the fence, writes, answers followers and releases. */
  commit(request: CommitRequest): Promise<CommitReply>;
  /** Ends the main lease of a holder whose load has been overtaken, so that its followers stop waiting. */
  evict(holder: string): Promise<void>;
  /** Undefined if it cannot be told. */
  versionsHold(versions: TagVersions): Promise<boolean | undefined>;
  /** Whether a result is for this cache. Undefined if it cannot be told. */
  isOurs(cache: readonly string[] | undefined): Promise<boolean | undefined>;
}

/** How the processes of a fleet share the misses of one cache, or of one cacheless collapser. */
export interface Protocol {
  /** Six hex digits that begin the tokens of its leaders. */
  readonly id: string;
  open(miss: MissRequest): LeaseSession;
  /** Deletes the entry, and breaks the fence of every load of the key, in any process. */
  invalidate(key: string): Promise<void>;
  invalidateTag(tag: string): Promise<void>;
}

const WORST_FIRST: readonly FenceState[] = ['lost', 'outdated', 'unknown'];

export function worstOf(...states: FenceState[]): FenceState {
  return WORST_FIRST.find((state) => states.includes(state)) ?? 'intact';
}

export function stateOfVersions(hold: boolean | undefined): FenceState {
  if (hold === undefined) return 'unknown';
  return hold ? 'intact' : 'outdated';
}
