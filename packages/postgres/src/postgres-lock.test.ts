import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inspect, promisify } from 'node:util';
import { eventually } from '@onefold/test-servers/eventually';
import * as fc from 'fast-check';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { collapser, memoryLock } from '../../../src/index.ts';
import { LONG, leaveOutcome, newDatabase } from '../test/database.ts';
import { postgresLock } from './index.ts';

describe('postgresLock', () => {
  it('refuses what is not a pool, and bad options, by name', () => {
    for (const notAPool of [undefined, 'postgres://', new pg.Client()])
      expect(() => postgresLock(notAPool)).toThrow('expected a Pool of the pg package');
    const bad = {
      prefix: 'a; b',
      schema: 'é'.repeat(32),
      listen: 0,
      connections: 0,
      timeout: -1,
      sweepInterval: '1',
      table: 'a',
    };
    for (const [name, value] of Object.entries(bad))
      expect(() => postgresLock(new pg.Pool(), { [name]: value })).toThrow(`option "${name}"`);
  });

  it.each([
    'postgres://app:hunter2@db/shop',
    'host=db password=hunter2',
    'hunter2',
    new URL('postgres://app:hunter2@db/shop'),
    { connectionString: 'postgres://app:hunter2@db/shop' },
  ])('does not repeat the password of what it was given for a pool (%#)', async (given) => {
    const error = await (async () => postgresLock(given))().catch((error) => error);
    expect(error.message).toMatch('expected a Pool of the pg package');
    expect(inspect(error)).not.toMatch('hunter2');
  });

  it.each(['one by one', 'in one tick'])('answers operations asked %s as memoryLock does', async (pace) => {
    const lock = (await newDatabase()).lock();
    const operations = {
      tryAcquire: (lock, key, owner) => lock.tryAcquire(key, owner, LONG),
      renew: (lock, key, owner) => lock.renew(key, owner, LONG),
      release: (lock, key, owner) => lock.release(key, owner),
      revoke: (lock, key) => lock.revoke(key),
      acquireOrFollow: ({ relay }, key, owner) => relay.acquireOrFollow(key, owner, LONG),
      releaseWith: ({ relay }, key, owner, outcome) => relay.releaseWith(key, owner, outcome, LONG),
      readOutcome: ({ relay }, key, owner) => relay.readOutcome(key, owner),
    };
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(operations)),
      fc.constantFrom('x', 'y', 'z'),
      fc.constantFrom('a', 'b'),
      fc.constantFrom('', 'short', 'long'.repeat(5000)),
    );
    let runs = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 80 }), async (steps) => {
        const [model, run] = [memoryLock(), runs++];
        const [answers, expected] = [[], []];
        for (const [name, key, ...rest] of steps)
          expected.push(await operations[name](model, `${key} ${run}`, ...rest));
        for (const [name, key, ...rest] of steps) {
          answers.push(operations[name](lock, `${key} ${run}`, ...rest));
          if (pace === 'one by one') await answers.at(-1);
        }
        expect(await Promise.all(answers)).toEqual(expected);
      }),
      { seed: 3, numRuns: 40 },
    );
  });

  it("goes by the server's clock", async () => {
    const lock = (await newDatabase()).lock();
    vi.useFakeTimers({ toFake: ['Date'], now: 0 });
    onTestFinished(() => vi.useRealTimers());
    expect(await lock.tryAcquire('key', 'a', LONG)).toBe(true);
    vi.setSystemTime(new Date('2999-01-01'));
    expect(await lock.tryAcquire('key', 'b', LONG)).toBe(false);
  });

  it('carries an outcome of 32 M characters, and any characters', async () => {
    const lock = (await newDatabase()).lock();
    const outcomes = ['\ud800', 'a\udc00\0b', '\ufffe\ufeffÿþ', '\0値abcdef'.repeat(4 * 1024 * 1024)];
    for (const [index, outcome] of outcomes.entries()) {
      expect(await leaveOutcome(lock, 'key', `${index}`, outcome)).toBe('followed');
      expect((await lock.relay.readOutcome('key', `${index}`)) === outcome).toBe(true);
    }
  });
});

