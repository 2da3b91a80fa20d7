import type { Fault } from '../history.ts';
import { Random } from '../world/random.ts';

const FAULTS = ['lose', 'repeat', 'refuse', 'silence', 'slow', 'evict', 'full'] as const;
const DEATHS = ['freeze', 'kill'] as const;
const ARRIVALS_END = 6000;

interface StreamSetup {
  readonly members: number;
  /** `'pool'` is a `memoryLog` behind connections that keep no order. */
  readonly log: 'redis' | 'pool';
  readonly ttl: number;
  readonly leaseTtl: number;
  readonly linger: number;
}

export interface Visit {
  readonly at: number;
  readonly member: number;
  readonly key: string;
  readonly refresh: boolean;
  /** What upstream does, if this visit opens it: the pause before each chunk, and before its ending. */
  readonly pauses: readonly number[];
  readonly ending: 'complete' | 'failed' | 'refused';
  readonly leavesAfter: number | undefined;
  /** Whether it leaves with a timeout. */
  readonly timesOut: boolean;
  /** Where, and how long after leaving, it resumes. */
  readonly returns: { readonly member: number; readonly after: number } | undefined;
}

export interface Order {
  readonly at: number;
  readonly member: number;
  readonly key: string;
  readonly type: 'invalidate' | 'invalidateTag' | 'cancel';
}

export interface Plan {
  readonly setup: StreamSetup;
  readonly visits: readonly Visit[];
  readonly orders: readonly Order[];
  readonly faults: readonly Fault[];
}

/** Every third seed has no fault, so that the strict rules apply. */
export function planOf(seed: number): Plan {
  const random = new Random(seed);
  const setup: StreamSetup = {
    members: 2 + random.below(3),
    log: random.pick(['redis', 'redis', 'pool']),
    ttl: random.pick([0, 300, 60_000]),
    leaseTtl: random.pick([600, 3000]),
    linger: random.pick([0, 400]),
  };
  const impatience = random.pick([0.1, 0.4, 1]);
  const several = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);
  const member = (): number => random.below(setup.members);
  const place = () => ({
    at: random.between(1, ARRIVALS_END),
    member: member(),
    key: random.pick(['a', 'b']),
  });

  const orders = several(
    random.below(6),
    (): Order => ({ ...place(), type: random.pick(['invalidate', 'invalidateTag', 'cancel']) }),
  );
  const visits = several(10 + random.below(25), (): Visit => {
    // Races need arrivals within a round trip of an order.
    const near = orders.length > 0 && random.chance(0.3) ? random.pick(orders) : undefined;
    return {
      ...place(),
      ...(near && { at: near.at + random.between(-0.5, 8), key: near.key }),
      refresh: random.chance(0.03),
      pauses: several(1 + random.below(10), () => random.pick([0, 1, 30, 200, 700])),
      ending: random.pick(['complete', 'complete', 'complete', 'failed', 'refused']),
      leavesAfter: random.chance(impatience) ? random.between(1, 1200) : undefined,
      timesOut: random.chance(0.2),
      returns: random.chance(0.7) ? { member: member(), after: random.between(1, 600) } : undefined,
    };
  });
  const faults = several(seed % 3 === 0 ? 0 : 1 + random.below(3), (): Fault => {
    const [kind, start] = [
      random.pick(random.chance(0.3) ? DEATHS : FAULTS),
      random.between(1, ARRIVALS_END),
    ];
    const end = kind === 'kill' ? Infinity : start + (kind === 'evict' ? 0 : random.pick([50, 500, 4000]));
    return kind === 'evict' || kind === 'full'
      ? { kind, start, end }
      : { kind, start, end, member: member() };
  });
  return { setup, visits, orders, faults };
}
