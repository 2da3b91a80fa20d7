import { toContext } from '../call/call.ts';
import type { OpenContext } from '../call/context.ts';
import type { Target } from '../call/invalidation-log.ts';
import { checkTag } from '../call/tags.ts';
import { InvalidationError } from '../support/errors.ts';
import type { Layer } from './layer.ts';
import type { Pipeline } from './pipeline.ts';
import { queueOf } from './start-queue.ts';

/** What each layer must drop. Layers may key one context differently. */
export type Targets = ReadonlyMap<Layer, readonly Target[]>;

/** A longer list goes in waves, so that it cannot crowd out the calls that share the connection. */
const WAVE = 1000;

function withTheirCollapsers(layers: readonly Layer[]): Set<Layer> {
  return new Set([...layers, ...layers.flatMap((layer) => [...(layer.collapsers?.() ?? [])])]);
}

function listOf(input: unknown): unknown[] {
  return Array.isArray(input) || input instanceof Set ? [...input] : [input];
}

/** Throws unless one of the layers finds a key in the context. */
export function requireKey(method: string, layers: readonly Layer[], context: OpenContext): void {
  if (layers.length === 0 || layers.some((layer) => layer.keyOf(context) !== undefined)) return;
  const hint = method === 'invalidate' ? '; to invalidate by tag, use invalidateTag()' : '';
  throw new TypeError(`${method}() needs a context that has a key${hint}`);
}

const MEANT = {
  set: 'for a ttl of its own, give the cache a "ttl" function that reads it from the context',
  clear: 'to drop some keys only, use invalidate() or invalidateTag()',
};

/** Other libraries take one more argument there, and ignoring it would do harm. */
export function refuseExtra(method: 'set' | 'clear', extra: readonly unknown[]): void {
  if (extra[0] !== undefined) throw new TypeError(`${method}() got one argument too many; ${MEANT[method]}`);
}

/** `input` is a context or a list of them. One bad item refuses the whole list. */
export function keyTargets(layers: readonly Layer[], input: unknown, method: string = 'invalidate'): Targets {
  const contexts = listOf(input).map(toContext);
  for (const context of contexts) requireKey(method, layers, context);
  const keyIn = (layer: Layer, context: OpenContext): string | undefined => {
    try {
      return layer.keyOf(context);
    } catch (error) {
      // A collapser of another wrap may expect fields that this context lacks.
      if (layers.includes(layer)) throw error;
      return undefined;
    }
  };
  const targetsOf = (layer: Layer): Target[] =>
    [...new Set(contexts.flatMap((context) => keyIn(layer, context) ?? []))].map((key) => ({
      type: 'key',
      key,
    }));
  return new Map([...withTheirCollapsers(layers)].map((layer) => [layer, targetsOf(layer)]));
}

function forAll(layers: readonly Layer[], targets: readonly Target[]): Targets {
  return new Map([...withTheirCollapsers(layers)].map((layer) => [layer, targets]));
}

export function tagTargets(layers: readonly Layer[], input: unknown): Targets {
  return forAll(
    layers,
    [...new Set(listOf(input).map(checkTag))].map((tag) => ({ type: 'tag', tag })),
  );
}

export function allTargets(layers: readonly Layer[]): Targets {
  return forAll(layers, [{ type: 'all' }]);
}

export function dropLocally(targets: Targets): void {
  for (const [layer, ofLayer] of targets) for (const target of ofLayer) layer.drop(target);
}

function nameOf(target: Target): string {
  if (target.type === 'key') return target.key;
  return target.type === 'tag' ? target.tag : '*';
}

/** The steps of one change that reach other processes. A step that fails does not stop the later ones. */
export class Outreach {
  readonly #pipeline: Pipeline;
  readonly #targets: Targets;
  #failure: { readonly name: string; readonly cause: unknown } | undefined;

  constructor(pipeline: Pipeline, targets: Targets) {
    this.#pipeline = pipeline;
    this.#targets = targets;
  }

  /** Stores go from the inside out, so that none refills from another. */
  async erase(): Promise<void> {
    for (const remote of this.#pipeline.remotes) {
      const targets = this.#targets.get(remote.layer) ?? [];
      for (let start = 0; start < targets.length; start += WAVE) {
        const wave = targets.slice(start, start + WAVE);
        const failed = await Promise.all(
          wave.map((target) => this.#attempt(target, remote.invalidate(target))),
        );
        // The server is down, and each further wave would wait for it again.
        if (failed.every(Boolean)) break;
      }
    }
  }

  async announce(): Promise<void> {
    const all = [...this.#targets.values()].flat();
    const distinct = [...new Map(all.map((target) => [nameOf(target), target])).values()];
    const [first] = distinct;
    for (const layer of this.#pipeline.layers) {
      if (first !== undefined && layer.announce !== undefined)
        await this.#attempt(first, layer.announce(distinct));
    }
  }

  noteFailure(name: string, cause: unknown): void {
    this.#failure ??= { name, cause };
  }

  throwIfFailed(action: 'invalidate' | 'set' | 'clear'): void {
    if (this.#failure !== undefined)
      throw new InvalidationError(this.#failure.name, this.#failure.cause, action);
  }

  /** True if it failed. */
  #attempt(target: Target, step: Promise<void>): Promise<boolean> {
    return step.then(
      () => false,
      (cause) => {
        this.noteFailure(nameOf(target), cause);
        return true;
      },
    );
  }
}

/** The order is what makes invalidation win. Other processes hear last, so that they refill from clean stores. */
export async function invalidate(
  pipeline: Pipeline,
  targets: Targets,
  action: 'invalidate' | 'clear' = 'invalidate',
): Promise<void> {
  const outreach = new Outreach(pipeline, targets);
  dropLocally(targets);
  const queue = queueOf(pipeline.layers);
  if (queue !== undefined) {
    await queue;
    dropLocally(targets);
  }
  if (pipeline.remotes.length > 0) {
    await outreach.erase();
    // A call that began meanwhile may have picked up the old value.
    dropLocally(targets);
  }
  await outreach.announce();
  outreach.throwIfFailed(action);
}
