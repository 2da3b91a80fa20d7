// `set`: the order of an invalidation, with a write in place of each delete.

import { hasMethods, mergeTags } from '@onefold/input/internal';
import type { Call } from '../call/call.ts';
import { EXPIRED, type Lifetime, LOADED } from '../call/outcome.ts';
import { tagsByRule } from '../call/wrap-tags.ts';
import { Change, waitForStart } from './change.ts';
import type { Layer, Reservation } from './layer.ts';
import type { Pipeline } from './pipeline.ts';

const NO_CACHE =
  'set() was called on a policy that has no cache, so the value is not kept; add a memoryCache';

/** One `set`. Making it outdates what the layers hold and are loading. */
class Write {
  readonly change: Change;
  /** For an error's message. */
  readonly key: string;
  readonly #pipeline: Pipeline;
  readonly #call: Call;
  /** Innermost first. A change that comes after a reservation wins over it. */
  readonly #reservations = new Map<Layer, Reservation>();
  #value: unknown;

  constructor(pipeline: Pipeline, input: unknown, value: unknown) {
    const { layers, bindings } = pipeline;
    const call = pipeline.callFor(input);
    if (hasMethods(value, 'then'))
      throw new TypeError('set() needs a value, and got a promise; await it first');
    this.change = Change.ofKeys(pipeline, call.context, 'set');
    this.key = layers.map((layer) => layer.keyOf(call.context)).find(Boolean) ?? '';
    this.#pipeline = pipeline;
    this.#call = call;
    this.#value = value;
    if (![...bindings.values()].some(({ cache }) => cache))
      layers[0]?.troubles.advise('not-storable', 'set without a cache', this.key, NO_CACHE);
    this.change.drop();
  }

  toMemoryAlone(): void {
    try {
      this.#reserve();
      this.#toMemory(LOADED, false);
    } finally {
      this.#release();
    }
  }

  async everywhere(): Promise<void> {
    const remotes = [...this.#pipeline.bindings].filter(([, { erase }]) => erase).reverse();
    try {
      this.#reserve();
      const hasStore = remotes.some(([layer]) => this.#reservations.has(layer));
      if (!hasStore) this.#toMemory(LOADED, false);
      let cap: Lifetime = LOADED;
      for (const [layer, { erase }] of remotes) {
        const reservation = this.#reservations.get(layer);
        if (reservation !== undefined) cap = await reservation.write(this.#value, cap, false);
        else for (const target of this.change.targetsOf(layer)) await erase?.(target);
      }
      if (hasStore) this.#toMemory(cap, true);
    } finally {
      this.#release();
    }
  }

  #reserve(): void {
    const { context, wrap } = this.#call;
    if (wrap.clone !== undefined) this.#value = wrap.clone(this.#value);
    context.tags = wrap.tagRules.reduce(
      (tags, rule) => mergeTags(tags, tagsByRule(rule, this.#value, context)),
      context.tags,
    );
    for (const [layer, { cache }] of [...this.#pipeline.bindings].reverse()) {
      const key = layer.keyOf(context);
      if (cache && key !== undefined) this.#reservations.set(layer, cache.reserve(key, this.#call));
    }
  }

  #toMemory(stored: Lifetime, backed: boolean): void {
    const memories = [...this.#reservations].filter(([layer]) => !this.#pipeline.bindings.get(layer)?.erase);
    let cap = memories.every(([, { fence }]) => !fence.broken) ? stored : EXPIRED;
    // Calls have run since the start, and may have picked up the old value.
    if (backed) this.change.drop();
    for (const [, memory] of memories) cap = memory.write(this.#value, cap, backed) as Lifetime;
  }

  #release(): void {
    for (const reservation of this.#reservations.values()) reservation.release();
  }
}

/** For a wrap that has nothing outside this thread. */
export function setLocally(pipeline: Pipeline, input: unknown, value: unknown): void {
  new Write(pipeline, input, value).toMemoryAlone();
}

/**
 * Other processes only drop their copies, so the store alone decides between two racing sets. One that fails leaves no
 * old value either, if that can be done.
 */
export async function set(pipeline: Pipeline, input: unknown, value: unknown): Promise<void> {
  const wait = waitForStart(pipeline, true);
  if (wait !== undefined) await wait;
  const write = new Write(pipeline, input, value);
  const { change, key } = write;
  if (!(await change.attempt({ type: 'key', key }, write.everywhere()))) {
    change.drop();
    await change.erase();
  }
  await change.announce();
}
