import Keyv6 from 'keyv';
import Keyv5 from 'keyv5';
import { expectTypeOf } from 'vitest';
import {
  collapser,
  distributedCache,
  type MemoryCachePolicy,
  memoryCache,
  wrap,
} from '../../../src/index.ts';

interface User {
  id: number;
}
declare const user: User;

const untyped = wrap(memoryCache({ ttl: 1 }), collapser(), distributedCache({ store: new Keyv6(), ttl: 1 }));
expectTypeOf(untyped.execute(() => user, 'k')).toEqualTypeOf<Promise<User>>();

const typed = wrap(
  memoryCache({ ttl: 1 }),
  distributedCache<User>({ store: new Keyv5(), ttl: ({ id }) => id }),
);
expectTypeOf(typed.execute(() => user, 'k')).toEqualTypeOf<Promise<User>>();
// @ts-expect-error a string is not a User
typed.execute(() => 'text', 'k');

expectTypeOf(memoryCache({ ttl: (value: User) => value.id })).toEqualTypeOf<MemoryCachePolicy<User>>();
memoryCache({ ttl: (_value, context: { seconds: number }) => context.seconds * 1000 });
// @ts-expect-error ttl is required
memoryCache({});
