import { type CircuitBreakerPolicy, CircuitState, type IDisposable } from 'cockatiel';
import { type ForeignPolicy, type PolicyWatcher, watchPolicies } from '../pipeline/foreign.ts';
import { disposeAll } from '../support/events.ts';
import { hasMethods } from '../support/options.ts';

/** A breaker stays open until it is called again. Those of keys that never return would fill the table for good. */
const ABANDONED_AFTER = 600_000;

/** One key's policy. */
export interface Seat<Made> {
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
  readonly #seats = new Map<string, Seat<Made>>();
  readonly #watchers = new Set<PolicyWatcher>();
  // Each policy is in one of these, least recently used first.
  readonly #idle = new Set<Seat<Made>>();
  readonly #open = new Set<Seat<Made>>();
  /** In use, or isolated by hand. */
  readonly #held = new Set<Seat<Made>>();

  /** `onLoss` hears of a policy that had to go although it was not idle. */
  constructor(max: number, onLoss: (key: string) => void) {
    this.#max = max;
    this.#onLoss = onLoss;
  }

  get(key: string): Seat<Made> | undefined {
    return this.#seats.get(key);
  }

  add(key: string, made: Made, parts: readonly ForeignPolicy[]): Seat<Made> {
    const lost = this.#seats.size >= this.#max ? this.#makeRoom() : undefined;
    const seat: Seat<Made> = {
      key,
      made,
      parts,
      breakers: new Set(),
      watches: new Map(),
      uses: 0,
      usedAt: 0,
    };
    this.#seats.set(key, seat);
    for (const watcher of [this.#breakerWatcher(seat), ...this.#watchers]) this.#show(seat, watcher);
    this.#rank(seat);
    if (lost !== undefined) this.#onLoss(lost);
    return seat;
  }

  /** The seat is in use until `run` has ended. */
  async use(seat: Seat<Made>, run: () => unknown): Promise<unknown> {
    seat.uses++;
    this.#rank(seat);
    try {
      return await run();
    } finally {
      seat.uses--;
      this.#rank(seat);
    }
  }

  watch(given: PolicyWatcher): IDisposable {
    // One watcher may come twice.
    const watcher: PolicyWatcher = (policy) => given(policy);
    this.#watchers.add(watcher);
    for (const seat of this.#seats.values()) this.#show(seat, watcher);
    return {
      dispose: () => {
        this.#watchers.delete(watcher);
        for (const { watches } of this.#seats.values()) {
          watches.get(watcher)?.dispose();
          watches.delete(watcher);
        }
      },
    };
  }

  #show(seat: Seat<Made>, watcher: PolicyWatcher): void {
    seat.watches.set(watcher, watchPolicies(seat.parts, watcher));
  }

  #breakerWatcher(seat: Seat<Made>): PolicyWatcher {
    return (policy) => {
      if (!hasMethods(policy, 'onStateChange')) return undefined;
      const breaker = policy as CircuitBreakerPolicy;
      seat.breakers.add(breaker);
      return disposeAll([
        breaker.onStateChange(() => this.#rank(seat)),
        { dispose: () => seat.breakers.delete(breaker) },
      ]);
    };
  }

  #rank(seat: Seat<Made>): void {
    if (this.#seats.get(seat.key) !== seat) return;
    const states = [...seat.breakers].map(({ state }) => state);
    const isHeld = seat.uses > 0 || states.includes(CircuitState.Isolated);
    const isIdle = states.every((state) => state === CircuitState.Closed);
    for (const group of [this.#idle, this.#open, this.#held]) group.delete(seat);
    (isHeld ? this.#held : isIdle ? this.#idle : this.#open).add(seat);
    seat.usedAt = performance.now();
  }

  /** Returns the key of the policy that it dropped, unless that was idle. */
  #makeRoom(): string | undefined {
    const [[idle], [open], [held]] = [this.#idle, this.#open, this.#held];
    const spare = open !== undefined && performance.now() - open.usedAt > ABANDONED_AFTER ? open : idle;
    const seat = spare ?? open ?? (held as Seat<Made>);
    for (const group of [this.#idle, this.#open, this.#held]) group.delete(seat);
    this.#seats.delete(seat.key);
    disposeAll([...seat.watches.values()]).dispose();
    return spare === undefined ? seat.key : undefined;
  }
}