describe("the application's pool", () => {
  it('may have its one connection in a transaction for five leases of a load', async () => {
    const database = await newDatabase();
    const pool = database.pool({ max: 1 });
    const lock = database.lock({}, pool);
    const renew = vi.spyOn(lock, 'renew');
    const follow = vi.spyOn(lock.relay, 'acquireOrFollow');
    const load = vi.fn(async () => {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        await eventually(() => expect(renew.mock.settledResults.length).toBeGreaterThan(15));
        expect(await database.sessions(`state = 'idle in transaction'`)).toHaveLength(1);
        expect(
          await database.query(`SELECT FROM pg_locks JOIN pg_database ON database = pg_database.oid
          WHERE locktype = 'advisory' AND datname = current_database()`),
        ).toEqual([]);
        await client.query('COMMIT');
        return 'value';
      } finally {
        client.release();
      }
    });
    const call = () => collapser({ lockProvider: lock, leaseTtl: 1000 }).execute(load, 'key');
    expect(await Promise.all([call(), call()])).toEqual(['value', 'value']);
    expect(load).toHaveBeenCalledOnce();
    expect(follow.mock.calls.length).toBeGreaterThan(2);
  });

  it('lends its set-up of a connection, by hook or by listener', async () => {
    const database = await newDatabase();
    await database.query('CREATE SCHEMA hooked; CREATE SCHEMA heard');
    const hooked = database.pool({ onConnect: (client) => client.query('SET search_path = hooked') });
    const heard = database.pool().on('connect', (client) => client.query('SET search_path = heard'));
    for (const [schema, pool] of Object.entries({ hooked, heard })) {
      await database.lock({}, pool).tryAcquire('key', schema, LONG);
      expect(await database.query(`SELECT owner FROM ${schema}.onefold_leases_v1`)).toEqual([
        { owner: schema },
      ]);
    }
  });

  it('may be a subclass, with a connection string and its own type parsers', async () => {
    const database = await newDatabase();
    const { user, password, host, port, database: name } = database.connection;
    class AppPool extends pg.Pool {
      constructor(connectionString) {
        const types = { getTypeParser: (oid) => (oid === pg.types.builtins.TEXT ? String : () => 'parsed') };
        super({ connectionString, types });
      }
    }
    const lock = database.lock({}, new AppPool(`postgres://${user}:${password}@${host}:${port}/${name}`));
    expect(await leaveOutcome(lock, 'key', 'a', 'outcome')).toBe('followed');
    expect(await lock.relay.readOutcome('key', 'a')).toBe('outcome');
  });
});

describe('the connections', () => {
  it('open on demand, and close() ends them alone, after the statements under way', async () => {
    const database = await newDatabase();
    const pool = database.pool();
    const lock = database.lock({ connections: 2 }, pool);
    const { rows: applications } = await pool.query('SELECT pg_backend_pid() AS pid');
    await eventually(async () => expect(await database.sessions()).toEqual(applications));
    await new Promise((resolve) => lock.relay.watch('key', resolve));

    const underWay = Array.from({ length: 20 }, (_, key) => lock.tryAcquire(`${key}`, 'a', LONG));
    await Promise.all([lock.close(), lock.close()]);
    expect(await Promise.all(underWay)).toEqual(Array(20).fill(true));
    await expect(lock.tryAcquire('key', 'a', LONG)).rejects.toThrow('it has been closed');
    lock.relay.watch('key', () => {}).dispose();
    await pool.query('SELECT 1');
    await eventually(async () => expect(await database.sessions()).toHaveLength(1));
  });

  it('do not keep a process alive, even unclosed and watching', async () => {
    const { connection } = await newDatabase();
    const script = fileURLToPath(new URL('../test/never-closes.ts', import.meta.url));
    const ended = await promisify(execFile)(process.execPath, [script, JSON.stringify(connection)], {
      timeout: 60_000,
    });
    expect(ended).toEqual({ stdout: '{"keepingAlive":[]}\n', stderr: '' });
  });
});
