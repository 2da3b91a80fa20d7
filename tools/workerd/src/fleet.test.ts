import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { bridgedRedis, TOKEN } from '../../../packages/redis/test/upstash.ts';
import { startWorker } from './start.ts';

test('two isolates on Redis make one load, though the request that began it has been answered', async () => {
  const { server, bridge } = await bridgedRedis();
  onTestFinished(() => bridge.stop().then(() => server.stop()));
  const loads = [];
  const source = createServer((_request, response) => loads.push(response));
  await once(source.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => source.close().closeAllConnections());

  const vars = {
    TOKEN,
    BRIDGE: `http://127.0.0.1:${bridge.port}`,
    SOURCE: `http://127.0.0.1:${source.address().port}`,
  };
  const entry = fileURLToPath(new URL('../../../packages/redis/test/upstash-worker.ts', import.meta.url));
  const workers = [];
  for (const nodeCompat of [false, true]) {
    const worker = await startWorker(entry, { vars, nodeCompat });
    onTestFinished(() => worker.stop());
    workers.push(worker);
  }
  const get = async (worker, path = '/') => (await fetch(new URL(path, worker.url))).text();

  const loading = once(source, 'request');
  expect(await get(workers[0], '/leave')).toBe('left');
  await loading;
  const answers = Promise.all([...workers, ...workers].map((worker) => get(worker)));
  await sleep(700);
  loads[0].end('value');
  expect(await answers).toEqual(Array(4).fill('value'));
  expect([await get(workers[1]), loads.length, await server.cli('KEYS', '*:lease')]).toEqual([
    'value',
    1,
    '',
  ]);
  expect(workers.flatMap(({ logs }) => logs).join('\n')).not.toMatch(/Warning|Error/);
});
