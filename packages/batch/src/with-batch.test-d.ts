import { fallback, handleAll } from 'cockatiel';
import { expectTypeOf } from 'vitest';
import { collapser, hedge, perKey, withBatch, wrap } from '../../../src/index.ts';

interface User {
  id: number;
  name: string;
}

declare const byId: (ids: number[]) => Promise<Map<number, User | Error>>;
declare const rows: (ids: readonly number[]) => Promise<User[]>;
const name = 'user';

const find = withBatch(collapser(), byId, { name, key: (id) => id.toFixed(), tags: (id) => [id.toFixed()] });
expectTypeOf(find(1)).toEqualTypeOf<Promise<User | undefined>>();
expectTypeOf(find.many([1])).toEqualTypeOf<Promise<(User | undefined)[]>>();

const findRow = withBatch(collapser(), rows, { name, idOf: (user) => user.id });
expectTypeOf(findRow(1, AbortSignal.abort())).toEqualTypeOf<Promise<User | undefined>>();

const orNull = wrap(collapser<User>(), fallback(handleAll, null));
expectTypeOf(withBatch(orNull, byId, { name })(1)).toEqualTypeOf<Promise<User | null | undefined>>();

// @ts-expect-error Rows need idOf.
withBatch(collapser(), rows, { name });
// @ts-expect-error The policy holds another type.
withBatch(collapser<string>(), byId, { name });
// @ts-expect-error Ids are numbers.
find('1');

expectTypeOf([1, 2].map(find)).toEqualTypeOf<Promise<User | undefined>[]>();
find.invalidate([1, 2]);

for (const hedged of [
  wrap(collapser(), hedge({ delay: 1 })),
  wrap(
    collapser(),
    perKey(() => hedge({ delay: 1 })),
  ),
]) {
  hedged.execute(({ hedgeAttempt }) => expectTypeOf(hedgeAttempt).toEqualTypeOf<number>(), 'k');
  withBatch(
    hedged,
    (ids: number[], { hedgeAttempt }) => {
      expectTypeOf(hedgeAttempt).toEqualTypeOf<number>();
      return byId(ids);
    },
    { name },
  );
}
// @ts-expect-error There is no hedge.
withBatch(collapser(), (ids: number[], { hedgeAttempt }) => byId([...ids, hedgeAttempt]), { name });
