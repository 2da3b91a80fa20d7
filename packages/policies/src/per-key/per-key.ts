// `perKey`: a cockatiel policy of its own for each tenant, host or other key.

import { wrap } from '@onefold/core';
import {
  type Execute,
  executorOf,
  extras,
  type ForeignPolicy,
  noteAttemptsCollapsed,
} from '@onefold/core/foreign';
import { type Policy, Troubles, type TypesOf, toParts, type Wrappable } from '@onefold/core/internal';
import type { KeyStrategy } from '@onefold/input';
import {
  accept,
  aKeyStrategy,
  checkKey,
  checkOptions,
  keyReader,
  type OpenContext,
  toContext,
} from '@onefold/input/internal';
import { describe, messageOf, quote } from '@onefold/support/internal';
import { type PolicySlot, PolicyTable } from './policy-table.ts';

export interface PerKeyOptions {
  /** Which calls share a policy, such as those of one tenant. Default: the call's `operationKey`. */
  keyStrategy?: KeyStrategy | undefined;
  /** The most policies that are kept. Default: 10,000. */
  max?: number | undefined;
}

export interface PerKeyPolicy<Made> extends Policy<unknown, TypesOf<Made>['added'], TypesOf<Made>['alt']> {
  /** The key's policy, which is made now if there is none. */
  policyFor(key: string): Made;
}

interface Linked<Made> {
  readonly policy: Made;
  readonly execute: Execute;
}

const rules = { keyStrategy: aKeyStrategy, max: accept.count };

/** No call has this key. Passing a keyless call through would take its timeout or its limit away. */
const KEYLESS = '';
const KEYLESS_ADVICE =
  'A call has no key, as a batch never has, so it shares one policy with all such calls; give it a key, or have ' +
  '"keyStrategy" return one';

function partsOfMade(made: unknown, key: string): readonly ForeignPolicy[] {
  const what = `perKey: the policy made for ${quote(key)}`;
  const parts = toParts(what, made);
  if (parts.every((part) => 'execute' in part)) return parts as readonly ForeignPolicy[];
  throw new TypeError(
    `${what} holds a cache or a collapser, which no invalidation would reach; put that beside perKey in the wrap`,
  );
}

/** Runs `parts`, outermost first, and gives the work all that they add to its context. */
function executorOfAll(parts: readonly ForeignPolicy[]): Execute {
  const [first, ...rest] = parts;
  if (first === undefined) return (_context, work) => work();
  if (rest.length === 0) return executorOf(first);
  const [outer, inner] = [executorOf(first), executorOfAll(rest)];
  return (context, work, signal) =>
    outer(
      context,
      (added) =>
        inner({ ...context, ...added }, (more) => work({ ...added, ...more }), added?.signal ?? signal),
      signal,
    );
}

/** Keeps one cockatiel policy for each key, so that one tenant's failures or load do not cost the others. */
export function perKey<Made extends Wrappable>(
  make: (key: string) => Made,
  options: PerKeyOptions = {},
): PerKeyPolicy<Made> {
  if (typeof make !== 'function') {
    throw new TypeError(
      `perKey: the first argument must be a function that makes a policy, got ${describe(make)}`,
    );
  }
  checkOptions('perKey', options, rules);
  const { keyStrategy, max = 10_000 } = options;
  const keyOf = keyReader(keyStrategy);
  const troubles = new Troubles('perKey');
  const table = new PolicyTable<Linked<Made>>(max, (key) => {
    const message = `None of its ${max} policies is idle, so it forgot one that is open or in use; raise "max"`;
    troubles.advise('load', 'full', key, message);
  });

  // Or each key's policy would warn for itself.
  table.watch((policy) =>
    extras.get(policy)?.troubles.on(({ kind, key, error }) => {
      if (kind === 'listener') troubles.report(kind, key, error);
      else troubles.advise(kind, messageOf(error), key, messageOf(error));
    }),
  );

  const slotOf = (key: string): PolicySlot<Linked<Made>> => {
    const known = table.get(key);
    if (known !== undefined) return known;
    const policy = make(key);
    const parts = partsOfMade(policy, key);
    return table.add(key, { policy, execute: executorOfAll(parts) }, parts);
  };

  const keyOrKeyless = (context: OpenContext): string => {
    const key = keyOf(context);
    if (key === undefined) troubles.advise('not-shareable', 'no key', undefined, KEYLESS_ADVICE);
    return key ?? KEYLESS;
  };

  const execute: Execute = (context, work, signal) => {
    const slot = slotOf(keyOrKeyless(context));
    // The work counts by itself: after a timeout it runs on, and keeps its place in a bulkhead.
    return table.use(slot, () =>
      slot.made.execute(context, (added) => table.use(slot, () => work(added)), signal),
    );
  };

  let collapsed = false;
  const onAttemptsCollapsed = (): void => {
    if (!collapsed) table.watch(noteAttemptsCollapsed);
    collapsed = true;
  };

  const part = extras.set<ForeignPolicy>(
    { execute: (work, signal) => execute(toContext(signal), work, signal) },
    { troubles, execute, onAttemptsCollapsed, watchMembers: (watcher) => table.watch(watcher) },
  );
  const policyFor = (key: string): Made => slotOf(checkKey(key) ?? KEYLESS).made.policy;
  return Object.assign(wrap(part as Wrappable), { policyFor }) as PerKeyPolicy<Made>;
}
