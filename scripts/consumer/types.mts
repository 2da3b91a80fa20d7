import { fallback, handleAll, retry } from 'cockatiel';
import { Keyv } from 'keyv';
import { collapser, distributedCache, memoryCache, wrap } from 'onefold';

export * as postgres from 'onefold/postgres';
export * as redis from 'onefold/redis';
export * as stream from 'onefold/stream';
export * as sync from 'onefold/sync';
export * as testing from 'onefold/testing';

const names = wrap(
  fallback(handleAll, () => null),
  memoryCache({ ttl: 1000 }),
  collapser<string>(),
  distributedCache({ store: new Keyv(), ttl: 1000 }),
  retry(handleAll, { maxAttempts: 1 }),
);

export const name: string | null = await names.execute(({ attempt }) => attempt.toFixed(), 'key');
// @ts-expect-error The fallback adds null.
export const certain: string = await names.execute(() => 'Ada', 'key');
// @ts-expect-error The collapser takes only strings.
await names.execute(() => 1, 'key');
