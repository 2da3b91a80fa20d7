// Where in a wrap a collapser's lock is taken: behind the caches inside the collapser, so that a hit takes none.
import type { Binding, Call, Step, Target, WrapSettings } from '@onefold/core/internal';
import { wireKey } from '@onefold/input/internal';
import type { Fleet } from './fleet.ts';
import { isSecondUser } from './lock/lock-identity.ts';
import { Miss } from './miss/miss.ts';
import { sharedMiss } from './miss/shared-miss.ts';

export interface LockSettings extends WrapSettings {
  /** The lock of the nearest collapser so far, until a cache takes it. */
  lock?: LockOffer | undefined;
}

/** A distributed cache takes the lock on its misses. If none does, it is taken just inside the last layer that passed it on. */
export class LockOffer {
  readonly fleet: Fleet;
  readonly #collapser: Binding;
  #site: Binding | undefined;

  constructor(fleet: Fleet, collapser: Binding) {
    this.fleet = fleet;
    this.#collapser = this.#site = collapser;
  }

  take(wrap: LockSettings): Fleet {
    wrap.lock = this.#site = undefined;
    return this.fleet;
  }

  passOn(site: Binding): void {
    this.#site = site;
  }

  /** What `site` should call in place of `next`. */
  linkAt(site: Binding, next: Step): Step {
    if (site !== this.#site) return next;
    this.#collapser.erase = (target) => eraseLeases(this.fleet, target);
    return linkLock(this.fleet, next);
  }
}

const NO_NAMESPACE =
  'Two collapsers share a lock with no distributed cache inside them, so a call can get the result of the ' +
  'other\'s function for the same key; give each its own "namespace"';

/** Takes the lock where no distributed cache does. */
export function linkLock(fleet: Fleet, next: Step): Step {
  const share = async (key: string, call: Call): Promise<unknown> => {
    if (fleet.prefix === '' && isSecondUser(fleet.leases.provider, fleet))
      fleet.troubles.advise('lock', 'no namespace', undefined, NO_NAMESPACE);
    // Callers of this tick join before the lock is asked, so its answer covers them.
    await undefined;
    const miss = new Miss(call, next, fleet.prefix + wireKey(key), fleet);
    return sharedMiss(miss, fleet.protocol, fleet.lifecycle);
  };
  return (call) => {
    const key = fleet.keyOf(call.context);
    return key === undefined || fleet.lifecycle.closed ? next(call) : share(key, call);
  };
}

async function eraseLeases({ leases, prefix, protocol }: Fleet, target: Target): Promise<void> {
  if (target.type === 'key') return protocol.invalidate(prefix + wireKey(target.key));
  if (target.type === 'tag') return protocol.invalidateTag(target.tag);
  if (leases.provider.revokeAll !== undefined) return leases.provider.revokeAll(prefix);
  throw new TypeError(
    'the lock has no revokeAll method, so the loads of other processes run on; give every call one tag, and use invalidateTag()',
  );
}
