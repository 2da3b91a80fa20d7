// Many requests find the access token rejected at once, and one of them renews it.
import { setImmediate as networkDelay } from 'node:timers/promises';
import { collapser, memoryCache, wrap } from 'onefold';

interface Token {
  value: string;
  expiresIn: number;
}

let issued = 0;
let accepted = '';

async function signIn(): Promise<Token> {
  await networkDelay();
  accepted = `token-${++issued}`;
  return { value: accepted, expiresIn: 3_600_000 };
}

async function callApi(token: Token): Promise<boolean> {
  await networkDelay();
  return token.value === accepted;
}

const tokens = wrap(
  memoryCache({ ttl: (token: Token) => token.expiresIn - 60_000 }),
  // An issuer may retire the old token as soon as it is asked, so never drop a sign-in half way.
  collapser({ whenAbandoned: 'finish' }),
);

// Keyed by the rejected token, and remembered: a rejection that arrives late must not renew again.
const renewals = wrap(memoryCache({ ttl: 60_000 }), collapser<Token>());
const renew = (): Promise<Token> => tokens.execute(signIn, { operationKey: 'api', refresh: true });

async function request(): Promise<boolean> {
  const token = await tokens.execute(signIn, 'api');
  return (await callApi(token)) || callApi(await renewals.execute(renew, token.value));
}

async function burst(label: string): Promise<void> {
  const results = await Promise.all(Array.from({ length: 100 }, request));
  console.log(`${label}: ${results.filter(Boolean).length} requests passed, sign-ins so far: ${issued}`);
}

await burst('start-up');
await burst('token cached');
accepted = '';
await burst('token revoked');
