import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { redisLock, redisStore } from '@onefold/redis';
import { Redis } from 'ioredis';
import { noRecords } from '../history.ts';
import { Member } from '../member.ts';
import { type Answer, now, type Order, SETUP } from './orders.ts';

const PULSE = 10;

const [index = 0, port = 0] = process.argv.slice(2).map(Number);
const client = new Redis({ host: '127.0.0.1', port, retryStrategy: () => 20 }).on('error', () => {});
const records = noRecords();
const adapters = { lock: redisLock(client), store: redisStore(client), bus: undefined };
const member = new Member(index, SETUP, [adapters], records, now);

/** A busy machine is a fault like any other, so it is measured, and goes into the history. */
async function recordSlowness(): Promise<never> {
  for (;;) {
    const fault = { kind: 'slow' as const, member: index, start: now(), end: Infinity };
    records.faults.push(fault);
    await sleep(PULSE);
    await client.ping().catch(() => {});
    fault.end = now();
    if (fault.end - fault.start < PULSE + SETUP.roundTrip) records.faults.pop();
  }
}

const answer = (message: Answer): unknown => process.send?.(message);

process.on('disconnect', () => process.exit());
process.on('message', async ({ id, order }: { id: number; order: Order }) => {
  if ('call' in order) await member.call(order.call);
  else if ('invalidate' in order) await member.invalidate(order.invalidate);
  answer({ id, records: 'report' in order ? records : undefined });
});
await once(client, 'ready');
recordSlowness();
answer({ id: 0 });
