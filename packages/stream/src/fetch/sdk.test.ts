import { describe, expect, it } from 'vitest';
import { drain, settle, times } from '../../test/feed.ts';
import { serve } from '../../test/http-server.ts';
import { sdks } from '../../test/llm-clients.ts';
import { collapseFetch } from '../index.ts';

const TOKENS = times(10, (n) => `word${n} `);
const TEXT = TOKENS.join('');
const EVENTS = { 'content-type': 'text/event-stream' };
const JSON_TYPE = { 'content-type': 'application/json' };

async function until(condition: () => boolean) {
  while (!condition()) await settle();
}

describe.each(sdks)('$name', { timeout: 60_000 }, (sdk) => {
  async function setUp() {
    const server = await serve();
    const fetch = collapseFetch({ methods: ['POST'] });
    return { server, fetch, question: { url: server.url, fetch } };
  }

  async function midStream(count: number) {
    const { server, question } = await setUp();
    const callers = times(count, () => new AbortController());
    const readers = callers.map(({ signal }) => drain(sdk.stream({ ...question, signal })));
    const exchange = await server.exchange();
    exchange.response.writeHead(200, EVENTS).write(sdk.opening + sdk.token('first '));
    await until(() => readers.every(({ chunks }) => chunks.length === 1));
    return { ...exchange, server, callers, readers };
  }

  it('streams one answer to 50 callers that join as it goes', async () => {
    const { server, question } = await setUp();
    const readers = times(5, () => drain(sdk.stream(question)));
    const { response } = await server.exchange();
    response.writeHead(200, EVENTS).write(sdk.opening);
    for (const [index, token] of TOKENS.entries()) {
      if (index > 0) readers.push(...times(5, () => drain(sdk.stream(question))));
      response.write(sdk.token(token));
      await until(() => readers.every(({ chunks }) => chunks.length === index + 1));
    }
    response.end(sdk.closing);
    expect(await Promise.all(readers)).toEqual(times(50, () => ({ chunks: TOKENS })));
    expect(server.exchanges).toHaveLength(1);
  });

  it('gives one whole answer to 50 callers, half of which join in the middle of it', async () => {
    const { server, fetch, question } = await setUp();
    const answers = times(25, () => sdk.ask(question));
    const { response } = await server.exchange();
    response.writeHead(200, JSON_TYPE).write(sdk.whole(TEXT).slice(0, 40));
    answers.push(...times(25, () => sdk.ask(question)));
    await until(() => fetch.stats().calls === 50);
    response.end(sdk.whole(TEXT).slice(40));
    expect(await Promise.all(answers)).toEqual(times(50, () => TEXT));
    expect(server.exchanges).toHaveLength(1);
  });

  it('makes a request of its own for another system prompt, model or API key', async () => {
    const { server, fetch, question } = await setUp();
    const changes = [{}, { system: 'Be rude.' }, { model: 'large' }, { apiKey: 'key-2' }];
    const answers = [...changes, ...changes].map((change) => sdk.ask({ ...question, ...change }));
    await until(() => fetch.stats().calls === 8);
    await server.exchange(fetch.stats().loads - 1);
    for (const { request, body, response } of server.exchanges) {
      const mark = /rude|large|key-2/.exec(body + JSON.stringify(request.headers))?.[0] ?? 'plain';
      response.writeHead(200, JSON_TYPE).end(sdk.whole(mark));
    }
    expect(await Promise.all(answers)).toEqual(times(2, () => ['plain', 'rude', 'large', 'key-2']).flat());
    expect(server.exchanges).toHaveLength(4);
  });

  it('finishes for the others when the first caller aborts', async () => {
    const { response, callers, readers, server } = await midStream(3);
    callers[0]?.abort();
    expect((await readers[0])?.chunks).toEqual(['first ']);
    response.end(sdk.token('last') + sdk.closing);
    expect(await Promise.all(readers.slice(1))).toEqual(times(2, () => ({ chunks: ['first ', 'last'] })));
    expect(server.exchanges).toHaveLength(1);
  });

  it('closes the connection when all abort', async () => {
    const { response, callers, closed } = await midStream(3);
    for (const caller of callers) caller.abort();
    await closed;
    expect(response.writableEnded).toBe(false);
  });

  it('fails for all when the connection is cut', async () => {
    const { response, readers } = await midStream(3);
    response.destroy();
    expect(await Promise.all(readers)).toEqual(
      times(3, () => ({ chunks: ['first '], error: expect.any(Error) })),
    );
  });

  it('collapses the retries that follow a shared 429', async () => {
    const { server, fetch, question } = await setUp();
    const answers = times(10, () => sdk.ask({ ...question, maxRetries: 1 }));
    await until(() => fetch.stats().calls === 10);
    (await server.exchange(0)).response.writeHead(429, { 'retry-after-ms': '1' }).end();
    await until(() => fetch.stats().calls === 20);
    (await server.exchange(1)).response.writeHead(200, JSON_TYPE).end(sdk.whole(TEXT));
    expect(await Promise.all(answers)).toEqual(times(10, () => TEXT));
    expect(server.exchanges.map(({ request }) => request.headers['x-stainless-retry-count'])).toEqual([
      '0',
      '1',
    ]);
  });
});
