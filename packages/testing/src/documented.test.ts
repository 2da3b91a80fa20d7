import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '@onefold/test-servers/eventually';
import { killedLeader, stampede } from '@onefold/test-servers/fleet-scenarios';
import { describe, expect, it, onTestFinished } from 'vitest';
import { memoryCache } from '../../../src/index.ts';
import { documentedModule } from '../test/documented.ts';
import { cacheStoreConformance, lockProviderConformance } from './index.ts';

const lockModule = documentedModule('sqliteLock');
const storeModule = documentedModule('sqliteStore');
const { sqliteLock } = await import(lockModule);
const { sqliteStore } = await import(storeModule);
const { threadBus } = await import(documentedModule('threadBus'));

describe('the lock in the docs', () => {
  for (const { name, run } of lockProviderConformance(() => sqliteLock(':memory:'))) it(name, run);
});

describe('the store in the docs', () => {
  for (const { name, run } of cacheStoreConformance(() => sqliteStore(':memory:'))) it(name, run);
});

describe('a fleet on the lock and the store in the docs', () => {
  for (const { name, run } of [stampede, killedLeader]) {
    it(name, async () => {
      const directory = mkdtempSync(join(tmpdir(), 'onefold-sqlite-'));
      onTestFinished(() => rmSync(directory, { recursive: true }));
      const config = { lockModule, storeModule, path: join(directory, 'fleet.db') };
      await run({ module: new URL('../test/sqlite-member.ts', import.meta.url), config, cached: true });
    });
  }
});

describe('the bus in the docs', () => {
  it("carries an invalidation to another cache's memory", async () => {
    const [here, there] = [0, 1].map(() => memoryCache({ ttl: 600_000, bus: threadBus('documented') }));
    await there.execute(() => 'old', 'key');
    expect(await there.execute(() => 'new', 'key')).toBe('old');
    await here.invalidate('key');
    await eventually(async () => expect(await there.execute(() => 'new', 'key')).toBe('new'));
  });
});
