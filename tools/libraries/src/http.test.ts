import Fastify from 'fastify';
import Keyv from 'keyv';
import OpenAI from 'openai';
import { expect, it, onTestFinished } from 'vitest';
import { collapser, distributedCache, hashKey, memoryLock, wrap } from '../../../src/index.ts';
import { hitOf } from '../test/documented.ts';

it('pays once for an OpenAI completion that four members ask for three times', async () => {
  const completion = { id: 'c', choices: [{ message: { role: 'assistant', content: 'Hello' } }] };
  let paid = 0;
  const api = Fastify({ forceCloseConnections: true });
  api.post('/chat/completions', (_, reply) => reply.header('x-request-id', `r${++paid}`).send(completion));
  onTestFinished(() => api.close());
  const client = new OpenAI({ apiKey: 'test', baseURL: await api.listen({ host: '127.0.0.1', port: 0 }) });
  const ask = () => client.chat.completions.create({ model: 'm', messages: [] });

  const [store, lockProvider] = [new Keyv(), memoryLock()];
  const members = [1, 2, 3, 4].map(() =>
    wrap(collapser({ lockProvider }), distributedCache({ store, ttl: 600_000, storeTimeout: 60_000 })),
  );
  for (let round = 0; round < 3; round++) {
    expect(await Promise.all(members.map((member) => member.execute(ask, 'key')))).toEqual(
      Array(4).fill(completion),
    );
  }
  expect(paid).toBe(1);

  const result = await ask();
  expect([result._request_id, (await hitOf('OpenAI SDK result', result))._request_id]).toEqual([
    'r2',
    undefined,
  ]);
});

it("takes Fastify's query and params as keys and as values", async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  app.get('/users/:id', async ({ query, params }) => ({
    key: hashKey(query, params),
    hit: await hitOf('Fastify `req.query`, `req.params`', [query, params]),
  }));
  const data = [{ tag: ['a', 'b'], constructor: 'c' }, { id: '7' }];
  const reply = await app.inject('/users/7?tag=a&tag=b&constructor=c');
  expect(reply.body).toBe(JSON.stringify({ key: hashKey(...data), hit: data }));
});
