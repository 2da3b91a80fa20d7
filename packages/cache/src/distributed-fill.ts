import {
  type Call,
  DO_NOT_STORE,
  type Fleet,
  type FleetJob,
  type Lease,
  type Lifetime,
  LOADED,
  mergeTags,
  NoAnswerError,
  type Step,
  serializeChecked,
  type Tags,
  tick,
  UNSHARED,
} from '@onefold/core/internal';
import type { DistributedLayer, Reading } from './distributed-layer.ts';
import { encodeEntry, type TagMarks } from './entry-format.ts';
import type { Claim } from './pending-loads.ts';

/** What is taken from the store before a load, to show afterwards that nothing overtook it. */
interface Fence {
  readonly marks: TagMarks;
  readonly startedAt: number;
}

/** One miss of the distributed cache: acquire, read again, load, write, release. */
export class DistributedFill implements FleetJob {
  readonly #cache: DistributedLayer;
  readonly #key: string;
  readonly #call: Call;
  readonly #next: Step;
  readonly #refresh: boolean;
  readonly #replacesEntry: boolean;
  /** After one timeout the store is left alone, so that a call waits for it once. */
  #silent: boolean;
  #ticket: string | undefined;

  constructor(cache: DistributedLayer, key: string, call: Call, next: Step, reading: Reading) {
    this.#cache = cache;
    this.#key = key;
    this.#call = call;
    this.#next = next;
    this.#refresh = call.context.refresh === true;
    this.#replacesEntry = this.#refresh || typeof reading === 'object';
    this.#silent = reading === 'silent' || (this.#refresh && !cache.client.guard.admits());
  }

