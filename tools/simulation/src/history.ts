// What a run did, as its callers and its source saw it. Times are milliseconds on one clock; Infinity is "never".

export interface Setup {
  readonly members: number;
  /** `'polling'` is a `LockProvider` with no relay. */
  readonly lock: 'none' | 'polling' | 'relay' | 'redis';
  /** `'plain'` is a `CacheStore` with no tickets. */
  readonly store: 'none' | 'plain' | 'tickets' | 'redis';
  /** Where the memory cache is, seen from the collapser. */
  readonly memory: 'none' | 'outside' | 'inside';
  readonly bus: 'none' | 'plain' | 'redis';
  /** Two caches have a store each, and share the lock. */
  readonly caches: 1 | 2;
  readonly ttl: number;
  readonly staleWhileRevalidate: number;
  readonly leaseTtl: number;
  /** The calls name no tags, and the caches take them from each result. */
  readonly resultTags?: boolean;
  /** The longest round trip while no fault is recorded. */
  readonly roundTrip: number;
}

export interface Span {
  readonly start: number;
  end: number;
}

interface Subject {
  readonly member: number;
  readonly cache: number;
  readonly key: string;
}

/** What the source does with one call's load, if it is run. */
interface Fate {
  readonly takes: number;
  readonly fails: boolean;
  /** It runs to its end even if it is aborted. */
  readonly deaf: boolean;
}

export interface Request extends Subject {
  readonly id: string;
  readonly tags: readonly string[];
  readonly refresh: boolean;
  readonly deadline: number | undefined;
  /** It asks where its value came from. */
  readonly detailed: boolean;
  readonly fate: Fate;
}

export type Result =
  | { readonly type: 'value'; readonly load: string; readonly source: string }
  | { readonly type: 'failure'; readonly load: string }
  | { readonly type: 'deadline' }
  | { readonly type: 'other'; readonly text: string };

export interface Call extends Request, Span {
  result?: Result;
}

export interface Load extends Subject, Span {
  /** Its value, or its error's message. */
  readonly id: string;
  /** The call whose function ran. */
  readonly call: string;
  abortedAt: number;
  succeeded: boolean;
}

/** A call of `peek`. */
export interface Peek extends Subject, Span {
  readonly id: string;
  readonly tags: readonly string[];
  /** Undefined: it found nothing. */
  result?: Result | undefined;
}

/** A call of `invalidate`, `invalidateTag`, `clear` or `set`. */
export interface Target {
  readonly member: number;
  readonly cache: number;
  readonly by: 'key' | 'tag' | 'clear' | 'set';
  /** The key or the tag. */
  readonly name: string;
  /** The rest of a list. */
  readonly others?: readonly string[];
  /** What a `set` writes. No load, and no other `set`, has this value. */
  readonly value?: string;
  readonly tags?: readonly string[];
}

/** Each of them outdates what came before it, a `set` too. */
export interface Invalidation extends Target, Span {
  resolved: boolean;
  error?: string;
}

export function reaches(target: Target, { cache, key, tags }: Call | Peek): boolean {
  const names = [target.name, ...(target.others ?? [])];
  if (target.cache !== cache) return false;
  return (
    target.by === 'clear' || names.some((name) => (target.by === 'tag' ? tags.includes(name) : name === key))
  );
}

export const NETWORK_FAULTS = ['slow', 'silence', 'lose', 'repeat', 'refuse'] as const;
export const FAULTS = [...NETWORK_FAULTS, 'evict', 'full', 'stall', 'freeze', 'kill'] as const;
export type FaultKind = (typeof FAULTS)[number];
export type Service = 'lock' | 'store' | 'bus';

export interface Fault extends Span {
  readonly kind: FaultKind;
  /** Undefined: every member. */
  readonly member?: number | undefined;
  /** Undefined: every service. */
  readonly service?: Service | undefined;
}

/** Only for the reader of a history: the checker never sees through to the product. */
export interface Note {
  readonly at: number;
  readonly member: number;
  readonly text: string;
}

export interface Records {
  readonly calls: Call[];
  readonly peeks: Peek[];
  readonly loads: Load[];
  readonly invalidations: Invalidation[];
  readonly faults: Fault[];
  readonly notes: Note[];
}

export interface History extends Records {
  readonly setup: Setup;
  readonly end: number;
}

export function noRecords(): Records {
  return { calls: [], peeks: [], loads: [], invalidations: [], faults: [], notes: [] };
}
