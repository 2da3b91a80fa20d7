import { describe, expect, it } from 'vitest';
import { NEVER } from '../test/calls.ts';
import { gate, open } from '../test/gate.ts';
import type { Kit } from '../test/kit.ts';
import { useThreads } from '../test/threads.ts';
import { type RequestCollapserPolicy, type SyncCollapserHandle, syncCollapser } from './index.ts';
import { Memory } from './memory.ts';

const threads = useThreads(8);
const KEYS = 6;
const CALLS = 1500;

interface Input {
  handle: SyncCollapserHandle;
  seed: number;
  start: Int32Array;
  /** Per key: the source's version, then the highest version whose invalidation has returned. */
  versions: Int32Array;
  calls: number;
}

function hammer(kit: Kit, { handle, seed, start, versions, calls }: Input): string[] {
  let state = seed;
  const random = (below: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
  const policy = kit.syncCollapser({ handle });
  policy.onError(() => {});
  const nap = new Int32Array(new SharedArrayBuffer(4));
  const wrong: string[] = [];
  kit.pass(start);
  for (let call = 0; call < calls; call++) {
    const id = random(versions.length / 2);
    const key = `key ${id}`;
    const action = random(40);
    if (action === 0) policy.forget(key);
    if (action === 1 || action === 2) {
      const version = Atomics.add(versions, id * 2, 1) + 1;
      if (action === 1) policy.invalidate(key);
      else policy.invalidateTag(`tag ${id}`);
      Atomics.store(versions, id * 2 + 1, version);
    }
    const [pause, size, fails] = [
      random(3) ** 2 / 2,
      random(8) === 0 ? random(200_000) : 10,
      random(10) === 0,
    ];
    const oldestAllowed = Atomics.load(versions, id * 2 + 1);
    let result: { key: string; version: number; size: number; text: string };
    try {
      result = policy.execute(
        () => {
          const value = { key, version: Atomics.load(versions, id * 2), size, text: String(id).repeat(size) };
          Atomics.wait(nap, 0, 0, pause);
          if (fails) throw Object.assign(new Error('planned'), value);
          return value;
        },
        { operationKey: key, tags: [`tag ${id}`], refresh: action === 3 },
      );
    } catch (error) {
      result = error as never;
    }
    if (result.key !== key || result.text !== String(id).repeat(result.size))
      wrong.push(`${key} got ${result.key ?? result}`);
    if (result.version < oldestAllowed)
      wrong.push(`${key} got version ${result.version} after ${oldestAllowed}`);
  }
  return wrong;
}

/** Read from the memory itself, since `stats` leaves overdue flights out. */
function slotsInUse({ handle }: RequestCollapserPolicy): number {
  const words = new Memory(handle.buffer, handle.settings).words('slots');
  return words.filter((word, index) => index % 8 === 0 && (word & 0xfffffn) !== 0n).length;
}

async function stress(table: RequestCollapserPolicy, seed: number) {
  const versions = new Int32Array(new SharedArrayBuffer(KEYS * 8));
  const input = { handle: table.handle, start: gate(), versions, calls: CALLS };
  const runs = threads.map((thread, index) =>
    thread.run(hammer, { ...input, seed: seed * 7919 + index * 104_729 }),
  );
  open(input.start);
  expect((await Promise.all(runs)).flat()).toEqual([]);
  expect(slotsInUse(table)).toBe(0);
  const stats = table.stats();
  expect(stats).toMatchObject({ calls: threads.length * CALLS, inFlight: 0 });
  expect(stats.loads).toBeLessThan(stats.calls);
  return stats;
}

describe('many threads on few keys get no wrong or invalidated value, and leave the table empty', () => {
  it.each([1, 2])('with room and time to spare (seed %i)', async (seed) => {
    const { calls, loads, joined } = await stress(syncCollapser({ takeoverAfter: NEVER }), seed);
    expect(loads + joined).toBe(calls);
  });

  it.each([3, 4])('when live threads are forever taken over and short of room (seed %i)', async (seed) => {
    const table = syncCollapser({ takeoverAfter: 0.5, maxFlights: 3, maxResultSize: 150_000 });
    const { calls, loads, joined } = await stress(table, seed);
    expect(loads + joined).toBeGreaterThan(calls);
  });
});
