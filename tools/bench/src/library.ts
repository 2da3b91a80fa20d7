export interface Value {
  readonly key: string;
}

export type Load = (key: string) => Promise<Value>;
export type Get = (key: string) => Promise<Value | undefined>;

/** A small argument, as a service's search function might take. */
interface Query {
  readonly key: string;
  readonly tenant: string;
  readonly page: number;
  readonly archived: boolean;
}

type Search = (query: Query) => Promise<Value>;
type OpenStream = () => ReadableStream<number>;
type Eventually<T> = T | Promise<T>;

interface Connected {
  readonly get: Get;
  close(): Promise<unknown>;
}

/** Every cache has this TTL, in milliseconds: on, and longer than any trial. */
export const TTL = 600_000;

/** Every memory cache holds this many entries: more than a trial has keys, unless it is about eviction. */
export const CAPACITY = 10_000;

/** How one contender is set up for each kind of work that it can do. */
export interface Setups {
  /** Shares a running load. A key that comes round again after other keys loads anew. */
  collapse(load: Load): Get;
  /** `collapse`, where each caller can leave by its own signal. */
  cancellable(load: Load): (key: string, signal: AbortSignal) => Promise<Value>;
  /** Loads the keys of one tick together, each once, and keeps nothing. */
  batch(loadMany: (keys: readonly string[]) => Promise<Value[]>): Get;
  memory(load: Load): Get;
  /** A memory cache with nothing behind it, which evicts at `CAPACITY` and shares a running load. */
  evicting(load: Load, ttl: number): Get;
  /** `collapse` and `memory` through a function that is made once, where that is not the library's only way. */
  collapseFunction(load: Load): Get;
  memoryFunction(load: Load): Get;
  /** A memory cache that makes its own key from an object. */
  memoize(search: Search): Search;
  /** SHA-256 of some data, as hex. */
  hash(): (data: unknown) => string;
  /** Three layers that do nothing. */
  passThrough(load: Load): Get;
  /** Caches in Redis, with no copy in memory. */
  redis(load: Load, url: string): Promise<Connected>;
  /** Opens the source once, for this many readers. */
  fanOut(open: OpenStream): Eventually<(readers: number) => AsyncIterable<number>[]>;
  /** Opens each key's source once for all processes that use this Redis. */
  fleetStream(
    url: string,
  ): Promise<(key: string, open: () => ReadableStream<string>) => Eventually<AsyncIterable<string>>>;
  sync(load: (key: string) => Value): Eventually<(key: string) => Value>;
}

export type Library = Partial<Setups>;
