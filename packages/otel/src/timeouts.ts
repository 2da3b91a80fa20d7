// Tells when a cockatiel timeout has really run out.

import { acrossCopies, onAbort } from '@onefold/support/internal';
import type { IDisposable, TimeoutPolicy } from 'cockatiel';

type Work = (context: { signal: AbortSignal }, ...rest: unknown[]) => unknown;
type Execute = (this: unknown, work: Work, signal?: AbortSignal) => unknown;

interface Tap {
  readonly listeners: Set<() => void>;
  remove(): void;
}

const taps = acrossCopies('timeout taps', () => new WeakMap<object, Tap>());

/** Undefined if the policy is frozen. */
function tap(policy: TimeoutPolicy): Tap | undefined {
  const listeners = new Set<() => void>();
  const own = Object.getOwnPropertyDescriptor(policy, 'execute');
  const original = policy.execute as Execute;

  const execute: Execute = function (work, given) {
    const watched: Work = async (context, ...rest) => {
      const unlisten = onAbort(context.signal.aborted ? undefined : context.signal, () => {
        if (!given?.aborted) for (const listener of listeners) listener();
      });
      try {
        return await work(context, ...rest);
      } finally {
        unlisten();
      }
    };
    return original.call(this, watched, given);
  };

  if (!Reflect.defineProperty(policy, 'execute', { value: execute, configurable: true, writable: true }))
    return undefined;
  const remove = (): void => {
    if (policy.execute !== execute) return;
    if (own === undefined) Reflect.deleteProperty(policy, 'execute');
    else Reflect.defineProperty(policy, 'execute', own);
  };
  return { listeners, remove };
}

/**
 * Calls `listener` when the policy's time runs out. Its `onTimeout` will not do: that fires when the caller aborts
 * too, and carries nothing to tell the two apart. So its `execute` is wrapped while anybody listens.
 */
export function onTimeUp(policy: TimeoutPolicy, listener: () => void): IDisposable {
  const shared = taps.get(policy) ?? tap(policy);
  if (shared === undefined) return policy.onTimeout(listener);
  taps.set(policy, shared);
  shared.listeners.add(listener);
  return {
    dispose() {
      if (!shared.listeners.delete(listener) || shared.listeners.size > 0) return;
      taps.delete(policy);
      shared.remove();
    },
  };
}
