import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import type { CollapsedFetch } from '../src/index.ts';

export interface Question {
  url: string;
  fetch: CollapsedFetch;
  apiKey?: string;
  model?: string;
  system?: string;
  signal?: AbortSignal;
  maxRetries?: number;
}

const DEFAULTS = { apiKey: 'key-1', model: 'small', system: 'Be brief.', maxRetries: 0 };
const messages = [{ role: 'user' as const, content: 'Summarize the news.' }];
const data = (value: object) => `data: ${JSON.stringify(value)}\n\n`;
const event = (type: string, fields: object = {}) => `event: ${type}\n${data({ type, ...fields })}`;

function openaiCall(question: Question) {
  const { url, fetch, apiKey, model, system, maxRetries } = { ...DEFAULTS, ...question };
  const { completions } = new OpenAI({ baseURL: url, fetch, apiKey, maxRetries }).chat;
  return {
    completions,
    body: { model, messages: [{ role: 'system' as const, content: system }, ...messages] },
  };
}

function anthropicCall(question: Question) {
  const { url, fetch, apiKey, model, system, maxRetries } = { ...DEFAULTS, ...question };
  const client = new Anthropic({ baseURL: url, fetch, apiKey, authToken: null, maxRetries });
  return { client, body: { model, system, messages, max_tokens: 100 } };
}

/** Each SDK, and what its service sends. */
export const sdks = [
  {
    name: 'openai',
    async ask(question: Question) {
      const { completions, body } = openaiCall(question);
      return (await completions.create(body, { signal: question.signal })).choices[0]?.message.content;
    },
    async *stream(question: Question) {
      const { completions, body } = openaiCall(question);
      for await (const chunk of await completions.create(
        { ...body, stream: true },
        { signal: question.signal },
      )) {
        yield chunk.choices[0]?.delta.content;
      }
    },
    whole: (content: string) =>
      JSON.stringify({ choices: [{ index: 0, message: { role: 'assistant', content } }] }),
    opening: ': open\n\n',
    token: (content: string) => data({ choices: [{ index: 0, delta: { content } }] }),
    closing: 'data: [DONE]\n\n',
  },
  {
    name: '@anthropic-ai/sdk',
    async ask(question: Question) {
      const { client, body } = anthropicCall(question);
      const [block] = (await client.messages.create(body, { signal: question.signal })).content;
      return block?.type === 'text' ? block.text : undefined;
    },
    async *stream(question: Question) {
      const { client, body } = anthropicCall(question);
      for await (const part of await client.messages.create(
        { ...body, stream: true },
        { signal: question.signal },
      )) {
        if (part.type === 'content_block_delta' && part.delta.type === 'text_delta') yield part.delta.text;
      }
    },
    whole: (text: string) =>
      JSON.stringify({ type: 'message', role: 'assistant', content: [{ type: 'text', text }] }),
    opening:
      event('message_start', { message: { type: 'message', role: 'assistant', content: [], usage: {} } }) +
      event('content_block_start', { index: 0, content_block: { type: 'text', text: '' } }),
    token: (text: string) => event('content_block_delta', { index: 0, delta: { type: 'text_delta', text } }),
    closing: event('content_block_stop', { index: 0 }) + event('message_stop'),
  },
];
