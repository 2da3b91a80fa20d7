import { noop } from 'cockatiel';
import { Keyv } from 'keyv';
import { expectTypeOf } from 'vitest';
import { collapser, type DetailedResult, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { type RequestCollapserPolicy, type SyncPolicy, syncCollapser, wrapSync } from './index.ts';

interface User {
  id: number;
}
declare const user: User;

// An untyped policy infers the result per call, and the load sees the caller's fields.
expectTypeOf(syncCollapser().execute(({ id }) => id, { id: 1 })).toEqualTypeOf<number>();
expectTypeOf(syncCollapser().executeDetailed(() => user, 'k')).toEqualTypeOf<DetailedResult<User>>();
expectTypeOf(wrapSync(memoryCache({ ttl: 1 }), syncCollapser()).execute(() => user)).toEqualTypeOf<User>();

// A typed one accepts only its result, through wraps too.
const users = syncCollapser<User>({ clone: (value) => ({ ...value }) });
expectTypeOf(users).toEqualTypeOf<RequestCollapserPolicy<User>>();
expectTypeOf(wrapSync(memoryCache({ ttl: 1 }), wrapSync(users))).toEqualTypeOf<SyncPolicy<User>>();
expectTypeOf(wrapSync(syncCollapser(), memoryCache<User>({ ttl: 1 }))).toEqualTypeOf<SyncPolicy<User>>();
// @ts-expect-error: not a User
users.execute(() => 'text', 'k');
// @ts-expect-error: not a User
wrapSync(users).execute(async () => user, 'k');

// @ts-expect-error: async only
wrapSync(collapser());
// @ts-expect-error: async only
wrapSync(distributedCache({ store: new Keyv(), ttl: 1 }));
// @ts-expect-error: async only
wrapSync(wrap(collapser()));
// @ts-expect-error: async only
wrapSync(noop);
// @ts-expect-error: sync only
wrap(users);
