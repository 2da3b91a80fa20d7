import type { Random } from '../world/random.ts';
import { Keyspace } from './keyspace.ts';
import { type Reply, runLua, sha1 } from './lua.ts';

type SortedSet = Map<string, number>;
export type Listener = (channel: string, message: string) => void;

const NEEDS_ROOM = ['set', 'setrange', 'zadd'];
const WRITES = [...NEEDS_ROOM, 'del', 'pexpire', 'zrem', 'zremrangebyscore'];
const SCAN_PAGES = 2;

/** Knows `*` and the backslash. */
function globToRegExp(pattern: string): RegExp {
  const source = pattern.replace(/\\?./gs, (part) =>
    part === '*'
      ? '.*'
      : `\\u${part
          .charCodeAt(part.length - 1)
          .toString(16)
          .padStart(4, '0')}`,
  );
  return new RegExp(`^${source}$`, 's');
}

/** The commands that the adapters and their script use. */
export class RedisServer {
  /** Commands that it does not know. The adapters would survive the error, and hide it. */
  readonly unknown = new Set<string>();
  readonly #keys = new Keyspace<string | SortedSet>();
  readonly #scripts = new Map<string, string>();
  readonly #channels = new Map<string, Set<Listener>>();
  readonly #isFull: () => boolean;
  readonly #editScript: (text: string) => string;

  constructor(isFull: () => boolean, editScript: (text: string) => string = (text) => text) {
    this.#isFull = isFull;
    this.#editScript = editScript;
  }

  evict(random: Random): void {
    this.#keys.evict(random);
    if (random.chance(0.3)) this.#scripts.clear();
  }

  listeners(channel: string): Set<Listener> {
    const listeners = this.#channels.get(channel) ?? new Set();
    this.#channels.set(channel, listeners);
    return listeners;
  }

  /** A script that has written is not refused for lack of room. */
  execute([command = '', ...values]: readonly string[], hasWritten = false): Reply {
    const name = command.toLowerCase();
    if (NEEDS_ROOM.includes(name) && !hasWritten && this.#isFull())
      throw new Error("OOM command not allowed when used memory > 'maxmemory'.");
    const [key = '', first = '', second = ''] = values;
    const keys = this.#keys;
    switch (name) {
      case 'get':
        return this.#text(key);
      case 'mget':
        return values.map((each) => this.#text(each));
      case 'set':
        if (second === 'NX' && keys.record(key)) return null;
        keys.set(key, first, values.at(-2) === 'PX' ? Number(values.at(-1)) : Infinity);
        return 'OK';
      case 'setrange': {
        const [old, at] = [this.#text(key) ?? '', Number(first)];
        return this.#change(key, old.slice(0, at) + second + old.slice(at + second.length)).length;
      }
      case 'del':
        return values.filter((each) => keys.delete(each)).length;
      case 'scan':
        return this.#scan(key, second);
      case 'pttl': {
        const expiresAt = keys.record(key)?.expiresAt;
        if (expiresAt === undefined) return -2;
        return expiresAt === Infinity ? -1 : expiresAt - Date.now();
      }
      case 'pexpire': {
        const record = keys.record(key);
        if (record !== undefined) record.expiresAt = Date.now() + Number(first);
        return record === undefined ? 0 : 1;
      }
      case 'zadd': {
        const set = this.#change(key, this.#sortedSet(key));
        return -set.size + set.set(second, Number(first)).size;
      }
      case 'zscore':
        return this.#sortedSet(key).get(first)?.toString() ?? null;
      case 'zrevrange':
        return [...this.#sortedSet(key)]
          .sort((a, b) => b[1] - a[1])
          .slice(Number(first), Number(second) + 1)
          .flatMap(([member, score]) => [member, `${score}`]);
      case 'zrem':
        return this.#removeFrom(key, (member) => member === first);
      case 'zremrangebyscore':
        return this.#removeFrom(key, (_, score) => score >= Number(first) && score <= Number(second));
      case 'time':
        return [`${Math.floor(Date.now() / 1000)}`, `${Math.floor(performance.now() * 1000) % 1e6}`];
      case 'publish':
        for (const listener of this.listeners(key)) listener(key, first);
        return this.listeners(key).size;
      case 'script':
        return this.#load(first);
      case 'eval':
        return this.#evaluate(this.#load(key), Number(first), values.slice(2));
      case 'evalsha':
        return this.#evaluate(key, Number(first), values.slice(2));
      default:
        this.unknown.add(name);
        throw new Error(`ERR unknown command '${name}'`);
    }
  }

  /** As in Redis, a key is sure to be found only if it is there from the first page to the last. */
  #scan(cursor: string, pattern: string): Reply {
    const page = Number(cursor);
    const matcher = globToRegExp(pattern);
    const isOnPage = (name: string): boolean => sha1(name).charCodeAt(0) % SCAN_PAGES === page;
    return [
      `${(page + 1) % SCAN_PAGES}`,
      this.#keys.keys().filter((name) => matcher.test(name) && isOnPage(name)),
    ];
  }

  #load(text: string): string {
    this.#scripts.set(sha1(text), this.#editScript(text));
    return sha1(text);
  }

  #evaluate(sha: string, keyCount: number, values: string[]): Reply {
    const text = this.#scripts.get(sha);
    if (text === undefined) throw new Error('NOSCRIPT No matching script.');
    let hasWritten = false;
    return runLua(text, keyCount, values, (command) => {
      const reply = this.execute(command, hasWritten);
      hasWritten ||= WRITES.includes(`${command[0]}`.toLowerCase());
      return reply;
    });
  }

  #text(key: string): string | null {
    const value = this.#keys.get(key);
    if (value instanceof Map) throw new Error('WRONGTYPE');
    return value ?? null;
  }

  #sortedSet(key: string): SortedSet {
    const value = this.#keys.get(key);
    if (typeof value === 'string') throw new Error('WRONGTYPE');
    return value ?? new Map();
  }

  /** Keeps the key's expiry. */
  #change<T extends string | SortedSet>(key: string, value: T): T {
    this.#keys.set(key, value, (this.#keys.record(key)?.expiresAt ?? Infinity) - Date.now());
    return value;
  }

  #removeFrom(key: string, matches: (member: string, score: number) => boolean): number {
    const set = this.#sortedSet(key);
    const removed = [...set].filter(([member, score]) => matches(member, score) && set.delete(member));
    if (set.size === 0) this.#keys.delete(key);
    return removed.length;
  }
}
