import {
  FAULTS,
  type Fault,
  type FaultKind,
  type Peek,
  type Request,
  type Setup,
  type Target,
} from './history.ts';
import { ROUND_TRIP } from './world/link.ts';
import { Random } from './world/random.ts';

/** What kind of day it is. Each run has few kinds of trouble, so that none hides behind another's allowance. */
interface Weather {
  readonly faults: readonly FaultKind[];
  readonly invalidations: 'none' | 'some' | 'hot';
  readonly invalidateBy: 'key' | 'tag' | 'both';
  readonly source: 'sound' | 'failing' | 'hanging';
  readonly deadlines: boolean;
  readonly refreshes: boolean;
  readonly keys: number;
  readonly loadTime: number;
}

/** What the application does besides calling, and invalidating one key or tag. */
interface Habits {
  /** `'racing'`: each has another close behind it. */
  readonly sets: 'none' | 'some' | 'racing';
  readonly clears: boolean;
  readonly lists: boolean;
  readonly peeks: boolean;
}

/** Choices to make instead of the seed. */
export type Choices = Partial<Setup & Weather & Habits>;

export interface Scenario {
  readonly setup: Setup;
  readonly requests: (Request & { readonly at: number })[];
  readonly targets: (Target & { readonly at: number })[];
  readonly peeks: (Omit<Peek, 'start' | 'end'> & { readonly at: number })[];
  readonly faults: Fault[];
}

const LENGTH = 6000;
const HANG = 10_000;
const TAGS = [['a'], [], ['a', 'b'], ['b']];

export function scenarioOf(seed: number, choices: Choices = {}): Scenario {
  const random = new Random(seed);
  const setup = { ...setupOf(random), ...choices };
  const weather = { ...weatherOf(random), ...choices };
  const faults = weather.faults.flatMap((kind) =>
    Array.from({ length: 1 + random.below(kind === 'kill' ? 1 : 3) }, () => faultOf(kind, random, setup)),
  );
  const requests = requestsOf(random, setup, weather, faults);
  const targets = targetsOf(random, setup, weather);
  const habits = { ...habitsOf(random), ...choices };
  const hasCache = setup.store !== 'none' || setup.memory !== 'none';
  return {
    setup: { resultTags: hasCache && random.chance(0.3), ...setup },
    requests,
    targets: [
      ...(habits.lists ? targets.map((target) => asList(target, random)) : targets),
      ...changesOf(random, setup, weather, habits),
    ],
    peeks: habits.peeks ? peeksOf(random, setup, weather) : [],
    faults,
  };
}

function habitsOf(random: Random): Habits {
  return {
    sets: random.pick(['none', 'none', 'some', 'racing']),
    clears: random.chance(0.25),
    lists: random.chance(0.3),
    peeks: random.chance(0.4),
  };
}

function setupOf(random: Random): Setup {
  const allRedis = random.chance(0.35);
  const lock = allRedis ? 'redis' : random.pick(['none', 'polling', 'relay', 'relay', 'redis']);
  const store = allRedis ? 'redis' : random.pick(['none', 'plain', 'tickets', 'redis']);
  const memory = random.pick(['none', 'none', 'outside', 'inside']);
  return {
    members: lock === 'none' && store === 'none' ? 1 : 2 + random.below(3),
    lock,
    store,
    memory,
    bus: memory === 'none' ? 'none' : random.pick(['none', 'plain', 'redis', 'redis']),
    caches: store !== 'none' && random.chance(0.1) ? 2 : 1,
    ttl: random.pick([300, 1500, 60_000]),
    staleWhileRevalidate: random.pick([0, 0, 0, 500]),
    leaseTtl: random.pick([900, 3000]),
    roundTrip: ROUND_TRIP,
  };
}

function weatherOf(random: Random): Weather {
  return {
    faults: Array.from({ length: random.pick([0, 1, 1, 1, 2, 4]) }, () => random.pick(FAULTS)),
    invalidations: random.pick(['none', 'some', 'some', 'hot']),
    invalidateBy: random.pick(['key', 'tag', 'both']),
    source: random.pick(['sound', 'sound', 'failing', 'hanging']),
    deadlines: random.chance(0.25),
    refreshes: random.chance(0.25),
    keys: random.pick([1, 2, 4]),
    loadTime: random.pick([10, 60, 200]),
  };
}

