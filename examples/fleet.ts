// Eight processes with 1,000 callers each ask for one cold key, first without a lock and then with one.
// It starts a throwaway redis-server, unless REDIS_URL is set.
import { type ChildProcess, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRedis } from '@onefold/test-servers/redis';
import type { Order, Report } from './fleet/service.ts';

const PROCESSES = 8;
const CALLERS = 1000;
const QUERY_TIME = 200;

/** Resolves once every service has sent a report of this type. */
function fromAll(services: ChildProcess[], type: Report['type']): Promise<Report[]> {
  const from = (service: ChildProcess) =>
    new Promise<Report>((resolve) => {
      service.on('message', function listen(report: Report) {
        if (report.type !== type) return;
        service.off('message', listen);
        resolve(report);
      });
    });
  return Promise.all(services.map(from));
}

function tellAll(services: ChildProcess[], order: Order): void {
  for (const service of services) service.send(order);
}

async function stampede(services: ChildProcess[], locked: boolean): Promise<void> {
  const missed = fromAll(services, 'missed');
  const done = fromAll(services, 'done');
  tellAll(services, { type: 'stampede', key: `user:${randomUUID()}`, callers: CALLERS, locked });
  // The database answers only after every process has missed, so the counts are the same on any machine.
  await missed;
  await sleep(QUERY_TIME);
  tellAll(services, { type: 'answer' });

  const reports = await done;
  const total = (field: 'answered' | 'loads') =>
    reports.reduce((sum, report) => sum + (report[field] ?? 0), 0);
  const label = locked ? 'with redisLock:' : 'without a lock:';
  console.log(`${label} ${total('answered')} callers answered, loads: ${total('loads')}`);
}

const server = process.env.REDIS_URL ? undefined : await startRedis();
const env = { ...process.env, REDIS_URL: server?.url ?? process.env.REDIS_URL };
const services = Array.from({ length: PROCESSES }, () =>
  fork(new URL('./fleet/service.ts', import.meta.url), { env }).on('exit', (code) => {
    if (code !== 0) process.exit(1);
  }),
);
await fromAll(services, 'ready');

console.log(`${PROCESSES} processes, ${CALLERS} callers each, one cold key, one Redis`);
await stampede(services, false);
await stampede(services, true);

await Promise.all(
  services.map((service) => new Promise((resolve) => service.on('exit', resolve).disconnect())),
);
await server?.stop();
