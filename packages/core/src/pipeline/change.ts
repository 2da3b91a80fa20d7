// The steps of an invalidation, a `clear` or a `set`, and their order.

import { checkTag, type OpenContext, toContext } from '@onefold/input/internal';
import { InvalidationError } from '@onefold/support';
import type { Target } from '../call/change-log.ts';
import type { Layer } from './layer.ts';
import type { Pipeline } from './pipeline.ts';

/** A longer list goes in waves, so that it cannot crowd out the calls that share the connection. */
const WAVE = 1000;

const MEANT = {
  set: 'for a ttl of its own, give the cache a "ttl" function that reads it from the context',
  clear: 'to drop some keys only, use invalidate() or invalidateTag()',
};

/** A `set` waits for a cache that cannot keep anything yet. Later changes await the same promise, and so keep their order. */
const waits = new WeakMap<Layer, Promise<unknown>>();

/** Undefined unless a change has to wait. */
export function waitForStart(
  { layers, bindings }: Pipeline,
  needsCaches: boolean,
): Promise<unknown> | undefined {
  const earlier = layers.map((layer) => waits.get(layer)).find(Boolean);
  if (earlier !== undefined || !needsCaches) return earlier;
  const starting = [...bindings.values()].flatMap(({ cache }) => cache?.starting?.() ?? []);
  if (starting.length === 0) return undefined;
  const wait = Promise.all(starting).then(() => layers.map((layer) => waits.delete(layer)));
  for (const layer of layers) waits.set(layer, wait);
  return wait;
}

/** Other libraries take one more argument there, and ignoring it would do harm. */
export function refuseExtra(method: 'set' | 'clear', extra: readonly unknown[]): void {
  if (extra[0] !== undefined) throw new TypeError(`${method}() got one argument too many; ${MEANT[method]}`);
}

/** Throws unless one of the layers finds a key in the context. */
export function requireKey(method: string, layers: readonly Layer[], context: OpenContext): void {
  if (layers.length === 0 || layers.some((layer) => layer.keyOf(context) !== undefined)) return;
  const hint = method === 'invalidate' ? '; to invalidate by tag, use invalidateTag()' : '';
  throw new TypeError(`${method}() needs a context that has a key${hint}`);
}

function listOf(input: unknown): unknown[] {
  return Array.isArray(input) || input instanceof Set ? [...input] : [input];
}

function nameOf(target: Target): string {
  if (target.type === 'key') return target.key;
  return target.type === 'tag' ? target.tag : '*';
}

/** One change to a wrap. A step that fails does not stop the later ones. */
export class Change {
  readonly #pipeline: Pipeline;
  readonly #action: 'invalidate' | 'set' | 'clear';
  readonly #findTargets: (layer: Layer) => readonly Target[];
  /** Layers may key one context differently. */
  readonly #targets: Map<Layer, readonly Target[]>;
  #failure: InvalidationError | undefined;

  private constructor(
    pipeline: Pipeline,
    action: 'invalidate' | 'set' | 'clear',
    find: (layer: Layer) => Target[],
  ) {
    this.#pipeline = pipeline;
    this.#action = action;
    this.#findTargets = find;
    this.#targets = new Map(pipeline.layers.map((layer) => [layer, find(layer)]));
  }

  /** `input` is a context or a list of them. One bad item refuses the whole list. */
  static ofKeys(pipeline: Pipeline, input: unknown, action: 'invalidate' | 'set' = 'invalidate'): Change {
    const contexts = listOf(input).map(toContext);
    for (const context of contexts) requireKey(action, pipeline.layers, context);
    const keyIn = (layer: Layer, context: OpenContext): string | undefined => {
      try {
        return layer.keyOf(context);
      } catch (error) {
        // A collapser of another wrap may expect fields that this context lacks.
        if (pipeline.bindings.has(layer)) throw error;
        return undefined;
      }
    };
    return new Change(pipeline, action, (layer) => {
      const keys = new Set(contexts.flatMap((context) => keyIn(layer, context) ?? []));
      return [...keys].map((key) => ({ type: 'key', key }));
    });
  }

  static ofTags(pipeline: Pipeline, input: unknown): Change {
    const targets = [...new Set(listOf(input).map(checkTag))].map((tag): Target => ({ type: 'tag', tag }));
    return new Change(pipeline, 'invalidate', () => targets);
  }

  static ofAll(pipeline: Pipeline): Change {
    return new Change(pipeline, 'clear', () => [{ type: 'all' }]);
  }

  /** The order is what makes an invalidation win. Other processes hear last, so that they refill from clean stores. */
  async invalidate(): Promise<void> {
    this.drop();
    const wait = waitForStart(this.#pipeline, false);
    if (wait !== undefined) {
      await wait;
      this.drop();
    }
    await this.erase();
    await this.announce();
  }

  /** Drops what this process holds or is loading. */
  drop(): void {
    const { layers } = this.#pipeline;
    for (const layer of new Set([...layers, ...layers.flatMap((own) => own.refillers?.() ?? [])])) {
      for (const target of this.targetsOf(layer)) layer.drop(target);
    }
  }

  /** Servers go from the inside out, so that none refills from another. */
  async erase(): Promise<void> {
    for (const [layer, { erase }] of [...this.#pipeline.bindings].reverse()) {
      if (erase === undefined) continue;
      const targets = this.targetsOf(layer);
      for (let start = 0; start < targets.length; start += WAVE) {
        const wave = targets.slice(start, start + WAVE);
        const done = await Promise.all(wave.map((target) => this.attempt(target, erase(target))));
        // The server is down, and each further wave would wait for it again.
        if (!done.includes(true)) break;
      }
      // A call that began meanwhile may have picked up the old value.
      this.drop();
    }
  }

  /** The last step. It rejects if this or an earlier one has failed. */
  async announce(): Promise<void> {
    const all = [...this.#targets.values()].flat();
    const distinct = [...new Map(all.map((target) => [nameOf(target), target])).values()];
    for (const { announce } of this.#pipeline.bindings.values()) {
      if (announce && distinct[0]) await this.attempt(distinct[0], announce(distinct));
    }
    if (this.#failure !== undefined) throw this.#failure;
  }

  targetsOf(layer: Layer): readonly Target[] {
    const targets = this.#targets.get(layer) ?? this.#findTargets(layer);
    this.#targets.set(layer, targets);
    return targets;
  }

  /** False if the step failed. */
  async attempt(target: Target, step: Promise<void>): Promise<boolean> {
    try {
      await step;
      return true;
    } catch (cause) {
      this.#failure ??= new InvalidationError(nameOf(target), cause, this.#action);
      return false;
    }
  }
}
