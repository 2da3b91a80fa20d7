// A distributed cache's miss: how a value becomes an entry, and an entry a value.

import type { TroubleKind } from '@onefold/core';
import {
  askingServer,
  type Call,
  EXPIRED,
  type Fence,
  type Lifetime,
  type Step,
} from '@onefold/core/internal';
import {
  type Answer,
  areStorable,
  type CommitPlan,
  type Fleet,
  Miss,
  type TagVersion,
  type TagVersions,
  UNSHARED,
  unversioned,
} from '@onefold/fleet/internal';
import type { CommitReply, Grant, MissRequest } from '@onefold/fleet/protocol';
import { mergeTags } from '@onefold/input/internal';
import { tick } from '@onefold/support/internal';
import type { Entry } from '../cache-layer.ts';
import type { KeyWatch } from '../key-watches.ts';
import { within } from '../staleness/freshness.ts';
import { decodeEntry, encodeEntry, isWrittenBySet } from './entry-format.ts';
import type { EntryReader, Reading, StoreCache } from './entry-reader.ts';
import { shareCooldown } from './shared-cooldowns.ts';
import { ttlOf } from './ttl-ceiling.ts';

const SET_IN_LOAD =
  'A load changed context.tags, which is too late for the store, so each key is loaded twice before it is stored; ' +
  'use the cache\'s "tags" option, which takes a function of the result';

export interface FillingCache extends StoreCache {
  evictCopies(call: Call): Promise<void>;
}

/** What a wrap's read has found, and how it goes on. */
export interface StoreRead {
  readonly cache: FillingCache;
  readonly reader: EntryReader;
  readonly reading: Reading;
  readonly next: Step;
}

export class StoreMiss extends Miss {
  readonly yieldsTo: MissRequest['yieldsTo'];
  readonly #cache: FillingCache;
  readonly #reader: EntryReader;
  readonly #watch: KeyWatch;
  readonly #oldEntry: Entry | undefined;
  /** Where the tag journal stood before the claim, if the result may bring tags. */
  readonly #position: Promise<string | undefined> | undefined;
  readonly #startedAt = Date.now();
  /** The load has shown the old entry to be outdated, and no cache will keep anything in its place. */
  #withdrawn = false;

  /** The call's fence is under `watch`. */
  constructor(read: StoreRead, watch: KeyWatch, call: Call, fleet: Fleet | undefined) {
    const { cache, reader, reading, next } = read;
    super(call, next, cache.client.storeKey(watch.key), fleet);
    this.tags = mergeTags(this.tags, cache.tagHints.get(watch.key));
    this.versions = reading.versions;
    this.storeSilent = reading.silent;
    if (reading.text !== undefined) this.yieldsTo = (text) => text !== reading.text && isWrittenBySet(text);
    this.#cache = cache;
    this.#reader = reader;
    this.#watch = watch;
    this.#oldEntry = reading.entry;
    if (call.wrap.tagsResults && !reading.silent)
      this.#position = cache.client.tagStore.journal.position().catch(cache.client.report);
  }

