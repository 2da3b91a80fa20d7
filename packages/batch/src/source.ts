// The user's batch function and its options, as the rest of this package sees them.
import type { Origin } from './origin.ts';

/** What a batch needs to know of the user's function. */
export interface BatchSource {
  readonly name: string;
  readonly loadMany: (ids: unknown[], context: never) => unknown;
  readonly idOf: ((row: unknown) => unknown) | undefined;
  keyOf(id: unknown): string | undefined;
  /** Undefined if the id's key is the same anywhere and at any time. */
  originOf(id: unknown, operationKey: string | undefined): Origin | undefined;
  /** Says so once for each cause. */
  advise(cause: string, message: string): void;
  /** A cockatiel policy runs for each id, and may hold it back or repeat it. */
  readonly hasOuterPolicy: boolean;
  /** Set once the function has called a policy, and so might wait for one of its own ids. */
  makesNestedCalls: boolean;
}
