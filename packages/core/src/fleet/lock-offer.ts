// Where in a wrap a collapser's lock is taken: behind the caches inside the collapser, so that a hit takes none.
import type { Step } from '../call/call.ts';
import type { WrapSettings } from '../call/wrap-settings.ts';
import type { Binding } from '../pipeline/layer.ts';
import { CachelessLock } from './cacheless.ts';
import type { Fleet } from './fleet.ts';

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
    const lock = new CachelessLock(this.fleet);
    this.#collapser.erase = (target) => lock.invalidate(target);
    return lock.link(next);
  }
}
