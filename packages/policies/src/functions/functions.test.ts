import { describe, expect, it, vi } from 'vitest';
import { applyPolicy, collapser, memoryLock, RemoteError, withPolicy, wrap } from '../../../../src/index.ts';
import { gatedLoad, settle, times, track, troublesOf, warningsDuring } from '../../../core/test/gates.ts';

describe('withPolicy', () => {
  it.each([
    ['invalidate', (find) => find.invalidate({ id: 7 })],
    ['a tag from the arguments', (_, policy) => policy.invalidateTag('user:7')],
  ])('%s reaches the calls with those arguments, and no others', async (_, invalidate) => {
    const [policy, load] = [collapser(), gatedLoad()];
    const find = withPolicy(policy, load, { name: 'user', tags: ({ id }) => [`user:${id}`] });
    const findBoth = () => [find({ id: 7 }), find({ id: 8 })];
    findBoth();
    await invalidate(find, policy);
    findBoth();
    expect(load.runs.map(({ context }) => context.id)).toEqual([7, 8, 7]);
  });

  it('keeps the name and length of the function', () => {
    const wrapped = withPolicy(collapser(), function findUser(_id, _options) {}, { name: 'user' });
    expect([wrapped.name, wrapped.length]).toEqual(['findUser', 2]);
  });

  it('invalidates a key that reads `this` only when told which object is meant', async () => {
    const [policy, key] = [
      collapser(),
      function () {
        return this.tenant;
      },
    ];
    const invalidate = vi.spyOn(policy, 'invalidate');
    const service = { tenant: 'a', find: withPolicy(policy, () => 1, { name: 'user', key }) };
    await expect(service.find.invalidate()).rejects.toThrow(TypeError);
    await service.find.invalidate.call(service);
    expect(invalidate.mock.calls).toEqual([['user:a']]);
  });

  it.each([
    ['gives every call one key', ({ tenant }) => `tenant ${tenant}`, 1],
    ['gives no key', ({ tenant }) => tenant, 1],
    ['builds on the key', ({ operationKey }) => `a:${operationKey}`, 0],
  ])('with a key strategy that %s', async (_, keyStrategy, count) => {
    const find = withPolicy(collapser({ keyStrategy }), (id) => id, { name: 'user' });
    const warnings = await warningsDuring(() => Promise.all([find(1), find(2)]));
    expect(warnings).toEqual(times(count, () => expect.stringContaining('ignores operationKey')));
  });

  it('rejects bad tags', async () => {
    expect(() => withPolicy(collapser(), () => 1, { name: 'a', tags: 'user' })).toThrow('"tags"');
    await expect(withPolicy(collapser(), () => 1, { name: 'a', tags: () => [7] })()).rejects.toThrow(
      'A tag must be',
    );
  });
});

describe('applyPolicy', () => {
  it('rejects a call while the instance has no policy yet', async () => {
    const method = applyPolicy((self) => self.users, { name: 'a' })(async () => 1, { kind: 'method' });
    await expect(method.call({})).rejects.toThrow('must be an async onefold policy, got undefined');
  });

  it('refuses a field or a getter', () => {
    const decorate = applyPolicy(collapser(), { name: 'a' });
    expect(() => decorate(() => 1, { kind: 'getter' })).toThrow('methods only');
    expect(() => decorate({}, 'field', undefined)).toThrow('methods only');
  });
});

describe('a call with no key', () => {
  const warningsFor = (context, options = {}) =>
    warningsDuring(async () => {
      const policy = wrap(collapser(options), collapser(options));
      expect(await Promise.all(times(3, (index) => policy.execute(() => index, context)))).toEqual([0, 1, 2]);
    });

  it.each(['key', 'cacheKey', 'id', 'operationkey', 'operation_key', 'opertionKey'])(
    'gets one warning for the field %s',
    async (field) =>
      expect(await warningsFor({ [field]: 'user:1' })).toEqual([expect.stringContaining(`"${field}"`)]),
  );

  it('gets one for tags', async () => expect(await warningsFor({ tags: ['t'] })).toHaveLength(1));

  it.each([[undefined], [{}], [{ signal: new AbortController().signal }], [{ apiKey: 'secret' }], ['']])(
    'gets none for %o',
    async (context) => expect(await warningsFor(context)).toEqual([]),
  );

  it('gets none when a key strategy passes it through', async () =>
    expect(await warningsFor({ id: 1 }, { keyStrategy: () => undefined })).toEqual([]));
});

describe("another process's failure", () => {
  async function received(error, options = {}) {
    const [lockProvider, load] = [memoryLock(), gatedLoad()];
    const members = times(2, () => collapser({ lockProvider, ...options }));
    const troubles = troublesOf(members[0]);
    const calls = members.map((policy) => track(policy.execute(load, 'k')));
    await settle();
    load.runs[0].reject(Object.assign(new Error('no such user'), error));
    await settle();
    expect(calls[1].error).toBeInstanceOf(RemoteError);
    return { fields: { ...calls[1].error }, troubles };
  }

  it('has its status, and nothing that was not asked for', async () => {
    const { fields } = await received({ status: 404, statusCode: 404, headers: { authorization: 'secret' } });
    expect(fields).toEqual({ name: 'Error', status: 404, statusCode: 404 });
    expect((await received({ status: { token: 'secret' } })).fields).toEqual({ name: 'Error' });
  });

  it('is not passed on if its status cannot be read, and frees the lock', async () => {
    const lockProvider = memoryLock();
    const error = Object.defineProperty(new Error('odd'), 'status', { get: () => JSON.parse('') });
    const call = track(collapser({ lockProvider }).execute(() => Promise.reject(error), 'k'));
    await settle();
    expect([call.error === error, await lockProvider.tryAcquire('k', 'next', 10)]).toEqual([true, true]);
  });

  it('has the chosen fields that can be serialized', async () => {
    const error = { expose: true, meta: { at: new Date(1) }, socket: new (class Socket {})() };
    const { fields, troubles } = await received(error, {
      errorFields: ['expose', 'meta', 'socket', 'absent'],
    });
    expect(fields).toEqual({ name: 'Error', expose: true, meta: error.meta });
    expect(troubles).toMatchObject([{ error: { message: expect.stringContaining('"socket"') } }]);
  });
});
