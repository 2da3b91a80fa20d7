import { describe, expect, test } from 'vitest';
import { times } from '../../../packages/core/test/gates.ts';
import { fleetOn, HOUR } from './members.ts';

const byId = { tags: (user) => [`user:${user.id}`] };
const forbidden = () => Promise.reject(Object.assign(new Error('forbidden'), { status: 403 }));

/** `set`, `clear`, lists, tags from the result and stale serving, between the members of a fleet on one backend. */
export function changeScenarios(backend) {
  describe(backend.name, { timeout: 30_000 }, () => {
    test('a clear closes a load that another process is running', async (context) => {
      const [leader, writer, newcomer] = await (await fleetOn(backend, context)).joinMany(3);
      const load = await leader.lead('k');
      await writer.policy.clear();
      const late = await newcomer.arrive('new', 'k');
      expect(await load.end('old')).toBe('old');
      expect([await late.result, await leader.read('new', 'k')]).toEqual(['new', 'new']);
    });
    if (backend.cache === 'none') return;
    test.for(['clear', 'invalidateTag'])(
      'who follows a load after %s does not get it, even if it is then put aside',
      async (change, context) => {
        const [leader, writer, newcomer] = await (await fleetOn(backend, context)).joinMany(3, {
          cache: { tags: () => ['t'] },
        });
        const load = await leader.lead('k');
        await (change === 'clear' ? writer.policy.clear() : writer.policy.invalidateTag('t'));
        const late = await newcomer.arrive('new', 'k');
        await writer.policy.invalidate('k');
        await load.end('old');
        expect(await late.result).toBe('new');
      },
    );
    sets(backend);
    clears(backend);
    resultTags(backend);
    staleServing(backend);
  });
}

function sets(backend) {
  test('a set beats an older load in another process', async (context) => {
    const [leader, writer, reader] = await (await fleetOn(backend, context)).joinMany(3);
    const load = await leader.lead('k');
    await writer.policy.set('k', 'given');
    expect(await reader.read('loaded', 'k')).toBe('given');
    expect(await load.end('old')).toBe('old');
    expect([await leader.read('loaded', 'k'), await reader.read('loaded', 'k')]).toEqual(['given', 'given']);
  });

  test('racing sets leave one of their values', async (context) => {
    const members = await (await fleetOn(backend, context)).joinMany(2);
    await members[0].read('old', 'k');
    await Promise.all(members.map(({ policy }, index) => policy.set('k', `value ${index}`)));
    const [first, second] = [await members[0].read('loaded', 'k'), await members[1].read('loaded', 'k')];
    expect(first).toMatch(/^value/);
    expect(second).toBe(first);
  });

  test('changes of one process land in the order of their calls', async (context) => {
    const { policy, read } = await (await fleetOn(backend, context)).join({ memory: true });
    await Promise.all([policy.set('k', 1), policy.set('k', 2), policy.set('k', 3)]);
    expect(await read('loaded', 'k')).toBe(3);
    await Promise.all([policy.invalidate('k'), policy.set('k', 4)]);
    expect(await read('loaded', 'k')).toBe(4);
    await Promise.all([policy.set('k', 5), policy.invalidate('k')]);
    expect(await read('loaded', 'k')).toBe('loaded');
  });

  test('a value that was set has its tags, and can be peeked at anywhere', async (context) => {
    const [writer, reader] = await (await fleetOn(backend, context)).joinMany(2, { cache: byId });
    await writer.policy.set('k', { id: 7 });
    expect(await reader.policy.peek('k')).toEqual({
      value: { id: 7 },
      source: 'distributed',
      shared: false,
      stale: false,
    });
    await reader.policy.invalidateTag('user:7');
    expect(await writer.policy.peek('k')).toBeUndefined();
  });
}

function clears(backend) {
  test('a clear empties its own namespace, and no other', async (context) => {
    const fleet = await fleetOn(backend, context);
    const names = ['a*[b]', 'a*[b]:c', 'aXb', 'a*[b]x'];
    const members = await Promise.all(names.map((namespace) => fleet.join({ cache: { namespace } })));
    const keys = ['k', '{k}', 'c:k', '%gen:k'];
    const readAll = (member, value) => Promise.all(keys.map((key) => member.read(value, key)));
    for (const member of members) await readAll(member, 'old');
    await members[0].store.set('foreign', 'kept', HOUR);
    await members[0].policy.clear();
    const found = await Promise.all(
      members.map(async (member) => [...new Set(await readAll(member, 'new'))]),
    );
    expect(found).toEqual([['new'], ['old'], ['old'], ['old']]);
    expect(await members[0].store.get('foreign')).toBe('kept');
  });

  test('lists invalidate each of their keys and tags', async (context) => {
    const [reader, writer] = await (await fleetOn(backend, context)).joinMany(2);
    const calls = times(6, (index) => ({ operationKey: `k${index}`, tags: [`t${index}`] }));
    await Promise.all(calls.map((call) => reader.read('old', call)));
    await writer.policy.invalidate(['k0', { operationKey: 'k1' }]);
    await writer.policy.invalidateTag(['t3', 't4']);
    const found = await Promise.all(calls.map((call) => reader.read('new', call)));
    expect(found).toEqual(['new', 'new', 'old', 'new', 'new', 'old']);
  });
}

