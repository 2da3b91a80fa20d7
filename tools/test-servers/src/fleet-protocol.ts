import type { CallContext, LockProvider, Policy, Source, TroubleKind } from '../../../src/index.ts';

/** What a member's module builds. */
export interface MemberSetup {
  readonly policy: Policy;
  /** Closes the clients. The process must then exit by itself. */
  close(): unknown;
}

/**
 * The default export of a member's module. It must pass its lock through `observed`, which is how the
 * parent learns that a member follows another, or has renewed its lease. A lock that must stay unwrapped can `tell`.
 */
export type BuildMember<Config> = (
  config: Config,
  observed: (lock: LockProvider) => LockProvider,
  tell: (event: { type: 'refused' | 'renewed' }) => void,
) => MemberSetup | Promise<MemberSetup>;

export interface ErrorFields {
  readonly name: string;
  readonly message: string;
  readonly code?: string | number | undefined;
}

/** What a batch of callers got. Equal values, and equal errors, are listed once. */
export interface Tally {
  answered: number;
  failed: number;
  stale: number;
  readonly values: unknown[];
  readonly errors: ErrorFields[];
  readonly sources: Partial<Record<Source, number>>;
}

export type Context = string | Omit<CallContext, 'signal'>;

export type Request =
  | { readonly type: 'start'; readonly module: string; readonly config: unknown }
  | { readonly type: 'call'; readonly context: Context; readonly callers: number }
  | { readonly type: 'startTraffic'; readonly context: Context; readonly every: number }
  | { readonly type: 'stopTraffic' }
  | { readonly type: 'invalidate'; readonly context: Context | readonly Context[] }
  | { readonly type: 'invalidateTag'; readonly tag: string | readonly string[] }
  | { readonly type: 'peek'; readonly context: Context }
  | { readonly type: 'set'; readonly context: Context; readonly value: unknown }
  | { readonly type: 'clear' }
  | { readonly type: 'close' };

export type LoadEnding =
  | { readonly type: 'value'; readonly value: unknown }
  /** An instance of a class, which the default serializer refuses. */
  | { readonly type: 'instance'; readonly fields: object }
  | { readonly type: 'error'; readonly error: ErrorFields };

export type ToMember =
  { readonly id: number; readonly request: Request } | { readonly load: number; readonly ending: LoadEnding };

export type ToParent =
  | { readonly type: 'reply'; readonly id: number; readonly result?: unknown; readonly error?: ErrorFields }
  | { readonly type: 'load'; readonly load: number; readonly key: string | undefined }
  | { readonly type: 'trouble'; readonly kind: TroubleKind; readonly message: string }
  | { readonly type: 'refused' | 'renewed' };
