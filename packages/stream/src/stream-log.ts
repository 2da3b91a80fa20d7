// The contract of a stream log, which users implement.

import type { IDisposable } from 'cockatiel';

/** `'over'`: the run has ended, its lease has expired, or the log does not know it. It never opens again. */
export type RunState = 'open' | 'cancelled' | 'over';

/** A run of a key. The key names one at a time, and only that one can be joinable. */
export interface Listing {
  readonly run: string;
  readonly label: string;
  readonly state: RunState;
  /** Whether `claim` would return it. */
  readonly joinable: boolean;
}

export interface Claim {
  /** The id of the new run. If another run is returned, the id of a reader that wants it for `lease`. */
  readonly run: string;
  readonly label: string;
  /** How long the new run is open, listed and joinable, unless it is appended to. */
  readonly lease: number;
  /** A run that will not do, or `true` if none will. It stays open for its readers, and can still be found by its id. */
  readonly replace?: string | true | undefined;
}

export interface Batch {
  /** How many entries come before these. A batch that is already there changes nothing. A gap ends the run. */
  readonly from: number;
  /** None, to renew the lease. */
  readonly entries: readonly string[];
  readonly lease: number;
  /**
   * Unless the run has been unlisted: how long from now it can be found. Its entries outlast that by `lease`.
   * A log may cut this to a minute for a run that has ended, and would be joinable had it not been replaced.
   */
  readonly listFor: number;
  /** How long from now it is joinable. At most `listFor`, and may be 0. */
  readonly joinFor: number;
  /** Ends the run. With `'unless wanted'`, the whole batch is ignored while a reader wants the run. */
  readonly end?: 'now' | 'unless wanted' | undefined;
}

export interface AppendReceipt {
  /** After the batch. A run that was not open before it has taken none of it. */
  readonly state: RunState;
  /** How long until no reader wants the run. */
  readonly wantedFor: number;
}

/** A reader's wish that a run goes on. It replaces that reader's last one. */
export interface Interest {
  readonly reader: string;
  readonly wantFor: number;
}

export interface Departure extends Interest {
  /** The reader gave up waiting. The run is not joinable for as long as it is open and has at most this many entries. */
  readonly stalledAt?: number | undefined;
}

export interface Page {
  readonly state: RunState;
  /** Those from `from` on, with no gap. At least one, if there is one. */
  readonly entries: readonly string[];
  /** How many the run has in all. */
  readonly length: number;
  /** How long until an open run's lease expires. */
  readonly leaseLeft: number;
}

/**
 * Where processes share streams. A *run* is one reading of upstream: a list of entries that one producer appends
 * to under a lease. Each method is atomic, and may be sent twice. Durations are whole milliseconds on the log's
 * clock. A log may lose a whole run, a listing or a mark at any time, but never a part of a run's entries.
 */
export interface StreamLog {
  /** Returns the key's joinable run, or else opens and lists a new one. */
  claim(key: string, claim: Claim): Promise<Listing>;
  /** The run that the key names, or else the given one, even if another has taken its place. */
  find(key: string, run?: string): Promise<Listing | undefined>;
  append(key: string, run: string, batch: Batch): Promise<AppendReceipt>;
  read(key: string, run: string, from: number, interest: Interest): Promise<Page>;
  /** Records a reader's last interest, and wakes the key's watchers. */
  leave(key: string, run: string, departure: Departure): Promise<void>;
  /** Cancels every open run of the key, listed or not, and wakes its watchers. */
  cancel(key: string): Promise<void>;
  /**
   * No run that the keys have now is joined or found again. They stay for those who are reading them.
   * With `keepPositions`, they can still be found by their ids.
   */
  unlist(keys: readonly string[], keepPositions?: boolean): Promise<void>;
  /** Each tag's mark, which then lasts for at least `ttl`. A tag that has none gets one that it never had. */
  mark(tags: readonly string[], ttl: number): Promise<string[]>;
  unmark(tags: readonly string[]): Promise<void>;
  /**
   * Calls `wake` with the run when a wanted run gets entries or ends, and with nothing when anything else may
   * have changed. A call that is lost only costs time.
   */
  watch(key: string, wake: (run?: string) => void): IDisposable;
}
