import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@onefold/test-servers/eventually';
import { sumTallies, withFleet } from '@onefold/test-servers/fleet';
import { test } from 'vitest';
import { planFor } from '../test/fleet-plan.ts';
import { ownRedis } from '../test/servers.ts';

const TTL = 2000;
const EXPIRIES = 10;
const LOAD_TIME = 50;

const earlyRefresh = { freshness: { ttl: TTL, earlyRefresh: 0.5 }, period: TTL / 2 };
const staleWhileRevalidate = { freshness: { ttl: TTL, staleWhileRevalidate: 60_000 }, period: TTL };

test.concurrent.for([
  ['earlyRefresh in Redis', { ...earlyRefresh, memory: false }],
  ['earlyRefresh in both layers', { ...earlyRefresh, memory: true }],
  ['staleWhileRevalidate in Redis', { ...staleWhileRevalidate, memory: false }],
  ['staleWhileRevalidate in both layers', { ...staleWhileRevalidate, memory: true }],
])(
  'with %s, 8 busy processes load once per period over 10 expiries, and no caller waits',
  async ([, { freshness, period, memory }], { expect, onTestFinished }) => {
    const server = await ownRedis(onTestFinished);
    await withFleet(planFor([server], { size: 8, store: 'redis', memory, freshness }), async (fleet) => {
      const began = [];
      fleet.onLoad = async (load) => {
        const version = began.push(performance.now());
        await sleep(LOAD_TIME);
        load.resolve(version);
      };
      await eventually(async () => {
        expect((await fleet.call('hot')).sources).toEqual({ [memory ? 'memory' : 'distributed']: 8 });
      });

      await Promise.all(fleet.members.map((member) => member.startTraffic('hot', 40)));
      await sleep(EXPIRIES * TTL);
      await eventually(() => expect(began.length).toBeGreaterThan(EXPIRIES));
      const tally = sumTallies(await Promise.all(fleet.members.map((member) => member.stopTraffic())));

      const gaps = began.slice(1).map((time, index) => time - began[index]);
      expect(Math.min(...gaps)).toBeGreaterThan(period);
      // Without a memory cache, overlapping calls share one read of Redis.
      const { joined, ...sources } = tally.sources;
      expect(Object.keys(memory ? tally.sources : sources)).toEqual([memory ? 'memory' : 'distributed']);
      expect(tally.failed).toBe(0);
      expect(tally.values.length).toBeGreaterThanOrEqual(EXPIRIES);
      expect(tally.stale > 0).toBe('staleWhileRevalidate' in freshness);
      expect(fleet.members.flatMap((member) => member.troubles)).toEqual([]);
    });
  },
);
