// A distributed cache's part in `set` and `invalidate`, and the order of those for each key.

import type { TroubleKind } from '@onefold/core';
import {
  type Call,
  EXPIRED,
  Fence,
  type Lifetime,
  type Reservation,
  type Target,
} from '@onefold/core/internal';
import {
  areStorable,
  encodeResult,
  type Fleet,
  KeyQueue,
  PLAIN_PROTOCOL,
  UNSHARED,
} from '@onefold/fleet/internal';
import { ANYONE, type Grant, type LeaseSession, type Protocol } from '@onefold/fleet/protocol';
import { decide } from '../decide.ts';
import { KeyWatches } from '../key-watches.ts';
import { within } from '../staleness/freshness.ts';
import { encodeEntry, isWrittenBySet } from './entry-format.ts';
import type { StoreCache } from './entry-reader.ts';
import { ttlOf } from './ttl-ceiling.ts';

/** How often a `set` puts a holder aside before it gives up on a lease that others keep taking. */
const MOST_CLAIMS = 10;
/** How often it tries to replace an older value while other writers keep overtaking it. */
const MOST_TRIES = 3;
const LONGEST_PAUSE = 250;

interface Write {
  readonly key: string;
  readonly call: Call;
  readonly fence: Fence;
  readonly protocol: Protocol;
  readonly fleet: Fleet | undefined;
}

/** A `set` is a claim that displaces whoever is loading, and a commit, with no load between. */
export class EntryWriter {
  readonly #cache: StoreCache;
  /** Only this process's own invalidations. A message from the bus may be older than the `set` that it meets. */
  readonly #watches = new KeyWatches();
  readonly #queue = new KeyQueue();

  constructor(cache: StoreCache) {
    this.#cache = cache;
  }

  /** An invalidation outdates the sets before it, and those after it wait for it. */
  invalidate(target: Target, protocol: Protocol): Promise<void> {
    const { client } = this.#cache;
    this.#watches.drop(target);
    if (target.type === 'key')
      return this.#queue.add(target.key, protocol.invalidate(client.storeKey(target.key)));
    return target.type === 'tag' ? protocol.invalidateTag(target.tag) : client.clear();
  }

  reserve(key: string, call: Call, protocol: Protocol, fleet: Fleet | undefined): Reservation {
    const watch = this.#watches.hold(key);
    const fence = new Fence(call.context, undefined, watch);
    // A load whose write is under way would otherwise take it back, and could delete this value in its place.
    const loads = this.#cache.watch(key);
    loads.take(new Fence({ refresh: true }, undefined));
    const write = { key: this.#cache.client.storeKey(key), call, fence, protocol, fleet };
    return {
      fence,
      write: (value, cap) => this.#queue.run(key, () => this.#put(write, value, cap, 1)),
      release: () => {
        this.#watches.release(watch);
        this.#cache.watches.release(loads);
      },
    };
  }

  async #put(write: Write, value: unknown, cap: Lifetime, tries: number): Promise<Lifetime> {
    const { client, codec, freshness } = this.#cache;
    const { key, call, fence, protocol, fleet } = write;
    const { tags } = call.context;
    // A tagged entry must be gone before the marker of any later invalidation expires.
    const limit = tags === undefined ? Infinity : Date.now() + client.tagTtl;
    const lifetime = freshness.lifetimeOf(value, call.context, within(cap, limit), Date.now());
    if (decide(fence, lifetime !== EXPIRED) !== 'store') return protocol.invalidate(key).then(() => EXPIRED);
    const serialized = codec.encode(value);

    const startedAt = performance.now();
    let failure: unknown;
    const report = (kind: TroubleKind, error: unknown): void => {
      if (kind === 'store' || kind === 'lock') failure ??= error;
    };
    const session = protocol.open({ key, tags, refresh: true, storeSilent: false, report });
    const { versions } = await claim(session, fleet?.admits(call) === true);
    const replaced =
      protocol.id === PLAIN_PROTOCOL ? await client.read(key).catch(() => undefined) : undefined;
    const result = areStorable(versions)
      ? ({ type: 'value', payload: encodeEntry(lifetime, key, versions ?? [], serialized, true) } as const)
      : undefined;
    const { written, state } = await session.commit({
      result,
      ttl: result && ttlOf(lifetime),
      // The plain protocol's delete would take the value or the ticket of whoever overtook this.
      erase: protocol.id === PLAIN_PROTOCOL ? 'never' : 'always',
      took: 0,
      intact: () => !fence.broken,
      // Followers date a result by its lease, and this value is older than its lease.
      encode: (cache) =>
        result && encodeResult(fence.broken ? UNSHARED : result, { took: 0, tags, marks: versions, cache }),
    });

    if (written !== 'no') client.pendingDeletes.overwritten(key);
    if (written !== 'no' && state === 'intact') return lifetime;
    const overtaken = state === 'outdated' || state === 'lost' || fence.broken;
    if (!overtaken || (written === 'no' && failure !== undefined)) {
      throw failure ?? new Error('the store is full, or keeps failing; onError has the cause');
    }
    // A newer change has won, but it may not have landed, and an older value has to go now. Redis's own commit has seen
    // to the one that was there at the claim.
    if (replaced !== undefined) await giveWay(performance.now() - startedAt);
    const current = await client.read(key);
    if (current === replaced && current !== undefined && tries < MOST_TRIES) {
      return this.#put(write, value, cap, tries + 1);
    }
    if (current !== undefined && (current === replaced || !isWrittenBySet(current))) await client.erase(key);
    return EXPIRED;
  }
}

/** Time for a rival to land. It is random, or two sets could go on displacing each other. */
async function giveWay(took: number): Promise<void> {
  const pause = Math.min(LONGEST_PAUSE, took * (0.5 + Math.random() / 2));
  if (pause >= 1) await new Promise((resolve) => setTimeout(resolve, pause));
}

async function claim(session: LeaseSession, locked: boolean): Promise<Grant> {
  for (let claims = 0; claims < MOST_CLAIMS; claims++) {
    const claimed = await session.claim(locked ? { lease: 'main', displace: ANYONE } : { lease: 'none' });
    if (claimed.type === 'lead') return claimed;
  }
  throw new Error('other processes keep taking the lease');
}