function resultTags(backend) {
  const old = { id: 7, name: 'old' };
  const current = { id: 7, name: 'new' };

  test('a result is stored by its first load, and invalidated by its tag', async (context) => {
    const [reader, writer] = await (await fleetOn(backend, context)).joinMany(2, { cache: byId });
    await writer.policy.invalidateTag('user:7');
    const load = await reader.lead('mail');
    await writer.policy.invalidateTag(['user:8', 'user:9']);
    await load.end(old);
    expect(await writer.read(current, 'mail')).toEqual(old);
    await writer.policy.invalidateTag('user:7');
    expect(await reader.read(current, 'mail')).toEqual(current);
    expect(await writer.read(old, 'mail')).toEqual(current);
  });

  test.for([0, 300])(
    'a tag that is invalidated during the load wins, with %i others after it',
    async (others, context) => {
      const fleet = await fleetOn(backend, context);
      const [leader, newcomer] = await fleet.joinMany(2, { cache: byId, memory: true });
      const writer = await fleet.join();
      const load = await leader.lead('mail');
      await writer.policy.invalidateTag('user:7');
      await writer.policy.invalidateTag(times(others, (index) => `other:${index}`));
      const late = [leader.read(current, 'mail'), (await newcomer.arrive(current, 'mail')).result];
      expect(await load.end(old)).toEqual(old);
      expect(await Promise.all(late)).toEqual([current, current]);
      expect(await leader.read(current, 'mail')).toEqual(current);
    },
  );

  test('a flood of other tags costs a key one load, and does not keep it out for good', async (context) => {
    const [reader, writer] = await (await fleetOn(backend, context)).joinMany(2, { cache: byId });
    for (let round = 0; round < 2; round++) {
      const load = await reader.lead('mail');
      await writer.policy.invalidateTag(times(150, (index) => `other:${index}`));
      await load.end(old);
    }
    expect(await writer.read(current, 'mail')).toEqual(old);
  });

  test('a marker that is evicted does not hide its invalidation', async (context) => {
    const [reader, writer] = await (await fleetOn(backend, context)).joinMany(2, { cache: byId });
    const load = await reader.lead('mail');
    await writer.policy.invalidateTag('user:7');
    await writer.store.delete('onefold%tag:user:7');
    await load.end(old);
    expect(await writer.read(current, 'mail')).toEqual(current);
  });
}

function staleServing(backend) {
  const stale = { ttl: 1, staleIfError: HOUR };
  const expire = () => new Promise((resolve) => setTimeout(resolve, 3));

  test('a failure that staleWhen turns down drops the entry for every process', async (context) => {
    const cache = { ...stale, staleWhen: (error) => error.status !== 403 };
    const [first, second] = await (await fleetOn(backend, context)).joinMany(2, { cache });
    await first.read('secret', 'k');
    await expire();
    const down = () => Promise.reject(new Error('down'));
    expect(await second.read(down, 'k')).toBe('secret');
    expect(await first.read(forbidden, 'k')).toBe('forbidden');
    expect(await second.read(down, 'k')).toBe('down');
  });

  test('after one failure, the whole fleet leaves the source alone', async (context) => {
    const members = await (await fleetOn(backend, context)).joinMany(3, {
      cache: { ...stale, staleBackoff: HOUR },
    });
    await members[0].read('stale', 'k');
    await expire();
    let loads = 0;
    const down = () => Promise.reject(new Error(`down ${++loads}`));
    for (let call = 0; call < 9; call++) expect(await members[call % 3].read(down, 'k')).toBe('stale');
    expect(loads).toBe(1);
    await members[1].policy.invalidate('k');
    expect(await members[2].read('new', 'k')).toBe('new');
  });

  test('a value that fails validate is not taken from another process', async (context) => {
    const fleet = await fleetOn(backend, context);
    const before = await fleet.join();
    const after = await fleet.join({ cache: { validate: async (value) => typeof value === 'object' } });
    const load = await before.lead('k');
    const following = await after.arrive({ shape: 2 }, 'k');
    await load.end('shape 1');
    expect(await following.result).toEqual({ shape: 2 });
    await before.policy.set('k', 'shape 1');
    expect(await after.read({ shape: 2 }, 'k')).toEqual({ shape: 2 });
  });
}
