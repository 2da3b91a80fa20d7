// The bounded table of a `perKey`'s policies. It keeps those that are in use or hold state.

import { type ForeignPolicy, type PolicyWatcher, watchPolicies } from '@onefold/core/foreign';
import { hasMethods } from '@onefold/input/internal';
import { disposeAll } from '@onefold/support/internal';
import { type CircuitBreakerPolicy, CircuitState, type IDisposable } from 'cockatiel';

/** A breaker stays open until it is called again. Those of keys that never return would fill the table for good. */
const ABANDONED_AFTER = 600_000;

/** One key's policy. */
export interface PolicySlot<Made> {
  readonly key: string;
  readonly made: Made;
  readonly parts: readonly ForeignPolicy[];
  readonly breakers: Set<CircuitBreakerPolicy>;
  readonly watches: Map<PolicyWatcher, IDisposable>;
  uses: number;
  /** When it was last used, or its breaker last changed. */
  usedAt: number;
}

/** At most `max` policies by key. To make room it drops an idle one, or else an open breaker, or else one in use. */
export class PolicyTable<Made> {
  readonly #max: number;
  readonly #onLoss: (key: string) => void;
  readonly #slots = new Map<string, PolicySlot<Made>>();
  readonly #watchers = new Set<PolicyWatcher>();
  // Each policy is in one of these, least recently used first.
  readonly #idle = new Set<PolicySlot<Made>>();
  readonly #open = new Set<PolicySlot<Made>>();
  /** In use, or isolated by hand. */
  readonly #held = new Set<PolicySlot<Made>>();

  /** `onLoss` hears of a policy that had to go although it was not idle. */
  constructor(max: number, onLoss: (key: string) => void) {
    this.#max = max;
    this.#onLoss = onLoss;
  }

  get(key: string): PolicySlot<Made> | undefined {
    return this.#slots.get(key);
  }

  add(key: string, made: Made, parts: readonly ForeignPolicy[]): PolicySlot<Made> {
    const lost = this.#slots.size >= this.#max ? this.#makeRoom() : undefined;
    const slot: PolicySlot<Made> = {
      key,
      made,
      parts,
      breakers: new Set(),
      watches: new Map(),
      uses: 0,
      usedAt: 0,
    };
    this.#slots.set(key, slot);
    for (const watcher of [this.#breakerWatcher(slot), ...this.#watchers]) this.#show(slot, watcher);
    this.#rank(slot);
    if (lost !== undefined) this.#onLoss(lost);
    return slot;
  }

  /** The slot is in use until `run` has ended. */
  async use(slot: PolicySlot<Made>, run: () => unknown): Promise<unknown> {
    slot.uses++;
    this.#rank(slot);
    try {
      return await run();
    } finally {
      slot.uses--;
      this.#rank(slot);
    }
  }

  watch(given: PolicyWatcher): IDisposable {
    // One watcher may come twice.
    const watcher: PolicyWatcher = (policy) => given(policy);
    this.#watchers.add(watcher);
    for (const slot of this.#slots.values()) this.#show(slot, watcher);
    return {
      dispose: () => {
        this.#watchers.delete(watcher);
        for (const { watches } of this.#slots.values()) {
          watches.get(watcher)?.dispose();
          watches.delete(watcher);
        }
      },
    };
  }

  #show(slot: PolicySlot<Made>, watcher: PolicyWatcher): void {
    slot.watches.set(watcher, watchPolicies(slot.parts, watcher));
  }

  #breakerWatcher(slot: PolicySlot<Made>): PolicyWatcher {
    return (policy) => {
      if (!hasMethods(policy, 'onStateChange')) return undefined;
      const breaker = policy as CircuitBreakerPolicy;
      slot.breakers.add(breaker);
      return disposeAll([
        breaker.onStateChange(() => this.#rank(slot)),
        { dispose: () => slot.breakers.delete(breaker) },
      ]);
    };
  }

  #rank(slot: PolicySlot<Made>): void {
    if (this.#slots.get(slot.key) !== slot) return;
    const states = [...slot.breakers].map(({ state }) => state);
    const isHeld = slot.uses > 0 || states.includes(CircuitState.Isolated);
    const isIdle = states.every((state) => state === CircuitState.Closed);
    for (const group of [this.#idle, this.#open, this.#held]) group.delete(slot);
    (isHeld ? this.#held : isIdle ? this.#idle : this.#open).add(slot);
    slot.usedAt = performance.now();
  }

  /** Returns the key of the policy that it dropped, unless that was idle. */
  #makeRoom(): string | undefined {
    const [[idle], [open], [held]] = [this.#idle, this.#open, this.#held];
    const spare = open !== undefined && performance.now() - open.usedAt > ABANDONED_AFTER ? open : idle;
    const slot = spare ?? open ?? (held as PolicySlot<Made>);
    for (const group of [this.#idle, this.#open, this.#held]) group.delete(slot);
    this.#slots.delete(slot.key);
    disposeAll([...slot.watches.values()]).dispose();
    return spare === undefined ? slot.key : undefined;
  }
}
