// Finds the layers that share a wrap with a layer, without keeping any wrap alive or visiting idle ones.

import { type Weak, weakRef } from '@onefold/support/internal';

interface Neighbour {
  /** Without it, it is never taken for idle. */
  readonly activity?: Activity;
}

/** A set that pins none of its items, and can be listed. */
class WeakList<Item extends object> {
  readonly references: Set<Weak<Item>> = new Set();
  readonly #referenceOf = new WeakMap<Item, Weak<Item>>();
  #sweepAt = 16;

  add(item: Item): void {
    const reference = this.#referenceOf.get(item) ?? weakRef(item);
    this.#referenceOf.set(item, reference);
    if (this.references.add(reference).size >= this.#sweepAt)
      this.#sweepAt = 16 + 2 * this.keep(() => true).length;
  }

  /** Removes the items that fail the test, and lists the others. */
  keep(test: (item: Item) => boolean): Item[] {
    return [...this.references].flatMap((reference) => {
      const item = reference.deref();
      if (item !== undefined && test(item)) return [item];
      this.references.delete(reference);
      return [];
    });
  }
}

/** Tells whether a layer has anything to drop. An idle one is left out of its neighbours' lists until it wakes. */
export class Activity {
  readonly isIdle: () => boolean;
  readonly leftOutOf: WeakList<Neighbours<Neighbour>> = new WeakList();

  constructor(isIdle: () => boolean) {
    this.isIdle = isIdle;
  }

  /** Call it before the layer begins any work. */
  wake(layer: Neighbour): void {
    const { references } = this.leftOutOf;
    if (references.size === 0) return;
    for (const list of references) list.deref()?.add(layer);
    references.clear();
  }
}

export class Neighbours<Layer extends Neighbour> extends WeakList<Layer> {
  /** Those that are not idle. */
  busy(): Layer[] {
    return this.keep(({ activity }) => {
      if (!activity?.isIdle()) return true;
      activity.leftOutOf.add(this);
      return false;
    });
  }
}
