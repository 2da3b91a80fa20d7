// `wrap`: one policy made of several, outermost first.

import { hasMethods } from '@onefold/input/internal';
import { describe, refuseOtherVersion } from '@onefold/support/internal';
import type { IDefaultPolicyContext, IPolicy } from 'cockatiel';
import { observables } from '../call/observer.ts';
import { Lifecycle } from '../lifecycle.ts';
import type { ForeignPolicy } from '../pipeline/foreign.ts';
import { type Part, pipelineOf } from '../pipeline/pipeline.ts';
import { Policy } from './policy.ts';

export type Wrappable =
  Pick<Policy<unknown, unknown, unknown>, '_types' | 'invalidate'> | IPolicy<IDefaultPolicyContext, unknown>;

interface Types<Result = unknown, Added = unknown, Alt = unknown> {
  result: Result;
  added: Added;
  alt: Alt;
}

export type TypesOf<P> = P extends { _altReturn: infer Alt }
  ? Types<unknown, P extends IPolicy<infer Added, unknown> ? Added : unknown, Alt>
  : P extends { _types?: infer Own extends Types }
    ? Own
    : never;

/** The intersection of one field over all policies. Each is boxed, so that a union stays whole. */
type Common<Policies extends readonly unknown[], Field extends keyof Types> = {
  [Index in keyof Policies]: (value: TypesOf<Policies[Index]>[Field]) => void;
}[number] extends (value: infer All) => void
  ? All
  : never;

/** `what` names the policy, for the error. */
export function toParts(what: string, policy: unknown): readonly Part[] {
  const pipeline = pipelineOf(policy);
  if (pipeline?.lifecycle !== undefined) return pipeline.parts;
  refuseOtherVersion(what, policy);
  if (observables.has(policy as object)) {
    throw new TypeError(`${what} is a sync or stream policy, which wrap() cannot run`);
  }
  if (hasMethods(policy, 'execute')) return [policy as ForeignPolicy];
  throw new TypeError(`${what} must be a onefold or cockatiel policy, got ${describe(policy)}`);
}

/** Composes our policies, cockatiel's and other wraps, outermost first. */
export function wrap<const Policies extends readonly Wrappable[]>(
  ...policies: Policies
): Policy<Common<Policies, 'result'>, Common<Policies, 'added'>, TypesOf<Policies[number]>['alt']> {
  const parts = policies.flatMap((policy, index) => toParts(`wrap: argument ${index + 1}`, policy));
  const members = policies.flatMap((policy) => pipelineOf(policy)?.lifecycle ?? []);
  return new Policy(parts, new Lifecycle(undefined, undefined, members));
}
