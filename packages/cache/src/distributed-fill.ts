import type { Serializer, TroubleKind } from '@onefold/core';
import {
  type Answer,
  approaching,
  type Call,
  EXPIRED,
  type Fence,
  type Found,
  type Job,
  type Lead,
  type Lifecycle,
  type Lifetime,
  type Marks,
  mergeTags,
  NO_RESULT,
  type Outcome,
  type Plan,
  type Receipt,
  type Step,
  serializeChecked,
  type Tags,
  type Troubles,
  UNSHARED,
  unmarked,
} from '@onefold/core/internal';
import type { CacheLayer } from './cache-layer.ts';
import { decodeEntry, encodeEntry, isGiven } from './entry-format.ts';
import type { EntryReader, Reading } from './entry-reader.ts';
import { within } from './freshness.ts';
import type { KeyWatch } from './key-watches.ts';
import type { LateTags } from './late-tags.ts';
import type { SharedRests } from './shared-rests.ts';
import type { StoreClient } from './store-client.ts';
import { LONGEST_TTL } from './ttl-ceiling.ts';

export interface FillHost
  extends Pick<CacheLayer, 'freshness' | 'lifecycle' | 'outages' | 'refresher' | 'troubles' | 'serve'> {
  readonly client: StoreClient;
  readonly serializer: Serializer;
  readonly lateTags: LateTags;
  readonly rests: SharedRests;
  evictCopies(call: Call): Promise<void>;
}

/** The distributed cache's part in one miss: how a value becomes an entry, and an entry a value. */
export class DistributedFill implements Job {
  readonly key: string;
  readonly tags: Tags;
  readonly refresh: boolean;
  readonly marks: Marks | undefined;
  readonly storeSilent: boolean;
  readonly watch: KeyWatch;
  readonly lifecycle: Lifecycle;
  readonly #cache: FillHost;
  readonly #call: Call;
  readonly #next: Step;
  readonly #reading: Reading;
  readonly #reader: EntryReader;
  /** Where the tag journal stood before the claim, if the result may bring tags. */
  readonly #position: Promise<string | undefined> | undefined;
  readonly #startedAt = Date.now();
  readonly #replacesEntry: boolean;
  readonly #lockTroubles: Troubles | undefined;
  #turnedDown = false;
  /** Told of the inner layers' outcome as soon as the load has returned. */
  loaded: ((outcome: Outcome) => void) | undefined;

  constructor(
    cache: FillHost,
    watch: KeyWatch,
    call: Call,
    next: Step,
    reader: EntryReader,
    reading: Reading,
    lockTroubles?: Troubles,
  ) {
    this.key = cache.client.storeKey(watch.key);
    // A copy, since a load may add to its context's list.
    this.tags = mergeTags(call.context.tags?.slice(), cache.lateTags.hintFor(watch.key));
    this.refresh = call.context.refresh === true;
    this.marks = reading.marks;
    this.storeSilent = reading.silent;
    this.watch = watch;
    this.lifecycle = cache.lifecycle;
    this.#cache = cache;
    this.#call = call;
    this.#next = next;
    this.#reading = reading;
    this.#reader = reader;
    this.#position =
      call.wrap.tagRules.some((rule) => rule.ofResult) && !reading.silent
        ? cache.lateTags.position(watch.key)
        : undefined;
    this.#replacesEntry = this.refresh || reading.entry !== undefined;
    this.#lockTroubles = lockTroubles;
  }

  report(kind: TroubleKind, error: unknown): void {
    if (kind === 'lock' || kind === 'lease-lost') this.#lockTroubles?.report(kind, this.key, error);
    else this.#cache.troubles.report(kind, this.watch.key, error);
  }

