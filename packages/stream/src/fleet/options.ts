// The options for streams that have a log, and their checks.

import { accept, type Rule } from '@onefold/input/internal';
import { aSerializer, type SerializerOption } from '@onefold/values/internal';
import type { StreamLog } from '../stream-log.ts';

export const DEFAULT_MAX_BYTES: number = 16 * 1024 * 1024;

export interface LogOptions {
  /** Shares streams with every process that uses this log, and lets them be kept and resumed. */
  log?: StreamLog | undefined;
  /** Keeps this policy's keys and tags apart from others in the log. */
  namespace?: string | undefined;
  /** How long a stream that ended cleanly is replayed. Default: 0. */
  ttl?: number | undefined;
  /** How long a dead producer goes unnoticed. A live one renews every third of it. Default: 10 s. */
  leaseTtl?: number | undefined;
  /** How long upstream runs on after the last reader in any process has left. Default: 10 s. */
  linger?: number | undefined;
  /** The most that one stream may put in the log. Default: 16 MiB. */
  maxBytes?: number | undefined;
}

export const logRules: Record<keyof LogOptions, Rule> = {
  log: accept.methods(
    'a StreamLog',
    ...'claim find append read leave cancel unlist mark unmark watch'.split(' '),
  ),
  namespace: accept.name,
  ttl: accept.duration,
  leaseTtl: (value) => accept.delay(value) ?? accept.number('at least 10 ms', (ttl) => ttl >= 10)(value),
  linger: accept.duration,
  maxBytes: accept.count,
};

export interface ChunkOptions<Chunk> {
  /** Given all the chunks of a stream that ended cleanly, says whether to keep it for `ttl`. */
  storeWhen?: ((chunks: readonly Chunk[]) => boolean) | undefined;
  /** Carries chunks through the log. */
  serializer?: SerializerOption<Chunk> | undefined;
}

export const chunkRules: Record<keyof ChunkOptions<unknown>, Rule> = {
  storeWhen: accept.function,
  serializer: aSerializer,
};

/** For a source that is an answer before its first chunk, as a Response is. */
export interface HeadCodec {
  /** What goes in the log before the chunks. Undefined: nothing does, and other processes open their own. */
  encode(opened: unknown): string | undefined;
  /** What `Reader.opened` gives in another process, or in a replay. The chunks come from the reader. */
  decode(head: string): unknown;
  /** Whether to keep, for `ttl`, a source that has ended cleanly. It takes the place of `storeWhen`. */
  keeps(opened: unknown, chunks: readonly unknown[]): boolean;
  /** Gives a failure in another process the class that callers test for. */
  reviveError?(remote: Error): Error;
  /** What a key or a tag is called in the log, if it may hold a secret. */
  nameInLog?(name: string): string;
}

/** An option that would do nothing is a mistake. */
export function refuseIdleOptions(owner: string, options: LogOptions): void {
  const given = options as Record<string, unknown>;
  const idle = Object.keys({ ...logRules, ...chunkRules }).find((name) => given[name] !== undefined);
  if (options.log === undefined && idle !== undefined) {
    throw new TypeError(
      `${owner}: option "${idle}" needs a "log"; pass memoryLog(), or redisLog(client) for a fleet`,
    );
  }
  if (given.storeWhen !== undefined && options.ttl === undefined)
    throw new TypeError(`${owner}: option "storeWhen" needs a "ttl", without which nothing is kept`);
}
