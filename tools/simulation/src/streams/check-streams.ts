import type { Span } from '../history.ts';
import type { Reading, StreamHistory, Upstream } from './simulate-streams.ts';

/** A few round trips of a network without faults. */
const PROMPTLY = 40;
/** After a fault, a log may go unasked for this long. */
const BREAKER = 7000;

type Rule = (history: StreamHistory) => Iterable<string>;

const upstreamOf = ({ upstreams }: StreamHistory, { resumes, chunks }: Reading): Upstream | undefined =>
  upstreams[(resumes?.last ?? chunks[0])?.upstream ?? -1];

const isDead = ({ faults }: StreamHistory, member: number): boolean =>
  faults.some((fault) => fault.kind === 'kill' && fault.member === member);

/** Whether a fault of this member touches the span. */
const isTroubled = ({ faults }: StreamHistory, member: number, { start, end }: Span): boolean =>
  faults.some((fault) => fault.member === member && fault.start <= end && start <= fault.end + BREAKER);

const show = (value: object): string => JSON.stringify(value);

/** These hold under every fault. */
const always: Record<string, Rule> = {
  *'one upstream, every chunk once and in order'(history) {
    for (const reading of history.readings) {
      const upstream = upstreamOf(history, reading);
      if (upstream === undefined) continue;
      const first = (reading.resumes?.last?.index ?? -1) + 1;
      const inOrder = reading.chunks.every(
        (chunk, at) => history.upstreams[chunk.upstream] === upstream && chunk.index === first + at,
      );
      if (!inOrder || upstream.visit.key !== reading.key) yield show(reading);
    }
  },

  *'a clean end only after the whole of a stream that ended cleanly'(history) {
    const isClean = ({ ending }: Upstream): boolean => ending === 'complete' || ending === 'refused';
    for (const reading of history.readings.filter(({ ending }) => ending === 'complete')) {
      const count = (reading.resumes?.last?.index ?? -1) + 1 + reading.chunks.length;
      const upstream = upstreamOf(history, reading);
      const candidates = upstream
        ? [upstream]
        : history.upstreams.filter(({ visit }) => visit.key === reading.key);
      if (!candidates.some((one) => isClean(one) && one.sent === count)) yield show(reading);
    }
  },

  *'nothing from before a finished invalidation or a refresh'(history) {
    for (const reading of history.readings) {
      const upstream = upstreamOf(history, reading);
      if (upstream === undefined || reading.chunks.length === 0) continue;
      if (reading.visit.refresh && !reading.resumes && upstream.start < reading.start) yield show(reading);
      // A process that cannot reach the log still collapses its own readers.
      if (isTroubled(history, reading.member, reading)) continue;
      for (const order of history.orders) {
        const outdates = order.type !== 'cancel' && order.key === reading.key && upstream.start < order.start;
        if (outdates && order.end < reading.start) yield show({ order, reading });
      }
    }
  },

  *'a replay only of what ended cleanly, and only for its ttl'(history) {
    const { setup, faults } = history;
    const heldUp = faults.reduce((sum, { start, end }) => sum + (end === Infinity ? 0 : end - start), 0);
    const slack = faults.length === 0 ? PROMPTLY : heldUp + 2 * setup.leaseTtl + 1000;
    for (const reading of history.readings.filter(({ resumes }) => resumes === undefined)) {
      const upstream = upstreamOf(history, reading);
      const ttl = upstream?.ending === 'complete' ? setup.ttl : 0;
      if (upstream !== undefined && reading.start > upstream.end + ttl + slack)
        yield show({ upstream, reading });
    }
  },

  *'nobody hangs, and no flight is left'(history) {
    for (const reading of history.readings)
      if (reading.ending === undefined && !isDead(history, reading.member)) yield show(reading);
    for (const [member, count] of history.inFlight.entries())
      if (count > 0 && !isDead(history, member)) yield `member ${member}`;
  },

  *"a dead or frozen producer's readers are told within the lease"(history) {
    const { leaseTtl } = history.setup;
    for (const reading of history.readings.filter(({ chunks }) => chunks.length > 0)) {
      const upstream = upstreamOf(history, reading) as Upstream;
      if (isTroubled(history, reading.member, reading)) continue;
      const own = history.faults.filter(({ member }) => member === upstream.visit.member);
      // Another fault may hold a renewal back, and deliver it after the death.
      for (const { kind, start, end } of own.length === 1 ? own : []) {
        const stopped = (kind === 'kill' || kind === 'freeze') && end - start > leaseTtl + PROMPTLY;
        const deadline = Math.max(start + leaseTtl, reading.start) + PROMPTLY;
        if (stopped && upstream.start < start && reading.end > deadline) yield show(reading);
      }
    }
  },

  *'a reader is never cut off from its own upstream, or before the first chunk'(history) {
    for (const reading of history.readings.filter(
      ({ ending, resumes }) => ending === 'interrupted' && !resumes,
    )) {
      const upstream = upstreamOf(history, reading);
      if (upstream === undefined || upstream.visit === reading.visit) yield show(reading);
    }
  },
};

