// Sends the operations of the lock and the store to Redis.

import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { host } from '@onefold/hosts/internal';
import { messageOf } from '@onefold/support/internal';
import type { Driver } from './driver.ts';
import { despiteMovingSlot, isSlotMoving } from './moving-slots.ts';
import { Pause } from './pause.ts';
import { type OperationName, SCRIPT } from './script.ts';

/** A script blocks the server. With several short ones, the server works on the next while we read a reply. */
const LARGEST_BATCH = 32;
/** Staged characters per command: a script blocks the server while it copies them. */
const HEAVIEST_BATCH = 4_000_000;
/** It is read by the very next command, unless the connection breaks between the two. */
const STAGED_TTL = '60000';
/** From an ACL or a proxy. */
const EVALSHA_REFUSED = /^(NOPERM|ERR).*evalsha/i;
/** The command as a whole was turned away, for the sake of some of its keys. */
const BATCH_REFUSED = /^(CROSSSLOT|NOPERM|ERR)\b/;

export type Reply = readonly string[];

interface Operation {
  readonly name: OperationName;
  readonly keys: readonly string[];
  readonly values: readonly string[];
  readonly staged: Staged | undefined;
}

/** A value that goes ahead of its operation, under the operation's last key. */
interface Staged {
  readonly text: string;
  /** Set once it is sent. */
  failure?: Promise<{ error: unknown } | undefined>;
}

interface Queued extends Operation {
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

interface Batch {
  readonly operations: Queued[];
  weight: number;
}

/** The part of an operation that ends a lease. It names one key, so a moving slot accepts it. */
function releaseWithin({ name, keys, values }: Operation): Operation | undefined {
  const channel = name === 'commit' ? values.at(-1) : name === 'releaseWith' ? values[1] : undefined;
  if (channel === undefined) return undefined;
  return {
    name: 'release',
    keys: keys.slice(0, 1),
    values: [values[0] as string, channel],
    staged: undefined,
  };
}

/** Runs the script's operations. Those of one tick share commands, except in a cluster. */
export class ScriptRunner {
  readonly #driver: Driver;
  /** By whether its operations are `ensure`s. */
  readonly #open = new Map<boolean, Batch>();
  readonly #batchPause = new Pause();
  readonly #shaPause = new Pause();
  #sha: string | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  run(
    name: OperationName,
    keys: readonly string[],
    values: readonly string[],
    staged?: Staged,
  ): Promise<Reply> {
    if (this.#driver.isCluster) return this.#runInCluster({ name, keys, values, staged });
    return new Promise((resolve, reject) => {
      const operation = { name, keys, values, staged, resolve, reject };
      if (this.#batchPause.active) return void this.#send([operation]);
      const kind = name === 'ensure';
      const batch = this.#open.get(kind) ?? this.#openBatch(kind);
      batch.weight += staged?.text.length ?? 0;
      if (batch.operations.push(operation) === LARGEST_BATCH || batch.weight > HEAVIEST_BATCH)
        this.#open.delete(kind);
    });
  }

  /**
   * Stages `text` under the last key, and runs the operation in the same round trip. If that replies 'unstaged',
   * it has changed nothing, and `refusal` says why.
   */
  async runWith(
    text: string,
    name: OperationName,
    keys: readonly string[],
    values: readonly string[],
  ): Promise<{ reply: Reply; refusal?: unknown }> {
    const staged: Staged = { text };
    let reply = await this.run(name, keys, values, staged);
    if (reply[0] !== 'unstaged') return { reply };
    const failure = await staged.failure;
    // In a cluster, a redirection can put the two commands out of order.
    if (failure === undefined) reply = await this.run(name, keys, values, staged);
    return { reply, refusal: failure?.error ?? new Error('Redis evicted the value as soon as it was sent') };
  }

  async #runInCluster(operation: Operation): Promise<Reply> {
    try {
      return await despiteMovingSlot(
        () => new Promise<Reply>((resolve, reject) => this.#send([{ ...operation, resolve, reject }])),
      );
    } catch (error) {
      const release = isSlotMoving(error) && releaseWithin(operation);
      // Otherwise the first miss after the move would wait for the lease to expire.
      if (release) await this.#runInCluster(release).catch(() => {});
      throw error;
    }
  }

  #openBatch(kind: boolean): Batch {
    const batch: Batch = { operations: [], weight: 0 };
    this.#open.set(kind, batch);
    const send = (): void => {
      if (this.#open.get(kind) === batch) this.#open.delete(kind);
      this.#send(batch.operations);
    };
    // After every promise callback that is due, so that loads which end together commit together.
    host.atEndOfTick(send);
    return batch;
  }

  async #send(operations: readonly Queued[]): Promise<void> {
    try {
      const replies = (await this.#evaluate(operations)) as Reply[];
      for (const [index, { resolve, reject }] of operations.entries()) {
        const reply = replies[index] as Reply;
        if (reply[0] === 'error') reject(new Error(reply[1]));
        else resolve(reply);
      }
    } catch (error) {
      const message = messageOf(error);
      if (message.startsWith('CROSSSLOT')) this.#batchPause.begin();
      for (const operation of operations) {
        if (operations.length > 1 && BATCH_REFUSED.test(message)) this.#send([operation]);
        else operation.reject(error);
      }
    }
  }

  async #evaluate(operations: readonly Operation[]): Promise<unknown> {
    const keys: string[] = [];
    const values: string[] = [];
    for (const operation of operations) {
      this.#stage(operation);
      let count = operation.values.length;
      while (operation.values[count - 1] === '') count--;
      for (const key of operation.keys) keys.push(key);
      values.push(operation.name, `${operation.keys.length} ${count}`);
      for (let index = 0; index < count; index++) values.push(operation.values[index] as string);
    }
    if (!this.#shaPause.active) {
      try {
        return await this.#driver.send(
          ['evalsha', this.#sha ?? this.#load(), `${keys.length}`],
          keys,
          values,
        );
      } catch (error) {
        if (EVALSHA_REFUSED.test(messageOf(error))) this.#shaPause.begin();
        else if (!messageOf(error).startsWith('NOSCRIPT')) throw error;
      }
    }
    // This puts the script back in the server's cache too.
    return this.#driver.send(['eval', SCRIPT, `${keys.length}`], keys, values);
  }

  /** Once, and in the same run as the script, so that the client can write them to its socket together. */
  #stage({ keys, staged }: Operation): void {
    if (staged === undefined) return;
    staged.failure ??= this.#driver.send(['set'], keys.slice(-1), [staged.text, 'PX', STAGED_TTL]).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
  }

  /** Sent ahead of the first use, which then needs no second round trip. If it fails, EVAL makes up for it. */
  #load(): string {
    this.#driver.sendToPrimaries(['script', 'load', SCRIPT]).catch(() => {});
    this.#sha = bytesToHex(sha1(utf8ToBytes(SCRIPT)));
    return this.#sha;
  }
}
