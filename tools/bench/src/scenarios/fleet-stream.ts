import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { Child } from '../child.ts';
import { connectRedis } from '../libraries/ioredis.ts';
import {
  type Contender,
  type Metric,
  redisUrlOf,
  type Scenario,
  type Settings,
  scaled,
} from '../scenario.ts';
import { summarize } from '../statistics.ts';
import { subjectOf, summaryOf } from '../targets.ts';
import { checkCount } from '../workload.ts';
import type { StreamOrder } from './fleet-stream-member.ts';

const delay: Metric = { name: 'delay of a chunk', unit: 'ms' };
const firstDelay: Metric = { name: 'of the first', unit: 'ms' };
const commands: Metric = { name: 'commands per 1,000 chunks', unit: 'commands' };
const busyCommands: Metric = { name: 'the same, with 20 readers', unit: 'commands' };
const producerHeap: Metric = { name: "producer's heap", unit: 'kB' };
const followerHeap: Metric = { name: "follower's heap", unit: 'kB' };
const redisMemory: Metric = { name: 'Redis', unit: 'kB' };

const newKeys = (count: number): string[] => Array.from({ length: count }, () => randomUUID());

/** One process that opens upstream, and one that reads through Redis. */
class Pair {
  readonly producer: Child;
  readonly follower: Child;

  constructor({ name }: Contender, url: string) {
    const script = new URL('./fleet-stream-member.ts', import.meta.url);
    this.producer = new Child(script, [name, url]);
    this.follower = new Child(script, [name, url]);
  }

  async begin(keys: string[], readersEach = 1): Promise<void> {
    await tell(this.producer, { type: 'read', keys, opens: true });
    const repeated = keys.flatMap((key) => Array<string>(readersEach).fill(key));
    await tell(this.follower, { type: 'read', keys: repeated, opens: false });
    await sleep(50);
  }

  /** The milliseconds that each chunk took to the follower's first reader. */
  async send(chunks: number, pause: number): Promise<number[]> {
    await tell(this.producer, { type: 'send', chunks, pause });
    return tell(this.follower, { type: 'await', chunks });
  }

  weigh(): Promise<number[]> {
    return Promise.all(
      [this.producer, this.follower].map((member) => tell<number>(member, { type: 'weigh' })),
    );
  }

  async end(upstreams: number): Promise<void> {
    checkCount('upstreams', await tell(this.producer, { type: 'end' }), upstreams);
    checkCount('upstreams in the follower', await tell(this.follower, { type: 'end' }), 0);
  }
}

function tell<Reply>(member: Child, order: StreamOrder): Promise<Reply> {
  return member.ask(order);
}

async function withPair<T>(
  contender: Contender,
  settings: Settings,
  use: (pair: Pair, redis: Redis) => Promise<T>,
): Promise<T> {
  const url = redisUrlOf(settings);
  const redis = await connectRedis(url);
  const pair = new Pair(contender, url);
  try {
    await Promise.all([pair.producer.next(), pair.follower.next()]);
    // Connections, scripts and compiled code are not what is measured.
    await pair.begin(newKeys(1));
    await pair.send(scaled(200, settings), 1);
    await pair.end(1);
    return await use(pair, redis);
  } finally {
    await Promise.all([pair.producer.stop(), pair.follower.stop(), redis.quit()]);
  }
}

/** What clients send for one stream. Redis's own counters include the calls inside scripts. */
async function commandsFor(pair: Pair, redis: Redis, chunks: number, readers: number): Promise<number> {
  const monitor = await redis.monitor();
  const last = randomUUID();
  let count = 0;
  const counted = new Promise<number>((resolve) => {
    monitor.on('monitor', (_time: string, [, value]: string[], source: string) => {
      if (value === last) resolve(count);
      else if (source !== 'lua') count++;
    });
  });
  try {
    await pair.begin(newKeys(1), readers);
    await pair.send(chunks, 2);
    await pair.end(1);
    await redis.echo(last);
    return ((await counted) * 1000) / chunks;
  } finally {
    monitor.disconnect();
  }
}

export const streamDelay: Scenario = {
  name: 'stream-delay',
  title: 'Stream to another process, a chunk every 2 ms',
  metrics: [delay, firstDelay, commands, busyCommands],
  contenders: ['onefold', 'resumable-stream'],
  rounds: 3,
  needsRedis: true,
  measure: (contender, settings) =>
    withPair(contender, settings, async (pair, redis) => {
      const streams: number[][] = [];
      while (streams.length < 5) {
        await pair.begin(newKeys(1));
        streams.push(await pair.send(scaled(50, settings), 2));
        await pair.end(1);
      }
      return {
        [delay.name]: summarize(streams.flat()).median,
        [firstDelay.name]: summarize(streams.map(([first]) => first as number)).median,
        [commands.name]: await commandsFor(pair, redis, scaled(250, settings), 1),
        [busyCommands.name]: await commandsFor(pair, redis, scaled(250, settings), 20),
      };
    }),
  judge(rows) {
    const ours = subjectOf(rows);
    if (ours === undefined) return [];
    return [
      { label: 'delay of a chunk', value: summaryOf(ours, delay).median, unit: 'ms', bound: '≤', limit: 10 },
      {
        label: 'delay of the first chunk',
        value: summaryOf(ours, firstDelay).median,
        unit: 'ms',
        bound: '≤',
        limit: 10,
      },
    ];
  },
};

export const streamMemory: Scenario = {
  name: 'stream-memory',
  title: '500 streams at once, each 50 chunks of 200 bytes in, per stream',
  metrics: [producerHeap, followerHeap, redisMemory],
  contenders: ['onefold', 'resumable-stream'],
  rounds: 1,
  needsRedis: true,
  measure: (contender, settings) =>
    withPair(contender, settings, async (pair, redis) => {
      const streams = scaled(500, settings);
      const weigh = async (): Promise<number[]> => [
        ...(await pair.weigh()),
        Number(/used_memory:(\d+)/.exec(await redis.info('memory'))?.[1]),
      ];
      const before = await weigh();
      await pair.begin(newKeys(streams));
      await pair.send(50, 5);
      const after = await weigh();
      await pair.end(streams);
      const each = (index: number): number =>
        ((after[index] as number) - (before[index] as number)) / streams / 1000;
      return { [producerHeap.name]: each(0), [followerHeap.name]: each(1), [redisMemory.name]: each(2) };
    }),
  judge: () => [],
};
