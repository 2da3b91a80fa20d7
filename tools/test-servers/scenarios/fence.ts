import { describe, expect, test, vi } from 'vitest';
import { gate, gatedLoad, troublesOf } from '../../../packages/core/test/gates.ts';
import { collapser } from '../../../src/index.ts';
import { fleetOn, HOUR, TAGGED, TARGETS, until } from './members.ts';

const ENDINGS = ['value', 'error'];

/** Who may get a result, and what may be stored, on one backend. */
export function fenceScenarios(backend) {
  describe(backend.name, { timeout: 30_000 }, () => {
    const { lock, cache } = backend;
    invalidationMidLoad(backend);
    lateCommands(backend);
    if (lock !== 'none') hotKey(backend);
    if (lock === 'relay' && cache === 'none') namespaces(backend);
    if (cache === 'none') return;
    if (lock !== 'none') separateCaches(backend);
    slowHits(backend);
    evictions(backend);
    lifetimes(backend);
    refreshes(backend);
  });
}

/** Without a relay or a store, a lock has nowhere to keep a tag. */
const targetsOf = ({ lock, cache }) => (lock !== 'relay' && cache === 'none' ? TARGETS.slice(0, 1) : TARGETS);

function invalidationMidLoad(backend) {
  const cases = targetsOf(backend).flatMap((target) =>
    ENDINGS.flatMap((ending) =>
      ['leader', 'follower', 'bystander'].map((where) => ({ ...target, ending, where })),
    ),
  );

  test.for(cases)(
    'the $ending of a load goes only to calls made before the $where invalidated by $by',
    async ({ call, invalidate, ending, where }, context) => {
      const fleet = await fleetOn(backend, context);
      const [leader, follower, bystander, newcomer] = await fleet.joinMany(4);
      const load = await leader.lead(call);
      const early = { leader: leader.read('new', call), follower: undefined };
      await fleet.idle();
      if (backend.lock !== 'none') early.follower = (await follower.arrive('new', call)).result;

      await invalidate({ leader, follower, bystander }[where]);
      const late = [
        leader.read('new', call),
        follower.read('new', call),
        (await newcomer.arrive('new', call)).result,
      ];

      expect(await load.end('old', ending)).toBe('old');
      expect(await Promise.all(late)).toEqual(['new', 'new', 'new']);
      // A ticket alone cannot tell when it was voided, and only a relay carries a result that is not stored.
      const [local, remote] = await Promise.all([early.leader, early.follower]);
      if (backend.lock !== 'none') expect(local).toBe('old');
      if (backend.lock === 'relay') expect(remote).toBe('old');
      expect(await bystander.read('new', call)).toBe('new');
    },
  );

  test.for(targetsOf(backend))(
    'a value with ttl 0 does not answer a call made after an invalidation by $by',
    async ({ call, invalidate }, context) => {
      const [leader, writer] = await (await fleetOn(backend, context)).joinMany(2, { cache: { ttl: 0 } });
      const load = await leader.lead(call);
      await invalidate(writer);
      const late = leader.read('new', call);
      expect([await load.end('old'), await late]).toEqual(['old', 'new']);
    },
  );

  if (backend.lock !== 'relay') return;

  test('a follower keeps its result when two invalidations overlap', async (context) => {
    const fleet = await fleetOn(backend, context);
    const [leader, follower, slow, fast] = await fleet.joinMany(4);
    const load = await leader.lead('k');
    const following = await follower.arrive('new', 'k');
    const [turn, { renew }] = [gate(), slow.lockProvider];
    slow.lockProvider.renew = (...args) => turn.promise.then(() => renew(...args));
    const overtaken = slow.policy.invalidate('k');
    await fleet.idle();
    await fast.policy.invalidate('k');
    turn.resolve();
    await overtaken;
    expect([await load.end('old'), await following.result]).toEqual(['old', 'old']);
  });

  test('loads that run side by side, after a value that could not be shared, heed an invalidation', async (context) => {
    const fleet = await fleetOn(backend, context);
    const [leader, writer, ...followers] = await fleet.joinMany(4);
    const first = await leader.lead('k');
    const load = gatedLoad();
    const early = [];
    for (const follower of followers) early.push((await follower.arrive(load, 'k')).result);
    await first.end(Symbol('cannot be serialized'));
    await until(() => load.runs.length === followers.length);

    await writer.policy.invalidate('k');
    const late = followers.map((follower) => follower.read('new', 'k'));
    for (const run of load.runs) run.resolve('old');
    expect(await Promise.all([...early, ...late])).toEqual(['old', 'old', 'new', 'new']);
  });
}

