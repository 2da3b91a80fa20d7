// The bridge to cockatiel: makes a step of any policy that is not one of ours.

import type { OpenContext } from '@onefold/input/internal';
import { disposeAll, type Hidden, hidden } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import { Call, type Step } from '../call/call.ts';
import { markSignal } from '../call/lineage.ts';
import type { Troubles } from '../trouble.ts';

type Work = (context?: { signal?: AbortSignal }) => unknown;

/** Any policy with cockatiel's `execute` contract. */
export interface ForeignPolicy {
  execute(fn: Work, signal?: AbortSignal): unknown;
}

export type Execute = (context: OpenContext, work: Work, signal: AbortSignal | undefined) => unknown;

/** Is shown a policy. What it returns is disposed of when the policy is dropped, or the watch ends. */
export type PolicyWatcher = (policy: ForeignPolicy) => IDisposable | undefined;

/** What one of our own policies has beside cockatiel's contract. Like cockatiel's, it sees only values and errors. */
export interface Extras {
  readonly troubles: Troubles;
  /** `execute`, given the call's context. */
  readonly execute: Execute;
  /** Present if it only stands for other policies. */
  readonly watchMembers?: (watcher: PolicyWatcher) => IDisposable;
  /** Told that what lies inside it joins the overlapping attempts of a call into one load. */
  readonly onAttemptsCollapsed?: () => void;
}

export const extras: Hidden<Extras> = hidden('extras');

/** The policies inside one of cockatiel's wraps, or else the policy itself. */
function unwrap(policy: ForeignPolicy): ForeignPolicy[] {
  const { wrapped } = policy as { wrapped?: unknown };
  return Array.isArray(wrapped) ? wrapped.flatMap(unwrap) : [policy];
}

export function noteAttemptsCollapsed(policy: ForeignPolicy): undefined {
  for (const one of unwrap(policy)) extras.get(one)?.onAttemptsCollapsed?.();
}

/** Of the layers among `parts`, and of the policies that have extras. */
export function troublesOf(parts: readonly (ForeignPolicy | { readonly troubles: Troubles })[]): Troubles[] {
  const owners = parts.flatMap((part) =>
    'execute' in part ? unwrap(part).map((one) => extras.get(one)) : part,
  );
  return [...new Set(owners.flatMap((owner) => owner?.troubles ?? []))];
}

export function executorOf(policy: ForeignPolicy): Execute {
  return extras.get(policy)?.execute ?? ((_context, work, signal) => policy.execute(work, signal));
}

/** Shows `watcher` each single policy among `policies`: inside cockatiel's wraps too, and those that are made later. */
export function watchPolicies(policies: readonly ForeignPolicy[], watcher: PolicyWatcher): IDisposable {
  const watch = (policy: ForeignPolicy): IDisposable | undefined =>
    extras.get(policy)?.watchMembers?.(watcher) ?? watcher(policy);
  return disposeAll(policies.flatMap(unwrap).flatMap((policy) => watch(policy) ?? []));
}

interface Success {
  readonly value: unknown;
  readonly attempt: Call;
}

/** Attempts can overlap, so the one that speaks is one that gave `value`. For a fallback's value, it is the last. */
function speakerFor(value: unknown, successes: readonly Success[]): Call | undefined {
  const givers = successes.filter((success) => Object.is(success.value, value));
  const whole = givers.findLast(({ attempt }) => givers.length === 1 || attempt.fence?.broken !== 'aborted');
  return (whole ?? givers[0] ?? successes.at(-1))?.attempt;
}

/** The call goes around the policy, by closure, so the policy sees only plain values and errors. */
export function linkForeign(policy: ForeignPolicy, next: Step, attemptsCollapse: boolean): Step {
  const execute = executorOf(policy);
  if (attemptsCollapse) noteAttemptsCollapsed(policy);
  return async (call) => {
    const { signal } = call;
    const successes: Success[] = [];
    let failed = call;

    const runAttempt = async (added?: { signal?: AbortSignal }): Promise<unknown> => {
      // The policy has turned these down, and one that polls may go on for long.
      successes.splice(0, successes.length - 1);
      const given = added?.signal ?? signal;
      if (given !== undefined && given !== signal) markSignal(given, call.scope);
      const context = { ...call.context, ...added, operationKey: call.context.operationKey };
      const attempt = new Call(call.load, context, given, call);
      try {
        const value = await next(attempt);
        // A load that a cooperative timeout cut short may have returned half a result.
        if (attempt.aborted) attempt.breakOwnFence('aborted');
        successes.push({ value, attempt });
        return value;
      } catch (error) {
        failed = attempt;
        throw error;
      }
    };

    try {
      const value = await execute(call.context, runAttempt, signal);
      call.adopt(speakerFor(value, successes) ?? call);
      return value;
    } catch (error) {
      call.adopt(failed);
      throw error;
    }
  };
}
