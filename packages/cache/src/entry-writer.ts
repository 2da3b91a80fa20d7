import type { Serializer, TroubleKind } from '@onefold/core';
import {
  ANYONE,
  areStorable,
  type Call,
  EXPIRED,
  type Exchange,
  encodeVerdict,
  Fence,
  type Fleet,
  type Grant,
  type Lifetime,
  type OpenContext,
  PLAIN_PROTOCOL,
  type Protocol,
  type Reservation,
  serializeChecked,
  type Target,
  tether,
  UNSHARED,
} from '@onefold/core/internal';
import { encodeEntry, isGiven } from './entry-format.ts';
import { type Freshness, within } from './freshness.ts';
import { type KeyWatch, KeyWatches } from './key-watches.ts';
import type { StoreClient } from './store-client.ts';
import { LONGEST_TTL } from './ttl-ceiling.ts';

/** How often a `set` puts a holder aside before it gives up on a lease that others keep taking. */
const MOST_CLAIMS = 10;
/** How often it tries to replace an older value while other writers keep overtaking it. */
const MOST_TRIES = 3;
const LONGEST_PAUSE = 250;

interface Write {
  readonly value: unknown;
  readonly context: OpenContext;
  readonly cap: Lifetime;
}

export interface WriterHost {
  watch(key: string): KeyWatch;
  readonly client: StoreClient;
  readonly serializer: Serializer;
  readonly freshness: Freshness;
  readonly watches: KeyWatches;
  protocolWith(fleet: Fleet | undefined): Protocol;
}

/** A distributed cache's part in `set`: a claim that displaces whoever is loading, and a commit, with no load between. */
export class EntryWriter {
  readonly #cache: WriterHost;
  /** Only this process's own invalidations. A message from the bus may be older than the `set` that it meets. */
  readonly #watches = new KeyWatches();
  /** By key, the end of the newest change that this process has under way. These promises never reject. */
  readonly #turns = new Map<string, Promise<unknown>>();

  constructor(cache: WriterHost) {
    this.#cache = cache;
  }

  /** An invalidation outdates the sets before it, and those after it wait for it. */
  invalidate(target: Target, erase: () => Promise<void>): Promise<void> {
    this.#watches.drop(target);
    return target.type === 'key' ? this.#takeTurn(target.key, erase()) : erase();
  }

  reserve(key: string, { context }: Call, fleet: Fleet | undefined): Reservation {
    const watch = this.#watches.hold(key);
    const fence = new Fence({ tags: context.tags }, watch);
    // A load whose write is under way would otherwise take it back, and could delete this value in its place.
    const loads = this.#cache.watch(key);
    loads.take(new Fence({ refresh: true }, undefined));
    return {
      fence,
      write: (value, cap) => {
        const put = (): Promise<Lifetime> => this.#put(key, { value, context, cap }, fence, fleet);
        return this.#takeTurn(key, this.#turns.get(key)?.then(put) ?? put());
      },
      release: () => {
        this.#watches.release(watch);
        this.#cache.watches.release(loads);
      },
    };
  }

  #takeTurn<T>(key: string, change: Promise<T>): Promise<T> {
    const done = (): boolean => this.#turns.get(key) === ended && this.#turns.delete(key);
    const ended: Promise<unknown> = tether(
      Promise.allSettled([this.#turns.get(key), change]).then(done),
      done,
    );
    this.#turns.set(key, ended);
    return change;
  }

  async #put(
    given: string,
    write: Write,
    fence: Fence,
    fleet: Fleet | undefined,
    tries: number = 1,
  ): Promise<Lifetime> {
    const { client, serializer, freshness } = this.#cache;
    const { value, context, cap } = write;
    const { tags } = context;
    const key = client.storeKey(given);
    const protocol = this.#cache.protocolWith(fleet);
    // A tagged entry must be gone before the marker of any later invalidation expires.
    const limit = tags === undefined ? Infinity : Date.now() + client.tagTtl;
    const lifetime = Date.now() < cap.freshUntil && freshness.lifetimeOf(value, context, within(cap, limit));
    if (!lifetime || !fence.intact) return protocol.invalidate(key).then(() => EXPIRED);
    const serialized = serializeChecked(serializer, value);

    const startedAt = performance.now();
    let failure: unknown;
    const report = (kind: TroubleKind, error: unknown): void => {
      if (kind === 'store' || kind === 'lock') failure ??= error;
    };
    const exchange = protocol.open({
      key,
      tags,
      refresh: true,
      marks: undefined,
      storeSilent: false,
      report,
    });
    const { marks } = await claim(exchange, fleet?.keyOf(context) !== undefined && !fleet.lifecycle.closed);
    const replaced =
      protocol.id === PLAIN_PROTOCOL ? await client.read(key).catch(() => undefined) : undefined;
    const verdict = areStorable(marks)
      ? ({ type: 'value', payload: encodeEntry(lifetime, key, marks ?? [], serialized, true) } as const)
      : undefined;
    const { written, standing } = await exchange.commit({
      verdict,
      ttl: verdict && Math.max(1, Math.min(LONGEST_TTL, Math.ceil(lifetime.keepUntil - Date.now()))),
      // The plain protocol's delete would take the value or the ticket of whoever overtook this.
      erase: protocol.id === PLAIN_PROTOCOL ? 'never' : 'always',
      took: 0,
      intact: () => fence.intact,
      // Followers date a result by its lease, and this value is older than its lease.
      encode: (cache) =>
        verdict && encodeVerdict(fence.intact ? verdict : UNSHARED, { took: 0, tags, marks, cache }),
    });

    if (written !== 'no') client.overwritten(key);
    if (written !== 'no' && standing === 'intact') return lifetime;
    const overtaken = standing === 'outdated' || standing === 'lost' || !fence.intact;
    if (!overtaken || (written === 'no' && failure !== undefined)) {
      throw failure ?? new Error('the store is full, or keeps failing; onError has the cause');
    }
    // A newer change has won, but it may not have landed, and an older value has to go now. Redis's own commit has seen
    // to the one that was there at the claim.
    if (replaced !== undefined) await giveWay(performance.now() - startedAt);
    const current = await client.read(key);
    if (current === replaced && current !== undefined && tries < MOST_TRIES) {
      return this.#put(given, write, fence, fleet, tries + 1);
    }
    if (current !== undefined && (current === replaced || !isGiven(current))) await client.erase(key);
    return EXPIRED;
  }
}

/** Time for a rival to land. It is random, or two sets could go on displacing each other. */
async function giveWay(took: number): Promise<void> {
  const pause = Math.min(LONGEST_PAUSE, took * (0.5 + Math.random() / 2));
  if (pause >= 1) await new Promise((resolve) => setTimeout(resolve, pause));
}

async function claim(exchange: Exchange, locked: boolean): Promise<Grant> {
  for (let claims = 0; claims < MOST_CLAIMS; claims++) {
    const turn = await exchange.claim(locked ? { lease: 'main', displace: ANYONE } : { lease: 'none' });
    if (turn.type === 'lead') return turn;
  }
  throw new Error('other processes keep taking the lease');
}
