// `set`: the order of an invalidation, with a write in place of each delete.

import { hasMethods, mergeTags } from '@onefold/input/internal';
import type { Call } from '../call/call.ts';
import { EXPIRED, type Lifetime, LOADED } from '../call/result-info.ts';
import { tagsByRule } from '../call/wrap-tags.ts';
import { Change, waitForStart } from './change.ts';
import type { Binding, Layer, Reservation } from './layer.ts';
import type { Pipeline } from './pipeline.ts';

const NO_CACHE =
  'set() was called on a policy that has no cache, so the value is not kept; add a memoryCache';

interface Write {
  readonly key: string;
  readonly call: Call;
  readonly change: Change;
  value: unknown;
  /** Innermost first. Those that have `erase` reach a server. */
  readonly bindings: ReadonlyMap<Layer, Binding>;
  /** A change that comes after a reservation wins over it. */
  readonly reservations: Map<Layer, Reservation>;
}

/** Checks the arguments, and outdates what the layers hold and are loading. */
function begin(pipeline: Pipeline, input: unknown, value: unknown): Write {
  const { layers, bindings } = pipeline;
  const call = pipeline.callFor(input);
  if (hasMethods(value, 'then'))
    throw new TypeError('set() needs a value, and got a promise; await it first');
  const change = Change.ofKeys(pipeline, call.context, 'set');
  const key = layers.map((layer) => layer.keyOf(call.context)).find(Boolean) ?? '';
  if (![...bindings.values()].some(({ cache }) => cache))
    layers[0]?.troubles.advise('not-storable', 'set without a cache', key, NO_CACHE);
  change.drop();
  return { key, call, change, value, bindings: new Map([...bindings].reverse()), reservations: new Map() };
}

function reserve(write: Write): void {
  const { context, wrap } = write.call;
  if (wrap.clone !== undefined) write.value = wrap.clone(write.value);
  for (const rule of wrap.tagRules)
    context.tags = mergeTags(context.tags, tagsByRule(rule, write.value, context));
  for (const [layer, { cache }] of write.bindings) {
    const key = layer.keyOf(context);
    if (cache && key !== undefined) write.reservations.set(layer, cache.reserve(key, write.call));
  }
}

/** `stored` is the value's lifetime in a store, if the wrap has one. */
function toMemory({ change, value, bindings, reservations }: Write, stored: Lifetime | undefined): void {
  const memories = [...reservations].filter(([layer]) => !bindings.get(layer)?.erase);
  let cap = memories.some(([, { fence }]) => fence.broken) ? EXPIRED : (stored ?? LOADED);
  // Calls have run since the start, and may have picked up the old value.
  if (stored !== undefined) change.drop();
  for (const [, memory] of memories) cap = memory.write(value, cap, stored !== undefined) as Lifetime;
}

async function toAll(write: Write): Promise<void> {
  const { change, bindings, reservations } = write;
  reserve(write);
  const hasStore = [...reservations.keys()].some((layer) => bindings.get(layer)?.erase);
  if (!hasStore) toMemory(write, undefined);
  let stored: Lifetime = LOADED;
  for (const [layer, { erase }] of bindings) {
    const reservation = reservations.get(layer);
    if (erase && reservation) stored = await reservation.write(write.value, stored, false);
    else if (erase) for (const target of change.targetsOf(layer)) await erase(target);
  }
  if (hasStore) toMemory(write, stored);
}

/** For a wrap that has nothing outside this thread. */
export function setLocally(pipeline: Pipeline, input: unknown, value: unknown): void {
  const write = begin(pipeline, input, value);
  try {
    reserve(write);
    toMemory(write, undefined);
  } finally {
    for (const { release } of write.reservations.values()) release();
  }
}

/**
 * Other processes only drop their copies, so the store alone decides between two racing sets. One that fails leaves no
 * old value either, if that can be done.
 */
export async function set(pipeline: Pipeline, input: unknown, value: unknown): Promise<void> {
  const wait = waitForStart(pipeline, true);
  if (wait !== undefined) await wait;
  const write = begin(pipeline, input, value);
  const { change, key, reservations } = write;
  const written = await change.attempt({ type: 'key', key }, toAll(write));
  for (const { release } of reservations.values()) release();
  if (!written) {
    change.drop();
    await change.erase();
  }
  await change.announce();
}
