// `wrapSync`: `wrap` without promises.

import type { MemoryCachePolicy } from '@onefold/cache';
import { type Layer, pipelineOf } from '@onefold/core/internal';
import { hasMethods } from '@onefold/input/internal';
import { describe, refuseOtherVersion } from '@onefold/support/internal';
import { SyncPolicy } from './sync-policy.ts';

// Whole policies would not do: a typed one is not assignable to an untyped one.
export type SyncWrappable =
  Pick<SyncPolicy, '_types'> | Pick<MemoryCachePolicy, '_types' | 'onHit' | 'dispose'>;

/** The intersection of the policies' results. Each is boxed, so that a union stays whole. */
type CommonResult<Policies extends readonly SyncWrappable[]> = {
  [Index in keyof Policies]: (value: NonNullable<Policies[Index]['_types']>['result']) => void;
}[number] extends (value: infer All) => void
  ? All
  : never;

/** @internal `what` names the argument, for the error. */
export function syncLayersIn(what: string, policy: unknown): readonly Layer[] {
  const pipeline = pipelineOf(policy);
  if (pipeline?.foreign.length === 0 && pipeline.layers.every((layer) => layer.supportsSync))
    return pipeline.parts as Layer[];
  refuseOtherVersion(what, policy);
  const problem = hasMethods(policy, 'execute')
    ? 'is an async-only policy, which needs wrap()'
    : 'is no policy';
  throw new TypeError(
    `${what} (${describe(policy)}) ${problem}; pass a syncCollapser, a memoryCache or another wrapSync`,
  );
}

/** Composes sync collapsers, memory caches and other sync wraps, outermost first. */
export function wrapSync<const Policies extends readonly SyncWrappable[]>(
  ...policies: Policies
): SyncPolicy<CommonResult<Policies>> {
  return new SyncPolicy(
    policies.flatMap((policy, index) => syncLayersIn(`wrapSync: argument ${index + 1}`, policy)),
  );
}
