// One process of a fleet whose SDKs share answers through Redis.
import { createOpenAI } from '@ai-sdk/openai';
import Anthropic from '@anthropic-ai/sdk';
import { redisLog } from '@onefold/redis';
import { collapseFetch } from '@onefold/stream';
import { streamText } from 'ai';
import { Cluster, Redis } from 'ioredis';
import OpenAI from 'openai';

export type Client = keyof typeof clients;
export interface Order {
  id: number;
  client: Client;
  url: string;
}
/** `text` is all that the reader has had so far. */
export interface Report {
  id: number;
  text: string;
  ending: string | undefined;
}

const [port, topology, leaseTtl] = process.argv.slice(2);
const node = { host: '127.0.0.1', port: Number(port) };
const redis = topology === 'Cluster' ? new Cluster([node]) : new Redis(node);
const log = redisLog(redis);
const fetch = collapseFetch({
  log,
  ttl: 60_000,
  leaseTtl: Number(leaseTtl),
  methods: ['POST'],
  ignoreCookies: ['__cf_bm'],
});

const apiKey = 'sk-SECRET-key';
const messages = [{ role: 'user' as const, content: 'SECRET question' }];

const clients = {
  async *openai(baseURL: string) {
    const { chat } = new OpenAI({ baseURL, fetch, apiKey, maxRetries: 0 });
    for await (const { choices } of await chat.completions.create({ model: 'm', messages, stream: true }))
      yield choices[0]?.delta.content ?? '';
  },
  async *anthropic(baseURL: string) {
    const client = new Anthropic({ baseURL, fetch, apiKey, authToken: null, maxRetries: 0 });
    for await (const part of await client.messages.create({
      model: 'm',
      messages,
      max_tokens: 9,
      stream: true,
    }))
      if (part.type === 'content_block_delta' && part.delta.type === 'text_delta') yield part.delta.text;
  },
  async *ai(baseURL: string) {
    const model = createOpenAI({ baseURL, fetch, apiKey }).chat('m');
    for await (const part of streamText({ model, messages, maxRetries: 0, onError() {} }).fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') yield part.text;
    }
  },
  async *get(url: string) {
    for await (const bytes of (await fetch(url)).body ?? []) yield Buffer.from(bytes).toString();
  },
  async *put(url: string) {
    yield await (await fetch(url, { method: 'PUT' })).text();
  },
};

process.on('message', async ({ id, client, url }: Order) => {
  let text = '';
  const report = (ending?: string) => process.send?.({ id, text, ending } satisfies Report);
  try {
    for await (const token of clients[client](url)) {
      text += token;
      report();
    }
    report('end');
  } catch (error) {
    report(String(error));
  }
});
process.on('disconnect', () => process.exit());
await redis.ping();
process.send?.('ready');
