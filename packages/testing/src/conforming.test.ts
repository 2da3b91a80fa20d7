import { Keyv } from 'keyv';
import { describe, it } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { keyvStore } from '../../cache/src/distributed/keyv-store.ts';
import { mapStore } from '../test/map-store.ts';
import { cacheStoreConformance, lockProviderConformance } from './index.ts';

/** Every call takes longer than the suite's short ttl now and then, as on a busy machine. */
function slow(subject) {
  let calls = 0;
  const delay =
    (method) =>
    async (...args) => {
      if (++calls % 97 < 4) await new Promise((resolve) => setTimeout(resolve, 350));
      return method(...args);
    };
  const slowed = (object) =>
    Object.fromEntries(
      Object.entries(object).map(([name, member]) => {
        if (typeof member === 'object') return [name, slowed(member)];
        return [name, name === 'watch' ? member : delay(member)];
      }),
    );
  return slowed(subject);
}

const suites = {
  memoryLock: lockProviderConformance(memoryLock),
  'memoryLock without its relay': lockProviderConformance(async () => ({
    ...memoryLock(),
    relay: undefined,
  })),
  'a slow memoryLock': lockProviderConformance(() => slow(memoryLock())),
  'the Keyv adapter': cacheStoreConformance(() => keyvStore(new Keyv())),
  'a store with tickets': cacheStoreConformance(mapStore),
  'a slow store with tickets': cacheStoreConformance(() => slow(mapStore())),
};

describe.concurrent.each(Object.keys(suites))('%s', (subject) => {
  for (const { name, run } of suites[subject]) it(name, run);
});
