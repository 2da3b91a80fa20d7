// What a collapser with a `lockProvider` offers to its wraps: misses that are shared between processes.

import { type Call, ChangeLog, type Fence, type Lifecycle, type Troubles } from '@onefold/core/internal';
import { accept, escapePrefix, type KeyReader, type Rule, wireKey } from '@onefold/input/internal';
import { BoundedMap, randomToken } from '@onefold/support/internal';
import { Codec, type CodecOptions, codecRules } from '@onefold/values/internal';
import { KeyQueue } from './key-queue.ts';
import { Leases } from './lock/leases.ts';
import type { LockProvider } from './lock/lock-provider.ts';
import { LockTagStore } from './lock/lock-tag-store.ts';
import { plainProtocol } from './protocol/plain-protocol.ts';
import type { Protocol } from './protocol/protocol.ts';

export interface FleetOptions<T = unknown> extends CodecOptions<T> {
  /** Collapses across every process that shares this lock. */
  lockProvider?: LockProvider | undefined;
  /** With no distributed cache inside, keeps this collapser's keys and tags apart from others on the lock. */
  namespace?: string | undefined;
  /** How long a dead leader blocks its key. A live one renews every third of it. Default: 10 s. */
  leaseTtl?: number | undefined;
  /** The longest wait for another process's load. Default: 60 s. */
  lockTimeout?: number | undefined;
  /** What to do when the lock is unreachable, or `lockTimeout` passes. Default: `'load'`. */
  onLockFailure?: 'load' | 'throw' | undefined;
  /** Fields of a failure that other processes get, besides its name, message, code, status and statusCode. */
  errorFields?: readonly string[] | undefined;
}

export const fleetRules: Record<keyof FleetOptions, Rule> = {
  lockProvider: accept.methods('a LockProvider', 'tryAcquire', 'renew', 'release', 'revoke'),
  namespace: accept.name,
  leaseTtl: (value) => accept.delay(value) ?? accept.number('at least 10 ms', (ttl) => ttl >= 10)(value),
  lockTimeout: accept.delay,
  onLockFailure: accept.oneOf('load', 'throw'),
  errorFields: accept.where(
    'an array of field names',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  ),
  ...codecRules,
};

const LONGEST_OPERATION = 2000;
const MOST_OVERDUE = 1000;

type LockOwner = Pick<Fleet, 'keyOf' | 'troubles' | 'lifecycle'>;

/** One collapser's membership of a fleet. */
export class Fleet {
  /** The collapser's key for a context. A call without one takes no lock. */
  readonly keyOf: KeyReader;
  readonly troubles: Troubles;
  readonly lifecycle: Lifecycle;
  readonly leases: Leases;
  /** For loads that no distributed cache has a part in. */
  readonly protocol: Protocol;
  readonly leaseTtl: number;
  readonly lockTimeout: number;
  readonly throwsOnFailure: boolean;
  /** For loads that no distributed cache has a part in. */
  readonly codec: Codec;
  readonly errorFields: readonly string[];
  readonly kind = 'lock';
  /** Whether the lock answered the last claim. */
  reachable: boolean = true;
  /** Goes before the keys and tags of cacheless loads. Empty without a `namespace`. */
  readonly prefix: string;
  /** By owner, the fences of the loads whose leases this collapser holds. */
  held: Map<string, Fence> = new Map();
  /** The invalidations that this process has heard of, in `performance.now()` time. */
  readonly heard: ChangeLog = new ChangeLog();
  readonly refreshes: KeyQueue = new KeyQueue();
  /** By key, the holder that a caller has timed out on. */
  readonly overdue: BoundedMap<string> = new BoundedMap(MOST_OVERDUE);

  constructor(provider: LockProvider, options: FleetOptions, { keyOf, troubles, lifecycle }: LockOwner) {
    this.lifecycle = lifecycle;
    this.keyOf = keyOf;
    this.troubles = troubles;
    this.leaseTtl = Math.ceil(options.leaseTtl ?? 10_000);
    this.lockTimeout = options.lockTimeout ?? 60_000;
    this.throwsOnFailure = options.onLockFailure === 'throw';
    this.codec = new Codec(options);
    this.errorFields = [...(options.errorFields ?? [])];
    this.prefix =
      options.namespace === undefined ? '' : `${wireKey(escapePrefix(options.namespace))}%flight:`;
    this.leases = new Leases(provider, this.leaseTtl, Math.min(this.lockTimeout, LONGEST_OPERATION));
    const { leases, prefix } = this;
    this.protocol = plainProtocol({ leases, tagStore: new LockTagStore(leases, prefix), prefix });
  }

  /** False for a call that takes no lock. */
  admits({ context }: Call): boolean {
    return this.keyOf(context) !== undefined && !this.lifecycle.closed;
  }

  async probe(): Promise<void> {
    await this.leases.prolong(`${this.prefix}%probe`, randomToken(), this.leaseTtl);
    this.reachable = true;
  }
}
