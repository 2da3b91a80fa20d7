import { expect, it } from 'vitest';
import { collapser, createSerializer, distributedCache, memoryLock } from '../../../src/index.ts';
import { warningsDuring } from '../../core/test/gates.ts';
import { mapStore } from '../test/stores.ts';

class User {
  name = 'Ada';
}
class Order {}

it.each([
  ['a distributed cache', () => distributedCache({ store: mapStore(), ttl: 1000 })],
  ['a cacheless fleet', () => collapser({ lockProvider: memoryLock() })],
])('%s warns once for each class that it refuses, and counts every refusal', async (_, make) => {
  const policy = make();
  const warnings = await warningsDuring(async () => {
    for (const Class of [User, Order, User, Order]) await policy.execute(() => ({ row: new Class() }), 'k');
  });
  expect(warnings).toEqual(
    ['User', 'Order'].map((name) => expect.stringMatching(`value.row is an instance of ${name}`)),
  );
  expect(policy.stats().refused).toBe(4);
});

it.each([
  [JSON, { name: 'Ada' }],
  [createSerializer({ classes: { User } }), new User()],
])('stores an instance with a serializer that was chosen (%#)', async (serializer, hit) => {
  const cache = distributedCache({ store: mapStore(), ttl: 1000, serializer });
  await cache.execute(() => new User(), 'k');
  expect(await cache.execute(() => 'miss', 'k')).toStrictEqual(hit);
});
