import { bulkhead, wrap as cockatielWrap, fallback, handleAll, type IPolicy, retry } from 'cockatiel';
import { expectTypeOf } from 'vitest';
import {
  type AsyncRequestCollapserPolicy,
  collapser,
  type DetailedResult,
  type Policy,
  withPolicy,
  wrap,
} from '../../../src/index.ts';

interface User {
  id: number;
  role: 'admin' | 'guest';
}
declare const user: User;
const retrying = retry(handleAll, {});

// An untyped policy infers the result per call.
expectTypeOf(collapser().execute(() => 1 as number, 'k')).toEqualTypeOf<Promise<number>>();
expectTypeOf(collapser().execute(async () => user)).toEqualTypeOf<Promise<User>>();
expectTypeOf(collapser().executeDetailed(async () => user)).toEqualTypeOf<Promise<DetailedResult<User>>>();
expectTypeOf(wrap(collapser(), retrying).execute(async () => user)).toEqualTypeOf<Promise<User>>();
expectTypeOf(wrap().execute(async () => user)).toEqualTypeOf<Promise<User>>();

// A typed one accepts only its result, through any wrap.
const users = collapser<User>();
expectTypeOf(users).toEqualTypeOf<AsyncRequestCollapserPolicy<User>>();
expectTypeOf(users.execute(() => ({ id: 1, role: 'admin' }))).toEqualTypeOf<Promise<User>>();
expectTypeOf(wrap(retrying, wrap(collapser(), users)).execute(() => user)).toEqualTypeOf<Promise<User>>();
expectTypeOf(wrap(collapser<User | null>(), retrying).execute(() => null)).toEqualTypeOf<
  Promise<User | null>
>();
expectTypeOf(collapser({ clone: (value: User) => value })).toEqualTypeOf<AsyncRequestCollapserPolicy<User>>();
// @ts-expect-error a string is not a User
users.execute(() => 'text');
// @ts-expect-error nor is it one inside a wrap
wrap(retrying, wrap(users)).execute(async () => 'text');
wrap(users, retrying) satisfies Policy<User>;

// The load sees the caller's fields, the work's signal and what cockatiel adds.
wrap(collapser(), cockatielWrap(bulkhead(1), retrying)).execute(
  (context) => {
    expectTypeOf(context.attempt).toEqualTypeOf<number>();
    expectTypeOf(context.signal).toEqualTypeOf<AbortSignal>();
    expectTypeOf(context.tenant).toEqualTypeOf<number>();
  },
  { operationKey: 'k', tenant: 7 },
);
collapser().execute(
  ({ signal }) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>(),
  new AbortController().signal,
);
collapser().execute(
  ({ operationKey }) => expectTypeOf(operationKey).toEqualTypeOf<string | undefined>(),
  'k',
);
// @ts-expect-error there is no retry, so no attempt
collapser().execute(({ attempt }) => attempt, 'k');
// @ts-expect-error a key is a string
collapser().execute(() => 1, { operationKey: 1 });
// @ts-expect-error a factory is no policy
wrap(collapser);

// A fallback widens the result.
const spare = wrap(
  fallback(handleAll, () => null),
  users,
);
expectTypeOf(spare.execute(() => user)).toEqualTypeOf<Promise<User | null>>();
expectTypeOf(wrap(retrying, spare).execute(() => user)).toEqualTypeOf<Promise<User | null>>();

// A key strategy may name the context it expects.
collapser({ keyStrategy: (context: { tenant: string }) => context.tenant }).execute(() => 1, { tenant: 'a' });
collapser({ keyStrategy: { getKey: ({ operationKey }) => operationKey } });

expectTypeOf(collapser().withContext('k')).toExtend<IPolicy>();

const find = withPolicy(
  spare,
  async function (this: Date, _id: number) {
    return user;
  },
  { name: 'find', key: (id) => id.toFixed() },
);
expectTypeOf(find).toExtend<(this: Date, id: number) => Promise<User | null>>();
expectTypeOf(find).returns.toEqualTypeOf<Promise<User | null>>();
expectTypeOf(find.invalidate).toEqualTypeOf<(id: number) => Promise<void>>();
expectTypeOf(withPolicy(collapser(), (id: number) => id.toFixed(), { name: 'n' })(1)).toEqualTypeOf<
  Promise<string>
>();
// @ts-expect-error the policy is for users
withPolicy(users, () => 'text', { name: 'n' });