const withoutFaults: Record<string, Rule> = {
  *'a reader fails only as upstream did, or by cancel'(history) {
    for (const reading of history.readings) {
      const { ending = '', key, resumes } = reading;
      const upstream = upstreamOf(history, reading);
      const ordered = history.orders.filter((order) => order.key === key && order.start < reading.end);
      if (['complete', 'left', 'failed'].includes(ending)) continue;
      if (ending === 'cancelled' && ordered.some(({ type }) => type === 'cancel')) continue;
      const gone = upstream === undefined || upstream.end < reading.start + PROMPTLY;
      if (!resumes || !(gone || (ordered.length > 0 && ending === 'not-found'))) yield show(reading);
    }
  },

  *'one upstream at a time for a key'({ upstreams, orders, readings }) {
    for (const [index, later] of upstreams.entries()) {
      const { key, refresh } = later.visit;
      const earlier = upstreams.slice(0, index).findLast(({ visit }) => visit.key === key);
      if (earlier === undefined || refresh || earlier.end < later.start + PROMPTLY) continue;
      // Of two that begin together, the log may have heard of either first.
      if (earlier.visit.refresh && later.start < earlier.start + PROMPTLY) continue;
      const excused = orders.some(
        (order) => order.key === key && order.end > earlier.start - PROMPTLY && order.start < later.start,
      );
      const givenUp = readings.some(
        ({ visit, ending, end }) =>
          visit.key === key &&
          visit.timesOut &&
          ending === 'left' &&
          end > earlier.start - PROMPTLY &&
          end < later.start,
      );
      if (!excused && !givenUp) yield show({ earlier, later });
    }
  },

  *'cancel stops upstream'({ upstreams, orders }) {
    for (const order of orders.filter(({ type }) => type === 'cancel')) {
      for (const upstream of upstreams.filter(({ visit }) => visit.key === order.key))
        if (upstream.start < order.start && upstream.end > order.end + PROMPTLY)
          yield show({ order, upstream });
    }
  },

  *'upstream stops when it has had no reader for linger'({ upstreams, readings, setup }) {
    for (const upstream of upstreams) {
      const before = readings.filter(({ key, start }) => key === upstream.visit.key && start < upstream.end);
      if (upstream.end > Math.max(...before.map(({ end }) => end)) + setup.linger + PROMPTLY)
        yield show(upstream);
    }
  },
};

/** The rules that the history breaks, each with its evidence. */
export function checkStreams(history: StreamHistory): string[] {
  const rules = Object.entries(history.faults.length === 0 ? { ...always, ...withoutFaults } : always);
  return rules.flatMap(([name, rule]) => [...rule(history)].map((evidence) => `${name}: ${evidence}`));
}