function slowHits(backend) {
  test.for(TARGETS)(
    'a slow hit does not answer a call made after an invalidation by $by',
    async ({ call, invalidate }, context) => {
      const fleet = await fleetOn(backend, context);
      const [reader, writer] = await fleet.joinMany(2);
      await writer.read('old', call);
      const replies = gate();
      const get = reader.store.get;
      reader.store.get = (key) => get(key).then((text) => replies.promise.then(() => text));
      const early = reader.read('new', call);
      await fleet.idle();

      await invalidate(writer);
      const late = reader.read('new', call);
      replies.resolve();
      expect([await early, await late]).toEqual(['old', 'new']);
    },
  );
}

function hotKey(backend) {
  const [LOAD, EVERY, STEP, LENGTH, POLL] = [2000, 1000, 100, 10_000, 250];

  // The clock moves only while no server is being waited for.
  test.for(targetsOf(backend))(
    'no read waits for more than two loads of a key that is always invalidated by $by',
    async ({ call, invalidate }, context) => {
      const fleet = await fleetOn(backend, context);
      const members = await fleet.joinMany(4);
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
      const jitter = vi.spyOn(Math, 'random').mockReturnValue(0.5);
      context.onTestFinished(() => {
        vi.useRealTimers();
        jitter.mockRestore();
      });
      let [version, loads] = [0, 0];
      const reads = [];
      const load = () => {
        loads++;
        return new Promise((resolve) => setTimeout(resolve, LOAD, version));
      };

      for (
        let now = 0;
        now < LENGTH || (now < 4 * LENGTH && reads.some((read) => !read.answer));
        now += STEP
      ) {
        if (now < LENGTH && now % EVERY === EVERY / 2) await invalidate(members[++version % members.length]);
        for (const { policy } of now < LENGTH && now % (2 * STEP) === 0 ? members : []) {
          const read = { version, at: Date.now(), answer: undefined };
          reads.push(read);
          policy.execute(load, call).then((value) => (read.answer = { value, waited: Date.now() - read.at }));
        }
        await fleet.idle();
        await vi.advanceTimersByTimeAsync(STEP);
      }

      expect(
        reads.filter((read) => read.answer?.value < read.version),
        'outdated answers',
      ).toEqual([]);
      const longestWait = Math.max(...reads.map((read) => read.answer?.waited ?? Infinity));
      // Without a relay, a process that polls can miss the moment at which one load gives way to the next.
      const slack = backend.lock === 'no relay' ? EVERY : 0;
      expect(longestWait, 'the longest wait').toBeLessThanOrEqual(2 * (LOAD + POLL + STEP) + slack);
      // Without a relay, a result that may not be stored cannot leave its process.
      expect(loads).toBeLessThanOrEqual((version + 1) * (backend.lock === 'relay' ? 1 : members.length));
    },
  );
}

