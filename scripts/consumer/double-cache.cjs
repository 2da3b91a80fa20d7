const assert = require('node:assert/strict');

/** Takes its libraries as arguments, so that the caller decides how they are loaded. */
module.exports = async function checkDoubleCache(onefold, cockatiel, { Keyv }) {
  const { collapser, distributedCache, memoryCache, wrap } = onefold;
  const store = new Keyv();
  const troubles = [];
  const pipeline = () => {
    const policy = wrap(
      memoryCache({ ttl: 600_000 }),
      collapser(),
      distributedCache({ store, ttl: 600_000, storeTimeout: 60_000 }),
      cockatiel.retry(cockatiel.handleAll, { maxAttempts: 1 }),
    );
    policy.onError((trouble) => troubles.push(trouble));
    return policy;
  };
  const user = { name: 'Ada', born: new Date(0), roles: new Set(['admin']) };
  let attempts = 0;
  const load = async () => {
    if (++attempts === 1) throw new Error('The first attempt fails');
    return user;
  };
  const users = pipeline();

  const burst = await Promise.all(Array.from({ length: 5000 }, () => users.execute(load, 'user:1')));
  assert(burst.every((value) => value === user));
  assert.equal(attempts, 2);
  assert.equal((await users.executeDetailed(load, 'user:1')).source, 'memory');

  const { value, source } = await pipeline().executeDetailed(load, 'user:1');
  assert.deepEqual({ value, source }, { value: user, source: 'distributed' });

  await users.invalidate('user:1');
  assert.equal(await users.execute(() => 'new', 'user:1'), 'new');
  assert.deepEqual(troubles, []);
};
