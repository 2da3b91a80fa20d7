import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { eventually } from '@onefold/test-servers/eventually';
import { afterAll, beforeAll, expect } from 'vitest';
import { type RunningWorker, startWorker } from '../src/start.ts';

let keys = 0;

/** The Worker, and a source that answers nothing until a test does. */
export function useWorker({ waitUntil, nodeCompat, room = '' }) {
  const asked = new Map();
  const answering = new Map();
  const source = createServer((request, response) => {
    const path = decodeURIComponent(request.url);
    asked.set(path, [...(asked.get(path) ?? []), response]);
    if (answering.has(path)) response.end(answering.get(path));
  });
  let worker: RunningWorker;
  beforeAll(async () => {
    await once(source.listen(0, '127.0.0.1'), 'listening');
    worker = await startWorker(fileURLToPath(new URL('worker.ts', import.meta.url)), {
      nodeCompat,
      vars: { SOURCE: `http://127.0.0.1:${source.address().port}`, WAIT_UNTIL: waitUntil },
      kvNamespaces: ['KV'],
      durableObjects: { ROOM: 'Room' },
    });
  });
  afterAll(async () => {
    await worker?.stop();
    source.closeAllConnections();
    source.close();
  });

  async function send(order) {
    const response = await fetch(new URL(`?${new URLSearchParams({ room, ...order })}`, worker.url));
    return response.ok ? response.text() : `${response.status} ${await response.text()}`;
  }

  /** A key that no other test uses. */
  function newKey(policy) {
    const key = `key${++keys}`;
    let sent = 0;
    const requests = (kind, name = key) => asked.get(`/${kind}/${name}`) ?? [];
    const nth = (kind, index = 0, name = key) =>
      eventually(() => requests(kind, name)[index] ?? expect.fail(`no ${kind} number ${index}`));
    const reach = (count, least) =>
      eventually(async () => expect(Number(await send({ count }))).toBeGreaterThanOrEqual(least));
    const get = (order = {}) => {
      sent++;
      return send({ policy, key, ...order });
    };
    return {
      key,
      get,
      nth,
      loads: () => requests('load').length,
      load: (index) => nth('load', index),
      answerAll: (kind, text = '', name = key) => answering.set(`/${kind}/${name}`, text),
      chunksRead: (count) => reach(`${key} chunks`, count),
      /** Sends a request, and returns once it has made its call. */
      async start(order = {}) {
        const answer = get(order);
        const as = order.as ?? key;
        await reach(key, sent);
        const leave = async () => {
          (await nth('leave', 0, as)).end();
          expect(await answer).toBe('left');
        };
        return { answer, leave };
      },
    };
  }

  return {
    newKey,
    // The runtime marks its notes to itself.
    logs: () => worker.logs.filter((line) => !line.startsWith('NOSENTRY')),
    warnings: () => worker.logs.filter((line) => line.includes('OnefoldWarning')),
  };
}