function faultOf(kind: FaultKind, random: Random, { members, leaseTtl }: Setup): Fault {
  const start = Math.max(1, random.between(0, LENGTH));
  const member = random.below(members);
  const lasting = (low: number, high: number) => ({ kind, start, end: start + random.between(low, high) });
  if (kind === 'evict') return lasting(0, 0);
  if (kind === 'full') return lasting(200, 3000);
  if (kind === 'kill') return { kind, start, end: Infinity, member };
  if (kind === 'stall') return { ...lasting(20, 2500), member };
  if (kind === 'freeze') return { ...lasting(leaseTtl, 2 * leaseTtl), member };
  return {
    ...lasting(20, random.pick(kind === 'silence' ? [300, 3000, 12_000] : [300, 1500])),
    member: random.chance(0.25) ? undefined : member,
    service: random.pick([undefined, undefined, undefined, 'lock', 'store', 'bus']),
  };
}

function requestsOf(random: Random, setup: Setup, weather: Weather, faults: Fault[]): Scenario['requests'] {
  const { source, loadTime } = weather;
  const arrivals: { at: number; member: number }[] = [];
  const meanGap = random.pick([25, 60, 150]);
  for (
    let at = 10;
    at < LENGTH;
    at += random.chance(0.25) ? random.pick([0, 1]) : random.between(0, 2 * meanGap)
  )
    arrivals.push({ at, member: random.below(setup.members) });
  // A pause does most harm with questions under way.
  for (const { kind, start, member = 0 } of faults) {
    if (kind === 'stall' || kind === 'freeze') arrivals.push(...Array(4).fill({ at: start - 0.1, member }));
  }
  return arrivals
    .sort((a, b) => a.at - b.at)
    .map((arrival, index) => {
      const key = random.below(weather.keys);
      const hangs = source === 'hanging' && random.chance(0.12);
      const deadline = weather.deadlines ? random.pick([undefined, loadTime, 1000]) : undefined;
      return {
        ...arrival,
        id: `c${index}`,
        cache: random.below(setup.caches),
        key: `k${key}`,
        tags: TAGS[key % TAGS.length] ?? [],
        refresh: weather.refreshes && random.chance(0.08),
        deadline: source === 'hanging' ? 4 * loadTime + 500 : deadline,
        detailed: random.chance(0.7),
        fate: {
          takes: hangs ? HANG : Math.ceil(loadTime * random.between(0.5, 1.5)),
          fails: hangs || (source === 'failing' && random.chance(0.3)),
          deaf: !hangs && random.chance(0.3),
        },
      };
    });
}

function targetsOf(random: Random, setup: Setup, weather: Weather): Scenario['targets'] {
  const { invalidations, invalidateBy } = weather;
  const targets: Scenario['targets'] = [];
  const gap = (): number => (invalidations === 'hot' ? random.between(20, 150) : random.between(0, 1000));
  for (let at = gap(); at < LENGTH && invalidations !== 'none'; at += gap()) {
    const by = invalidateBy === 'both' ? random.pick(['key', 'tag']) : invalidateBy;
    const name = by === 'key' ? `k${random.below(weather.keys)}` : random.pick(['a', 'a', 'b']);
    targets.push({ at, member: random.below(setup.members), cache: random.below(setup.caches), by, name });
  }
  return targets;
}

function asList<T extends Target>(target: T, random: Random): T {
  const names = target.by === 'key' ? ['k0', 'k1', 'k2', 'unused'] : ['a', 'b', 'unused'];
  return { ...target, others: names.filter(() => random.chance(0.4)) };
}

function timesOf(random: Random, meanGap: number): number[] {
  const times: number[] = [];
  for (let at = random.between(1, 2 * meanGap); at < LENGTH; at += random.between(0, 2 * meanGap))
    times.push(at);
  return times;
}

function subjectOf(random: Random, setup: Setup, weather: Weather) {
  const key = random.below(weather.keys);
  const [member, cache] = [random.below(setup.members), random.below(setup.caches)];
  return { member, cache, key: `k${key}`, tags: TAGS[key % TAGS.length] ?? [] };
}

function changesOf(random: Random, setup: Setup, weather: Weather, habits: Habits): Scenario['targets'] {
  const changes: Scenario['targets'] = [];
  for (const at of habits.sets === 'none' ? [] : timesOf(random, 400)) {
    const { key: name, ...subject } = subjectOf(random, setup, weather);
    changes.push({ ...subject, at, by: 'set', name, value: `s${changes.length}` });
    if (habits.sets !== 'racing') continue;
    const rival = { at: at + random.between(0, 3 * ROUND_TRIP), member: random.below(setup.members) };
    changes.push({ ...subject, ...rival, by: 'set', name, value: `s${changes.length}` });
  }
  for (const at of habits.clears ? timesOf(random, 600) : []) {
    const { member, cache } = subjectOf(random, setup, weather);
    changes.push({ at, member, cache, by: 'clear', name: '*' });
  }
  return changes;
}

function peeksOf(random: Random, setup: Setup, weather: Weather): Scenario['peeks'] {
  return timesOf(random, 100).map((at, index) => ({
    ...subjectOf(random, setup, weather),
    at,
    id: `p${index}`,
  }));
}
