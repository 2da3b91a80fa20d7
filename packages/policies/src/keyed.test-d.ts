import * as cockatiel from 'cockatiel';
import { expectTypeOf } from 'vitest';
import { collapser, hedge, perKey, wrap } from '../../../src/index.ts';

const { bulkhead, fallback, handleAll, retry } = cockatiel;

const policy = wrap(
  collapser(),
  perKey(() => cockatiel.wrap(fallback(handleAll, null), retry(handleAll, {}))),
  hedge({ delay: (attempt, { operationKey }) => attempt * (operationKey?.length ?? 1) }),
);
expectTypeOf(policy.execute(({ attempt, hedgeAttempt }) => attempt + hedgeAttempt, 'k')).toEqualTypeOf<
  Promise<number | null>
>();

expectTypeOf(perKey(() => bulkhead(1)).policyFor('k').executionSlots).toEqualTypeOf<number>();
perKey(() => wrap(bulkhead(1), hedge({ delay: 1 })), {
  keyStrategy: ({ tenant }: { tenant: string }) => tenant,
});
cockatiel.wrap(retry(handleAll, {}), hedge({ delay: 1 }));

// @ts-expect-error It takes a function that makes a policy.
perKey(bulkhead(1));
// @ts-expect-error cockatiel's wrap has no key to give it.
cockatiel.wrap(perKey(() => bulkhead(1)));