  run(fleet: Fleet | undefined): Promise<unknown> {
    const call = this.#call;
    call.wantsOutcome = true;
    call.outcome = LOADED;
    if (fleet?.keyOf(call.context) === undefined) return this.lead(undefined);
    return fleet.run(this.#cache.leaseKey(this.#key), call, this);
  }

  async follow(payload: string, suspect: Tags): Promise<{ value: unknown } | undefined> {
    const { value, marks, tags, refreshAt, freshUntil, keepUntil } = this.#cache.decode(payload);
    const holds = marks.length === 0 || (await this.#ask(() => this.#cache.client.marksHold(marks)));
    if (holds === false || suspect?.some((tag) => !holds || !tags?.includes(tag))) return undefined;
    this.#bound(holds ? { refreshAt, freshUntil, keepUntil } : DO_NOT_STORE);
    return { value };
  }

  async lead(lease: Lease | undefined): Promise<unknown> {
    const cache = this.#cache;
    if (lease !== undefined && !this.#refresh && !this.#silent) {
      // The last holder of the lease may have just filled the key.
      const reading = await cache.read(this.#key);
      const now = Date.now();
      if (typeof reading === 'object' && now < reading.refreshAt)
        return cache.serve(this.#call, reading, now);
      this.#silent = reading === 'silent';
    }
    const claim = cache.pending.hold(this.#key, this.#refresh);
    try {
      const fence = await this.#raiseFence(lease !== undefined);
      if (this.#call.aborted) throw this.#call.signal?.reason;
      const began = tick();
      const value = await this.#next(this.#call);
      await this.#keep(value, claim, began, fence, lease);
      return value;
    } finally {
      cache.pending.release(claim);
      const ticket = this.#ticket;
      if (ticket !== undefined) await this.#ask(() => cache.client.discardTicket(this.#key, ticket));
    }
  }

  /** Undefined if the store failed; then the result is not written. */
  #raiseFence(exclusive: boolean): Promise<Fence | undefined> {
    const { client } = this.#cache;
    const { tags } = this.#call.context;
    return this.#ask(async () => {
      const startedAt = Date.now();
      const marks = tags === undefined ? [] : await client.readMarks(tags);
      this.#ticket = await client.takeTicket(this.#key, exclusive);
      return { marks, startedAt };
    });
  }

  async #keep(
    value: unknown,
    claim: Claim,
    began: number,
    fence: Fence | undefined,
    lease: Lease | undefined,
  ): Promise<void> {
    const call = this.#call;
    const { outcome } = call;
    const asOf = outcome.asOf || began;
    const tags = mergeTags(call.context.tags, outcome.tags);
    call.outcome = { ...outcome, asOf, tags };

    const refresh = this.#refresh || outcome.refreshed;
    if (!this.#isFitToWrite(began) || !this.#cache.pending.win(claim, asOf, tags, refresh)) {
      if (!outcome.stale) this.#bound(DO_NOT_STORE);
      return;
    }

    const { lifetime, text } = this.#encode(value, fence, lease !== undefined);
    let written = false;
    if (fence !== undefined) {
      const allowed = (): boolean => call.storable && !this.#cache.pending.overtaken(claim, asOf, tags);
      const result = await this.#write(lifetime, text, fence, lease, allowed);
      if (result === 'refused') return this.#bound(DO_NOT_STORE);
      written = result === 'written';
    }
    if (written) this.#cache.refresher.resume(this.#key);
    else if (this.#replacesEntry) this.#cache.refresher.pause(this.#key);

    const held =
      (await lease?.release(text === undefined ? UNSHARED : { type: 'value', payload: text })) ?? true;
    if (held && call.storable) return;
    this.#bound(DO_NOT_STORE);
    // Without tickets, the lease may have been lost between its check and the write.
    // A refresh in this process is about to overwrite the entry, and a delete could hit its value instead.
    const doubtful = held ? claim.refreshedAt < asOf : !this.#cache.client.hasTickets;
    if (written && (doubtful || call.aborted)) await this.#erase();
  }

  #isFitToWrite(began: number): boolean {
    const { outcome, context, storable } = this.#call;
    if (!storable || outcome.stale || Date.now() >= outcome.freshUntil) return false;
    // A copy from memory or from another process may have been invalidated by news that is still on its way.
    if (outcome.origin === 'memory' || outcome.origin === 'fleet') return false;
    // A fence vouches only for its own tags, and for a load that began behind it.
    const fenced = this.#ticket !== undefined || outcome.tags !== undefined;
    return !fenced || (outcome.asOf >= began && outcome.tags?.length === context.tags?.length);
  }

  /** No lifetime: the value is not to be stored. No text: it cannot reach other processes either. */
  #encode(
    value: unknown,
    fence: Fence | undefined,
    forFollowers: boolean,
  ): { lifetime?: Lifetime; text?: string } {
    const { freshness, serializer, client, troubles } = this.#cache;
    const { context, outcome } = this.#call;
    try {
      // A tagged entry must be gone before the marker of any later invalidation expires.
      const limit = context.tags === undefined ? Infinity : (fence?.startedAt ?? 0) + client.tagTtl;
      const lifetime = freshness.lifetimeOf(
        value,
        context,
        fence === undefined ? outcome : cap(outcome, limit),
      );
      this.#bound(lifetime ?? DO_NOT_STORE);
      if (lifetime === undefined && !forFollowers) return {};
      const marks = fence?.marks ?? context.tags?.map((tag) => [tag, ''] as const) ?? [];
      return {
        lifetime,
        text: encodeEntry(lifetime ?? DO_NOT_STORE, marks, serializeChecked(serializer, value)),
      };
    } catch (error) {
      troubles.report('not-storable', this.#key, error);
      return {};
    }
  }

  async #write(
    lifetime: Lifetime | undefined,
    text: string | undefined,
    fence: Fence,
    lease: Lease | undefined,
    allowed: () => boolean,
  ): Promise<'written' | 'skipped' | 'refused'> {
    const { client } = this.#cache;
    const storing = lifetime !== undefined && text !== undefined;
    if (!storing && !this.#replacesEntry) return 'skipped';
    if ((await this.#ask(() => client.marksHold(fence.marks))) === false) return 'refused';
    if (lease !== undefined && !(await lease.confirm())) return 'refused';
    if (!storing) {
      // The new value is not kept, but the old one is outdated all the same.
      if (allowed()) await this.#erase();
      return 'skipped';
    }
    const ttl = Math.ceil(lifetime.keepUntil - Date.now());
    if (ttl <= 0) return 'skipped';
    const written = await this.#ask(() => client.write(this.#key, text, ttl, this.#ticket, allowed));
    if (written === undefined) return 'skipped';
    if (written) this.#ticket = undefined;
    return written ? 'written' : 'refused';
  }

  #erase(): Promise<void> {
    return this.#ask(() => this.#cache.client.erase(this.#key));
  }

  /** Caps the life of the copies that outer caches make. */
  #bound(lifetime: Lifetime): void {
    this.#call.outcome = { ...this.#call.outcome, ...lifetime };
  }

  /** Runs a store operation that the call can do without. Undefined if it failed. */
  async #ask<T>(operation: () => Promise<T>): Promise<T | undefined> {
    if (this.#silent) return undefined;
    try {
      return await operation();
    } catch (error) {
      this.#silent = error instanceof NoAnswerError;
      this.#cache.troubles.report('store', this.#key, error);
      return undefined;
    }
  }
}

function cap({ refreshAt, freshUntil, keepUntil }: Lifetime, limit: number): Lifetime {
  return {
    refreshAt: Math.min(refreshAt, limit),
    freshUntil: Math.min(freshUntil, limit),
    keepUntil: Math.min(keepUntil, limit),
  };
}