  async load(lead?: Lead): Promise<unknown> {
    const { lateTags } = this.#cache;
    const position = this.#position && (await approaching(this.#call, this.#position));
    if (this.#call.aborted) throw this.#call.signal?.reason;
    const value = await this.#next(this.#call);
    this.loaded?.(this.#call.outcome);
    const late = lead && !this.#call.aborted && lateTags.uncovered(this.#call, lead);
    if (lead && late) await lateTags.fence(this.watch.key, late, lead, position);
    return value;
  }

  async onFailure(error: unknown): Promise<Plan['erase']> {
    const { outages, rests } = this.#cache;
    const { entry } = this.#reading;
    if (!this.#replacesEntry) return 'never';
    this.#turnedDown = !outages.covers(this.watch.key, this.#call, error);
    if (!this.#turnedDown && entry !== undefined) await rests.noteFailure(this.watch.key, this.#call, entry);
    return this.#turnedDown ? 'if intact' : 'never';
  }

  afterFailure(): Promise<void> | undefined {
    return this.#turnedDown ? this.#cache.evictCopies(this.#call) : undefined;
  }

  get yieldsTo(): Job['yieldsTo'] {
    const { text: before } = this.#reading;
    return before === undefined ? undefined : (text) => text !== before && isGiven(text);
  }

  async reread(found?: Found): Promise<Answer | undefined> {
    const reader = this.#reader;
    if (this.storeSilent || this.refresh) return undefined;
    const entry = found
      ? await reader.accept(this.watch.key, found.text, found.marks, found.fence)
      : (await reader.read(this.watch.key, this.#call)).entry;
    const now = Date.now();
    return entry && now < entry.refreshAt ? { value: this.#cache.serve(this.#call, entry, now) } : undefined;
  }

  unpack(text: string): unknown {
    const { refreshAt, freshUntil, keepUntil, payload } = decodeEntry(text);
    this.#bound({ refreshAt, freshUntil, keepUntil });
    const [{ serializer }, { validate }] = [this.#cache, this.#reader];
    const value = serializer.deserialize(payload);
    return validate === undefined ? value : validate(value);
  }

  pack(value: unknown, fence: Fence, lead: Lead, shareable: boolean): Plan {
    const call = this.#call;
    const { outcome } = call;
    const tags = mergeTags(call.context.tags, outcome.tags);
    call.outcome = { ...outcome, tags };
    // Marks and tickets vouch only for their own tags, and for a load that began behind them. A store that has
    // neither has nothing to vouch with, and takes a result from any load.
    const unfenced = lead.grant.fenced === 'not' && ['load', 'distributed'].includes(outcome.origin);
    const fit =
      (shareable || (unfenced && !outcome.stale && !fence.cutShort)) && !unmarked(tags, this.#tagMarks(lead));
    if (!fit) {
      // A store that cannot vouch for a result's tags is no reason for memory to go without it.
      if (!outcome.stale && !(shareable && outcome.origin === 'load')) this.#bound(EXPIRED);
      const verdict = shareable && !fence.intact ? this.#forFollowers(value, lead) : undefined;
      return {
        ...NO_RESULT,
        verdict: verdict ?? (shareable ? UNSHARED : undefined),
        erase: this.#mustErase(fence),
      };
    }

    const lifetime = this.#lifetimeOf(value, lead);
    this.#bound(lifetime);
    const ttl = Math.min(LONGEST_TTL, Math.ceil(lifetime.keepUntil - Date.now()));
    const erase = this.#mustErase(fence);
    const stores = fence.intact && this.watch.take(fence) && ttl > 0;
    const payload =
      stores || lead.grant.owner !== undefined ? this.#encode(value, lifetime, lead) : undefined;
    if (stores && payload !== undefined) return { verdict: { type: 'value', payload }, ttl, erase };
    return {
      verdict: payload === undefined ? UNSHARED : { type: 'value', payload },
      ttl: undefined,
      // The new value is not kept, but the old one is outdated all the same.
      erase: erase === 'never' && this.#replacesEntry ? 'if intact' : erase,
    };
  }

  settle({ written }: Receipt, fence: Fence): Promise<void> | undefined {
    const { client, refresher, lateTags, outages } = this.#cache;
    if (written !== 'no') {
      refresher.resume(this.watch.key);
      lateTags.stored(this.watch.key);
      outages.forget(this.watch.key);
    } else if (this.#replacesEntry && fence.intact) refresher.pause(this.watch.key);
    // A newer value is about to overwrite this one, and a delete could hit that instead.
    if (written !== 'unguarded' || (fence.intact && !this.#call.aborted) || this.watch.hasNewer(fence))
      return undefined;
    return client.erase(this.key).catch((error) => {
      client.disown(this.key);
      this.report('store', error);
    });
  }

  /** For a result whose tags were invalidated: followers who surely came before that may have it. */
  #forFollowers(value: unknown, lead: Lead): Plan['verdict'] {
    const payload = lead.grant.owner === undefined ? undefined : this.#encode(value, EXPIRED, lead);
    return payload === undefined ? undefined : { type: 'value', payload };
  }

  /** A refresh that has answered never leaves the value that it replaces. */
  #mustErase(fence: Fence): Plan['erase'] {
    const replaced = this.watch.hasNewer(fence) || this.watch.hasReplaced(fence, this.#call.outcome.tags);
    return this.refresh && !fence.cutShort && !replaced ? 'always' : 'never';
  }

  /** Marks that could not be read are written as ones that no store can match. */
  #tagMarks(lead: Lead): Marks {
    return lead.marks ?? this.tags?.map((tag) => [tag, 'unknown', 'unknown']) ?? [];
  }

  #lifetimeOf(value: unknown, lead: Lead): Lifetime {
    const { freshness, client } = this.#cache;
    const { context, outcome } = this.#call;
    if (Date.now() >= outcome.freshUntil) return EXPIRED;
    // A tagged entry must be gone before the marker of any later invalidation expires.
    const limit =
      this.#tagMarks(lead).length === 0
        ? Infinity
        : (this.#position ? this.#startedAt : lead.claimedAt) + client.tagTtl;
    try {
      return freshness.lifetimeOf(value, context, within(outcome, limit)) ?? EXPIRED;
    } catch (error) {
      this.#cache.troubles.refuse('not-storable', this.watch.key, error);
      return EXPIRED;
    }
  }

  #encode(value: unknown, lifetime: Lifetime, lead: Lead): string | undefined {
    try {
      return encodeEntry(
        lifetime,
        this.key,
        this.#tagMarks(lead),
        serializeChecked(this.#cache.serializer, value),
      );
    } catch (error) {
      this.#cache.troubles.refuse('not-storable', this.watch.key, error);
      return undefined;
    }
  }

  /** Caps the life of the copies that outer caches make. */
  #bound(lifetime: Lifetime): void {
    this.#call.outcome = { ...this.#call.outcome, ...lifetime };
  }
}
