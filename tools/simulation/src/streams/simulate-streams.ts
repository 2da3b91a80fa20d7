import { redisLog } from '@onefold/redis';
import {
  memoryLog,
  type SharedStream,
  type StreamCollapserPolicy,
  type StreamLog,
  streamCollapser,
} from '@onefold/stream';
import type { Span } from '../history.ts';
import { standInClient } from '../servers/redis-client.ts';
import { Link, type Place } from '../world/link.ts';
import { Random } from '../world/random.ts';
import { SERVERS, World } from '../world/world.ts';
import { type Order, type Plan, planOf, type Visit } from './plan.ts';
import { RedisWithStreams } from './redis-with-streams.ts';

/** Long after the last stream must have ended. */
const END = 40_000;
const QUESTIONS = ['claim', 'find', 'append', 'read', 'leave', 'cancel', 'unlist', 'mark', 'unmark'] as const;

interface Chunk {
  /** Its place in the history's `upstreams`. */
  readonly upstream: number;
  readonly index: number;
}

export interface Upstream extends Span {
  readonly visit: Visit;
  sent: number;
  ending?: Visit['ending'] | 'aborted';
}

export interface Reading extends Span {
  readonly member: number;
  readonly key: string;
  readonly visit: Visit;
  /** Set for a resume. `last` is the last chunk that it had. */
  readonly resumes: { readonly last: Chunk | undefined } | undefined;
  readonly chunks: Chunk[];
  /** `'complete'`, `'left'`, a StreamError's reason, or another error's message. */
  ending?: string;
}

export interface StreamHistory extends Omit<Plan, 'orders' | 'visits'> {
  readonly upstreams: Upstream[];
  readonly readings: Reading[];
  /** One that failed has no end. */
  readonly orders: (Order & Span)[];
  /** By member, the flights that are left at the end. */
  readonly inFlight: number[];
}

export interface StreamSimulationOptions {
  readonly editScript?: (text: string) => string;
  readonly editLog?: (log: StreamLog) => StreamLog;
}

function throughPool(log: StreamLog, place: Place): StreamLog {
  const link = new Link(place, ['store'], 'pool');
  const questions = QUESTIONS.map((name) => [
    name,
    (...values: unknown[]) => link.request([name], () => Reflect.apply(log[name], log, values)),
  ]);
  const watch: StreamLog['watch'] = (key, wake) =>
    log.watch(key, (run) => link.broken || link.deliver(() => wake(run)));
  return { ...Object.fromEntries(questions), watch };
}

/** One run of a fleet that shares streams, which depends on nothing but its arguments. */
export async function simulateStreams(
  seed: number,
  options: StreamSimulationOptions = {},
): Promise<StreamHistory> {
  const { setup, visits, orders, faults } = planOf(seed);
  const { members, log: logKind, ...durations } = setup;
  const world = new World(new Random(~seed));
  const history: StreamHistory = { setup, faults, upstreams: [], readings: [], orders: [], inFlight: [] };
  const isFull = (): boolean =>
    faults.some(({ kind, start, end }) => kind === 'full' && start <= world.now && world.now < end);
  const redis = new RedisWithStreams(isFull, options.editScript);
  const shared = memoryLog();
  const policies: StreamCollapserPolicy<Chunk>[] = [];
  const policyOf = (member: number) => policies[member] as StreamCollapserPolicy<Chunk>;

  async function* open(visit: Visit, signal: AbortSignal): AsyncGenerator<Chunk> {
    const record: Upstream = { visit, start: world.stamp(), end: Infinity, sent: 0 };
    const upstream = history.upstreams.push(record) - 1;
    const end = (ending: Upstream['ending']) =>
      record.ending ?? Object.assign(record, { ending, end: world.stamp() });
    signal.addEventListener('abort', () => end('aborted'));
    for (const [index, pause] of visit.pauses.entries()) {
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      if (index < visit.pauses.length - 1) yield { upstream, index: record.sent++ };
    }
    end(visit.ending);
    if (visit.ending === 'failed') throw new Error('failed');
  }

  async function read(reading: Omit<Reading, 'start' | 'end' | 'chunks'>, begin: () => SharedStream<Chunk>) {
    const record: Reading = { ...reading, start: world.stamp(), end: Infinity, chunks: [] };
    history.readings.push(record);
    const stream = begin();
    try {
      for await (const chunk of stream) record.chunks.push(chunk);
      record.ending = 'complete';
    } catch (error) {
      record.ending = Object(error).reason ?? Object(error).message;
    }
    record.end = world.stamp();
    return { ...record, position: stream.position };
  }

  async function visit(plan: Visit): Promise<void> {
    const { member, key, refresh, leavesAfter, timesOut, returns } = plan;
    const leaving = new AbortController();
    const reason = Object.assign(new Error('left'), timesOut && { name: 'TimeoutError' });
    if (leavesAfter !== undefined) setTimeout(() => leaving.abort(reason), leavesAfter);
    const context = { operationKey: key, tags: [key], refresh, signal: leaving.signal };
    const { ending, chunks, position } = await read({ member, key, visit: plan, resumes: undefined }, () =>
      policyOf(member).execute(({ signal }) => open(plan, signal), context),
    );
    if (ending !== 'left' || returns === undefined) return;
    const reading = { member: returns.member, key, visit: plan, resumes: { last: chunks.at(-1) } };
    world.schedule(world.now + returns.after, returns.member, () =>
      read(reading, () => policyOf(returns.member).resume(key, position)),
    );
  }

  async function give(order: Order): Promise<void> {
    const record = { ...order, start: world.stamp(), end: Infinity };
    history.orders.push(record);
    const policy = policyOf(order.member);
    record.end = await policy[order.type](order.key).then(world.stamp, () => Infinity);
  }

  for (let member = 0; member < members; member++) {
    world.schedule(0, member, () => {
      const place = { world, member, faults, trace: undefined };
      const log =
        logKind === 'redis' ? redisLog(standInClient(redis, place, ['store'])) : throughPool(shared, place);
      policies[member] = streamCollapser<Chunk>({
        ...durations,
        log: options.editLog?.(log) ?? log,
        storeWhen: ([first]) =>
          first === undefined || history.upstreams[first.upstream]?.ending !== 'refused',
      });
      policyOf(member).onError(() => {});
    });
  }
  for (const { kind, start, end, member = SERVERS } of faults) {
    if (kind === 'evict') world.schedule(start, SERVERS, () => redis.evict(world.random));
    if (kind === 'freeze' || kind === 'kill') world.schedule(start, SERVERS, () => world.pause(member, end));
  }
  for (const one of visits) world.schedule(one.at, one.member, () => visit(one));
  for (const one of orders) world.schedule(one.at, one.member, () => give(one));

  await world.run(() => world.now > END);
  if (redis.unknown.size > 0)
    throw new Error(`The simulated Redis needs these commands: ${[...redis.unknown]}`);
  history.inFlight.push(...policies.map((policy) => policy.stats().inFlight));
  return history;
}