  get #replacesEntry(): boolean {
    return this.refresh || this.#oldEntry !== undefined;
  }

  override report(kind: TroubleKind, error: unknown): void {
    if (kind === 'lock' || kind === 'lease-lost') super.report(kind, error);
    else this.#cache.troubles.report(kind, this.#watch.key, error);
  }

  override async load(): Promise<unknown> {
    const { call, grant } = this;
    const position = this.#position && (await askingServer(call, this.#position));
    call.throwIfAborted();
    const fence = call.fence as Fence;
    const value = await super.load();
    const late = grant?.versions && !call.aborted && unversioned(call.fence?.tags, grant.versions);
    if (late) await this.#fenceLateTags(late, position, fence);
    return value;
  }

  override async reread(found?: string): Promise<Answer | undefined> {
    const [{ call }, { key }] = [this, this.#watch];
    if (this.storeSilent || this.refresh) return undefined;
    const entry = await this.#reader.readAgain(key, call, found, this.grant?.versions);
    const now = Date.now();
    return entry && now < entry.refreshAt ? { value: this.#cache.serve(call, entry, now) } : undefined;
  }

  override unpack(text: string): unknown {
    const { refreshAt, freshUntil, keepUntil, payload } = decodeEntry(text);
    this.call.info = { ...this.call.info, refreshAt, freshUntil, keepUntil };
    return this.#cache.codec.decode(payload, this.#reader.validate);
  }

  override plan(value: unknown): CommitPlan {
    const { call, grant } = this;
    const fence = call.resultFence();
    // Versions that could not be read are written as ones that no store can match.
    const versions =
      grant?.versions ?? this.tags?.map((tag): TagVersion => [tag, 'unknown', 'unknown']) ?? [];
    // A store that cannot vouch for a result's tags is no reason for memory to go without it.
    const vouched = unversioned(fence.tags, versions) === undefined;
    const lifetime = vouched ? this.#lifetimeOf(value, versions) : EXPIRED;
    // This caps the life of the copies that outer caches make.
    if (vouched) call.info = { ...call.info, ...lifetime };

    const decision = this.#watch.commit(fence, lifetime !== EXPIRED);
    // If its tags were invalidated, followers who surely came before that may have it.
    const hasFollowers = grant?.owner !== undefined && (vouched || fence.broken !== undefined);
    const payload =
      decision === 'store' || hasFollowers ? this.#encode(value, lifetime, versions) : undefined;
    const stores = decision === 'store' && payload !== undefined;
    this.#withdrawn = decision === 'delete' && vouched && !fence.broken && this.#oldEntry !== undefined;
    let erase: CommitPlan['erase'] =
      decision !== 'leave' && !stores && this.#replacesEntry ? 'if intact' : 'never';
    // A refresh that has answered never leaves the value that it replaces.
    if (decision !== 'leave' && this.refresh) erase = 'always';
    const result = payload === undefined ? UNSHARED : ({ type: 'value', payload } as const);
    return { result, ttl: stores ? ttlOf(lifetime) : undefined, erase };
  }

  override async erasesAfter(error: unknown): Promise<boolean> {
    const [cache, { key }] = [this.#cache, this.#watch];
    this.#withdrawn = this.#replacesEntry && !cache.stalePolicy.allowsStale(key, this.call, error);
    if (!this.#withdrawn && this.#oldEntry !== undefined)
      await shareCooldown(cache, key, this.call, this.#oldEntry);
    return this.#withdrawn;
  }

  override afterCommit({ written }: CommitReply, failed: boolean): Promise<unknown> | undefined {
    const [cache, { key }, fence] = [this.#cache, this.#watch, this.call.resultFence()];
    if (written !== 'no') {
      cache.endCooldowns(key);
      cache.tagHints.delete(key);
    } else if (!failed && this.#replacesEntry && !fence.broken) cache.refresher.pause(key);
    if (this.#withdrawn) return cache.evictCopies(this.call);
    // The store could not refuse the write, so it is taken back. If a newer value is on its way, a delete could hit that.
    if (written !== 'unguarded' || !fence.broken || this.#watch.check(fence) === 'superseded')
      return undefined;
    return cache.client.erase(this.key).catch((error) => {
      cache.client.deleteLater(this.key);
      this.report('store', error);
    });
  }

  /** Gives the grant the tags' versions, or breaks the load's fence, or does neither if the store cannot tell. Never rejects. */
  async #fenceLateTags(tags: readonly string[], position: string | undefined, fence: Fence): Promise<void> {
    const grant = this.grant as Grant;
    const [{ client, tagHints, troubles }, { key }] = [this.#cache, this.#watch];
    if (unversioned(this.call.context.tags, grant.versions ?? []))
      troubles.advise('not-storable', 'tags set in a load', key, SET_IN_LOAD);
    // Callers who came before this are sure not to have come after an invalidation of those tags.
    let goodUntil = this.#position === undefined ? Infinity : fence.openedAt;
    try {
      if (position === undefined) return void tagHints.set(key, tags);
      const versions = await client.tagStore.open(tags);
      const askedAt = tick();
      if (await client.tagStore.journal.isQuietSince(position, versions)) {
        goodUntil = askedAt;
        if (areStorable(versions)) grant.versions = [...(grant.versions ?? []), ...versions];
        return;
      }
      fence.break('invalidated');
      this.flaw = 'unseen';
      tagHints.set(key, tags);
    } catch (error) {
      this.report('store', error);
    } finally {
      fence.limit(goodUntil);
    }
  }

  #lifetimeOf(value: unknown, versions: TagVersions): Lifetime {
    const cache = this.#cache;
    // A tagged entry must be gone before the marker of any later invalidation expires.
    const since = this.#position ? this.#startedAt : this.claimedAt;
    const limit = versions.length === 0 ? Infinity : since + cache.client.tagTtl;
    return cache.lifetimeOf(this.#watch.key, this.call, value, within(this.call.info, limit), Date.now());
  }

  #encode(value: unknown, lifetime: Lifetime, versions: TagVersions): string | undefined {
    try {
      return encodeEntry(lifetime, this.key, versions, this.#cache.codec.encode(value));
    } catch (error) {
      return void this.#cache.troubles.refuse('not-storable', this.#watch.key, error);
    }
  }
}
