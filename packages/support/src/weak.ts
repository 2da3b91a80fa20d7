// A weak reference, where the runtime has one.

export type Weak<T> = { deref(): T | undefined };

/** A runtime that has no `WeakRef` holds the target for good. */
export function weakRef<T extends object>(target: T): Weak<T> {
  return typeof WeakRef === 'function' ? new WeakRef(target) : { deref: () => target };
}