function lateCommands(backend) {
  // A store without tickets cannot refuse an entry.
  // Without a relay, an invalidation cannot learn whose lease it ends, and so cannot keep that owner out.
  const exempt = (name) =>
    /^m?get |^set onefold:k$/.test(name) ||
    (backend.lock === 'no relay' && /^tryAcquire (onefold:)?k$/.test(name));
  const resendable = ({ sent }) => sent.filter(({ name }) => !exempt(name));

  /** Runs `history` once for each command that it can send again, and names those that did harm. */
  async function harmfulCommands(context, history) {
    const harmful = [];
    for (let index = 0, count = 1; index < count; index++) {
      let resent: string;
      const seen = await history(await fleetOn(backend, context), async (commands) => {
        count = commands.length;
        resent = commands[index].name;
        await commands[index].again();
      });
      if (seen.includes('old')) harmful.push(resent);
    }
    return harmful;
  }
  // A lease that is taken late has no load behind it. Nobody should wait for it here.
  const impatient = { collapse: { lockTimeout: 300 } };

  // With neither a relay nor tickets, the exempt request is all that a load by key sends.
  const onlyExempt = backend.lock === 'no relay' && backend.cache !== 'tickets';

  test.for(targetsOf(backend).slice(onlyExempt ? 1 : 0))(
    'no command of a running load undoes an invalidation by $by by arriving again',
    async ({ call, invalidate }, context) => {
      const harmful = await harmfulCommands(context, async (fleet, sendOneAgain) => {
        const [leader, writer] = await fleet.joinMany(2);
        const load = await leader.lead(call);
        const commands = resendable(leader);
        await invalidate(writer);
        await sendOneAgain(commands);
        const joiner = leader.read('new', call);
        await load.end('old');
        return [await joiner, await writer.read('new', call)];
      });
      expect(harmful.join('; ')).toBe('');
    },
  );

  if (backend.cache === 'none') return;

  test.for(TARGETS)(
    'no finished command undoes a later invalidation by $by by arriving again',
    async ({ call, invalidate }, context) => {
      const harmful = await harmfulCommands(context, async (fleet, sendOneAgain) => {
        const [first, second, reader] = [await fleet.join(), await fleet.join(), await fleet.join(impatient)];
        await invalidate(first);
        await first.read('old', call);
        await invalidate(second);
        await sendOneAgain(resendable(first));
        return [await reader.read('new', call)];
      });
      expect(harmful.join('; ')).toBe('');
    },
  );
}

function separateCaches(backend) {
  const results = [
    { result: 'a value', ending: 'value', ttl: HOUR, call: 'k' },
    { result: 'a tagged value', ending: 'value', ttl: HOUR, call: TAGGED },
    { result: 'a value with ttl 0', ending: 'value', ttl: 0, call: 'k' },
    { result: 'an error', ending: 'error', ttl: HOUR, call: 'k' },
  ];

  test.for(results)(
    '$result does not cross to another store on the same lock',
    async ({ ending, ttl, call }, context) => {
      const fleet = await fleetOn(backend, context);
      const [users, moreUsers] = await fleet.joinMany(2, { storeName: 'users', cache: { ttl } });
      const orders = await fleet.join({ storeName: 'orders', cache: { ttl } });
      const load = await users.lead(call);
      const order = await orders.arrive('order', call);
      const user = await moreUsers.arrive('user, loaded again', call);
      await load.end('user', ending);

      expect(await order.result).toBe('order');
      expect(await orders.read('order', call)).toBe('order');
      const passedOn = backend.lock === 'relay' || (ending === 'value' && ttl > 0);
      expect(await user.result).toBe(passedOn ? 'user' : 'user, loaded again');
    },
  );
}

function namespaces(backend) {
  test.for(ENDINGS)('the %s of a load stays in its namespace', async (ending, context) => {
    const fleet = await fleetOn(backend, context);
    const [users, moreUsers] = await fleet.joinMany(2, { collapse: { namespace: 'users' } });
    const load = await users.lead(TAGGED);
    for (const namespace of ['orders', undefined]) {
      const other = await fleet.join({ collapse: { namespace } });
      expect(await other.read('order', TAGGED)).toBe('order');
      for (const { invalidate } of TARGETS) await invalidate(other);
    }
    const user = await moreUsers.arrive('user, loaded again', TAGGED);
    await load.end('user', ending);
    expect(await user.result).toBe('user');
  });

  test.for([
    { names: [undefined, undefined], warnings: backend.warns ? 1 : 0 },
    { names: [undefined, 'orders'], warnings: 0 },
    { names: ['users', 'orders'], warnings: 0 },
  ])(
    'collapsers on one lock with the namespaces $names cause $warnings warnings',
    async ({ names, warnings }, context) => {
      const { lockProvider } = await (await backend.open(context))();
      const policies = names.map((namespace) => collapser({ lockProvider, namespace }));
      const troubles = policies.map(troublesOf);
      for (const key of ['a', 'b']) for (const policy of policies) await policy.execute(() => 1, key);
      expect(troubles.flat().map(({ error }) => error.message)).toEqual(
        Array(warnings).fill(expect.stringContaining('"namespace"')),
      );
    },
  );
}

