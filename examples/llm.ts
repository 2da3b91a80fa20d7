// Fifty users ask for the same summary within two seconds, and the model is called once.
// It runs against a local server. Set OPENAI_API_KEY (and OPENAI_MODEL, if you like) for the real service.
import { setTimeout as sleep } from 'node:timers/promises';
import { collapseFetch } from 'onefold/stream';
import OpenAI from 'openai';
import { startLocalModel } from './llm/local-model.ts';

const USERS = 50;

const fetch = collapseFetch({
  methods: ['POST'],
  // The service's CDN sets these. A response that sets any other cookie is not shared.
  ignoreCookies: ['__cf_bm', '_cfuvid'],
});

const everyoneHasAsked = new Promise<void>((resolve) => {
  for (const onCall of [fetch.onLoad, fetch.onJoin]) onCall(() => fetch.stats().calls >= USERS && resolve());
});
const local = process.env.OPENAI_API_KEY ? undefined : await startLocalModel(everyoneHasAsked);
const openai = new OpenAI(local ? { fetch, baseURL: local.baseURL, apiKey: 'none' } : { fetch });

async function summarize(onToken?: (token: string) => void): Promise<string> {
  const stream = await openai.chat.completions.create({
    model: process.env.OPENAI_MODEL ?? 'gpt-4o-mini',
    messages: [{ role: 'user', content: 'Summarize what request collapsing is.' }],
    stream: true,
  });
  let text = '';
  for await (const chunk of stream) {
    const token = chunk.choices[0]?.delta.content ?? '';
    onToken?.(token);
    text += token;
  }
  return text;
}

console.log(`Asking ${local ? 'a local server' : openai.baseURL}. The first user sees:\n`);
const answers = await Promise.all(
  Array.from({ length: USERS }, async (_, user) => {
    await sleep(user * 40);
    return summarize(user === 0 ? (token) => process.stdout.write(token) : undefined);
  }),
);
local?.stop();

const { loads, joined } = fetch.stats();
console.log(
  `\n\nusers with that same answer: ${answers.filter((text) => text === answers[0]).length} of ${USERS}`,
);
console.log(`calls to the model: ${loads}`);
console.log(`calls saved: ${joined}`);
