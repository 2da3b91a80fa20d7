import type { Call, Step } from '../call/call.ts';
import type { Target } from '../call/invalidation-log.ts';
import { invoke } from '../call/invoke.ts';
import { keyReader } from '../call/keys.ts';
import { boarding } from '../call/rider.ts';
import { CachelessLock } from '../fleet/cacheless.ts';
import type { Fleet } from '../fleet/fleet.ts';
import { Lifecycle } from '../support/lifecycle.ts';
import { closable } from './closable.ts';
import { type ForeignPolicy, linkForeign } from './foreign.ts';
import type { Layer } from './layer.ts';
import { linkListedTags, linkResultTags } from './tagging.ts';

export type Part = Layer | ForeignPolicy;

export function isLayer(part: Part): part is Layer {
  return !('execute' in part);
}

/** A collapser's lock, and the distributed cache that takes it on a miss, if there is one. */
interface LockSite {
  readonly collapser: Layer;
  readonly fleet: Fleet;
  readonly cache: Layer | undefined;
  /** Without such a cache, the lock is taken just inside the part at this position. */
  readonly position: number;
}

/** Places each collapser's lock behind the caches inside it, so that a hit takes none. */
function findLockSites(parts: readonly Part[]): LockSite[] {
  const sites: LockSite[] = [];
  for (const [position, part] of parts.entries()) {
    if (!isLayer(part)) continue;
    const last = sites.at(-1);
    if (part.fleet !== undefined)
      sites.push({ collapser: part, fleet: part.fleet, cache: undefined, position });
    else if (last !== undefined && last.cache === undefined && part.role !== 'collapser') {
      sites[sites.length - 1] = { ...last, cache: part.role === 'distributed' ? part : undefined, position };
    }
  }
  return sites;
}

/** Something outside this process that an invalidation has to reach. */
export interface Remote {
  /** The layer whose key names it. */
  readonly layer: Layer;
  /** The lock that a store's cache takes. */
  readonly fleet?: Fleet | undefined;
  invalidate(target: Target): Promise<void>;
}

/** Policies linked once, outermost first. */
export class Pipeline {
  readonly parts: readonly Part[];
  readonly layers: readonly Layer[];
  /** Innermost first. */
  readonly remotes: Remote[] = [];
  readonly run: Step;
  /** The outermost part, if it is ours. */
  readonly head: Layer | undefined;

  /** How often the callers' functions have been run. */
  loads: number = 0;

  constructor(parts: readonly Part[], lifecycle: Lifecycle = new Lifecycle(undefined)) {
    this.parts = parts;
    const layers = [...new Set(parts.filter(isLayer))];
    this.layers = layers;
    this.head = parts[0] === layers[0] ? layers[0] : undefined;

    const lockSites = findLockSites(parts);
    const link = (next: Step, part: Part, position: number): Step => {
      if (!isLayer(part)) return linkForeign(part, next);
      const site = lockSites.find((candidate) => candidate.position === position);
      const fleet = site?.cache && site.fleet;
      const { erase } = part;
      if (erase)
        this.remotes.push({ layer: part, fleet, invalidate: (target) => erase.call(part, target, fleet) });
      if (site === undefined || site.cache !== undefined) return part.link(next, fleet);
      const lock = new CachelessLock(site.fleet);
      this.remotes.push({ layer: site.collapser, invalidate: (target) => lock.invalidate(target) });
      return part.link(lock.link(next), undefined);
    };

    // A memory cache never makes a caller wait, and a collapser runs its work in flights.
    const roles = [...parts.map((part) => isLayer(part) && part.role), false];
    const firstToWait = roles.findIndex((role) => role !== 'memory');
    const keysAll = layers.some(({ keyOf }) => keyOf !== keyReader(undefined));
    const hasKey = ({ context }: Call): boolean =>
      keysAll || (layers.length > 0 && Boolean(context.operationKey));
    const at = (position: number, step: Step): Step =>
      position === firstToWait && roles[position] !== 'collapser' ? closable(step, lifecycle, hasKey) : step;

    const load: Step = (call) => {
      // cockatiel's retry makes its next attempt even if the work was aborted during the pause.
      if (call.outer?.aborted) throw call.outer.signal?.reason;
      this.loads++;
      return invoke(call);
    };
    const innermost = parts.findLastIndex(isLayer);
    const inner = parts.slice(innermost + 1).reduceRight<Step>((next, part) => link(next, part, -1), load);
    const linked = parts
      .slice(0, innermost + 1)
      .reduceRight<Step>(
        (next, part, position) =>
          at(position, link(position === innermost ? linkResultTags(layers, next) : next, part, position)),
        at(innermost + 1, boarding(inner)),
      );
    this.run = linkListedTags(layers, linked);

    const waitUntil = layers.find((layer) => layer.lifecycle?.waitUntil)?.lifecycle?.waitUntil;
    lifecycle.waitUntil ??= waitUntil;
    lifecycle.waitUntil ??= waitUntil;
    for (const layer of layers) {
      if (layer.lifecycle !== undefined) layer.lifecycle.waitUntil ??= waitUntil;
      layer.meet?.(layers);
    }
  }
}