function evictions(backend) {
  const cases = [['tag'], ['gen'], ['tag', 'gen']].flatMap((records) =>
    ['after', 'during'].map((when) => ({ records, when })),
  );

  test.for(cases)(
    'a tag invalidated $when a load stays so when its records $records are evicted',
    async ({ records, when }, context) => {
      const [reader, writer] = await (await fleetOn(backend, context)).joinMany(2);
      const load = await reader.lead(TAGGED);
      if (when === 'after') await load.end('old');
      await writer.policy.invalidateTag('team');
      await writer.read('sibling', { ...TAGGED, operationKey: 'sibling' });
      for (const record of records) {
        expect(await writer.store.get(`onefold%${record}:team`)).toBeTruthy();
        await writer.store.delete(`onefold%${record}:team`);
      }
      await load.end('old');

      expect(await writer.read('new', 'k')).toBe('new');
    },
  );
}

function lifetimes(backend) {
  const refuse = () => {
    throw new Error('no expiry');
  };

  test.for([
    ['negative', () => -1],
    ['0', () => 0],
    ['NaN', () => Number.NaN],
    ['an error', refuse],
  ])('no memory keeps a value whose distributed ttl is %s', async ([, ttl], context) => {
    const [leader, follower] = await (await fleetOn(backend, context)).joinMany(2, {
      memory: true,
      cache: { ttl },
    });
    const load = await leader.lead('k');
    const following = await follower.arrive('expired', 'k');
    expect([await load.end('expired'), await following.result]).toEqual(['expired', 'expired']);
    expect([await leader.read('second', 'k'), await follower.read('third', 'k')]).toEqual([
      'second',
      'third',
    ]);
  });

  const { MAX_SAFE_INTEGER } = Number;
  test.for([
    { cache: { ttl: 60_000.5, staleIfError: 0.25 }, collapse: { leaseTtl: 60_000.5 } },
    { cache: { ttl: MAX_SAFE_INTEGER, tagTtl: MAX_SAFE_INTEGER }, collapse: { leaseTtl: 2 ** 31 - 1 } },
    { cache: { ttl: () => MAX_SAFE_INTEGER }, collapse: { lockTimeout: 2 ** 31 - 1 } },
    { cache: { ttl: MAX_SAFE_INTEGER, staleWhileRevalidate: MAX_SAFE_INTEGER }, collapse: {} },
  ])('stores and invalidates with $cache and $collapse', async (options, context) => {
    const [writer, reader] = await (await fleetOn(backend, context)).joinMany(2, options);
    for (const { call, invalidate } of TARGETS) {
      expect([await writer.read('stored', call), await reader.read('loaded', call)]).toEqual([
        'stored',
        'stored',
      ]);
      await invalidate(writer);
    }
    expect(await reader.read('loaded', TAGGED)).toBe('loaded');
    expect([...writer.troubles, ...reader.troubles]).toEqual([]);
  });
}

function refreshes(backend) {
  const REFRESH = { operationKey: 'k', refresh: true };

  test('a refresh is not overwritten by the load that it overtook', async (context) => {
    const [slow, writer] = await (await fleetOn(backend, context)).joinMany(2);
    const load = await slow.lead('k');
    await writer.read('new', REFRESH);
    const late = slow.read('new', 'k');
    await load.end('old');
    expect([await late, await writer.read('loaded', 'k')]).toEqual(['new', 'new']);
  });

  if (backend.lock === 'none') return;

  test('a refresh that lost its lease does not leave the old entry', async (context) => {
    const [writer, reader] = await (await fleetOn(backend, context)).joinMany(2);
    await writer.read('old', 'k');
    const refresh = await writer.lead(REFRESH);
    await reader.lockProvider.revoke('onefold:k');
    expect(await refresh.end('new')).toBe('new');
    expect(writer.troubles.map(({ kind }) => kind)).toEqual(['lease-lost']);
    expect([await reader.read('new', 'k'), await writer.read('new', 'k')]).toEqual(['new', 'new']);
  });
}
