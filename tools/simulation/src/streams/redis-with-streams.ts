import { Keyspace } from '../servers/keyspace.ts';
import type { Reply } from '../servers/lua.ts';
import { RedisServer } from '../servers/redis-server.ts';
import type { Random } from '../world/random.ts';

/** A hash's fields, or a stream's items by id. Both keep their order. */
type Table = Map<string, string>;

/** Adds the commands of the stream log's script. */
export class RedisWithStreams extends RedisServer {
  readonly #tables = new Keyspace<Table>();
  readonly #isFull: () => boolean;

  constructor(isFull: () => boolean, editScript?: (text: string) => string) {
    super(isFull, editScript);
    this.#isFull = isFull;
  }

  override evict(random: Random): void {
    super.evict(random);
    this.#tables.evict(random);
  }

  override execute(command: readonly string[], hasWritten = false): Reply {
    const [name = '', key = '', first = '', second = '', third = '', fourth] = command;
    const record = this.#tables.record(key);
    const table: Table = record?.value ?? new Map();
    const items = (): Reply[] => [...table].map(([id, text]) => [id, ['entries', text]]);
    const put = (field: string, text: string): number => {
      if (!hasWritten && this.#isFull())
        throw new Error("OOM command not allowed when used memory > 'maxmemory'.");
      if (record === undefined) this.#tables.set(key, table);
      return table.set(field, text).size;
    };
    switch (name) {
      case 'HGET':
        return table.get(first) ?? null;
      case 'HGETALL':
        return [...table].flat();
      case 'HSET':
        return put(first, second);
      case 'HDEL':
        for (const field of command.slice(2)) table.delete(field);
        if (table.size === 0) this.#tables.delete(key);
        return 1;
      case 'XADD':
        if (Number.parseInt(first, 10) <= Number.parseInt([...table.keys()].at(-1) ?? '0', 10))
          throw new Error('ERR The ID specified in XADD is equal or smaller than the target stream top item');
        return put(first, third);
      case 'XRANGE': {
        const earlier = [...table.keys()].filter(
          (id) => Number.parseInt(id, 10) < Number.parseInt(first, 10),
        );
        return items().slice(earlier.length, earlier.length + Number(fourth));
      }
      case 'XREVRANGE':
        return items().reverse().slice(0, Number(fourth));
      case 'EXISTS':
        return record === undefined ? 0 : 1;
    }
    if (record === undefined || !['PTTL', 'PEXPIRE'].includes(name))
      return super.execute(command, hasWritten);
    if (name === 'PTTL') return record.expiresAt === Infinity ? -1 : record.expiresAt - Date.now();
    record.expiresAt = Date.now() + Number(first);
    return 1;
  }
}
