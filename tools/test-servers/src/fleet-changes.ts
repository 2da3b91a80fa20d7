import assert from 'node:assert/strict';
import { eventually } from './eventually.ts';
import { type Fleet, type Member, withFleet } from './fleet.ts';
import { assertAllGot, type Backend, LONG_LEASE, leadAndFollow } from './fleet-scenarios.ts';

interface Stage {
  readonly fleet: Fleet;
  readonly members: readonly [Member, Member, Member];
  /** Asserts that every member has this value, or none. Only a memory cache is given time to hear of it. */
  allHold(key: string, value: unknown): Promise<void>;
}

const user = (name: string, ...tags: string[]): object => ({ name, tags });

/** Loads the key in the first member, and gives every memory cache its copy. */
async function fill({ fleet, members }: Stage, key: string, value: unknown): Promise<void> {
  const loading = members[0].call(key);
  (await fleet.nextLoad()).resolve(value);
  assertAllGot(await loading, 1, value);
  assertAllGot(await fleet.call(key), 3, value);
}

async function setReplacesEveryCopy(stage: Stage): Promise<void> {
  await stage.allHold('replaced', undefined);
  await fill(stage, 'replaced', user('old'));
  await stage.members[1].set('replaced', user('given'));
  await stage.allHold('replaced', user('given'));
  assertAllGot(await stage.fleet.call('replaced', 10), 30, user('given'));
}

async function setBeatsAnOlderLoad({ fleet, members, allHold }: Stage): Promise<void> {
  const [leader, writer, reader] = members;
  const leading = leader.call('beaten');
  const load = await fleet.nextLoad();
  await allHold('beaten', undefined);
  await writer.set('beaten', user('given'));
  assertAllGot(await reader.call('beaten'), 1, user('given'));
  load.resolve(user('old'));
  assertAllGot(await leading, 1, user('old'));
  await allHold('beaten', user('given'));
}

async function racingSetsAgree({ members }: Fleet): Promise<void> {
  for (let round = 0; round < 10; round++) {
    await Promise.all(members.map((member, index) => member.set('raced', user(`${round}.${index}`))));
    await eventually(async () => {
      const [first, ...others] = await Promise.all(members.map((member) => member.peek('raced')));
      assert.match(`${(first as { name: string } | undefined)?.name}`, new RegExp(`^${round}\\.`));
      assert.deepEqual(others, [first, first]);
    });
  }
}

async function listsDropWhatTheyName(stage: Stage): Promise<void> {
  const { members, allHold } = stage;
  for (const key of ['a', 'b', 'c', 'd', 'e']) await fill(stage, key, user(key, `tag:${key}`));
  await members[1].invalidate(['a', 'absent', 'b']);
  await members[2].invalidateTag(['tag:c', 'absent', 'tag:d']);
  for (const key of ['a', 'b', 'c', 'd']) await allHold(key, undefined);
  await allHold('e', user('e', 'tag:e'));
}

/** The change comes while the first member loads. Its caller keeps the result, and nobody else gets it. */
async function beatsARunningLoad(stage: Stage, key: string, change: () => Promise<void>): Promise<void> {
  const { fleet, members, allHold } = stage;
  const [old, current] = [user('old', 'user:7'), user('new', 'user:7')];
  const leading = members[0].call(key);
  const load = await fleet.nextLoad();
  await change();
  // The newcomer either loads at once, or follows the old load and then goes again.
  const late = members[2].call(key);
  await eventually(() => assert.ok(members[2].following || fleet.loads.at(-1) !== load));
  load.resolve(old);
  assertAllGot(await leading, 1, old);
  const next = await fleet.nextLoad();
  await allHold(key, undefined);
  next.resolve(current);
  assertAllGot(await late, 1, current);
  await allHold(key, current);
}

async function resultTagsReachEveryCopy(stage: Stage): Promise<void> {
  const { load, leading, following } = await leadAndFollow(stage.fleet, 'ada@example.com');
  const ada = user('Ada', 'user:1');
  load.resolve(ada);
  assertAllGot(await leading, 1, ada);
  assertAllGot(await following, 2, ada);
  await stage.members[1].invalidateTag('user:2');
  await stage.allHold('ada@example.com', ada);
  await stage.members[1].invalidateTag('user:1');
  await stage.allHold('ada@example.com', undefined);
}

async function clearDropsEveryCopy(stage: Stage): Promise<void> {
  await fill(stage, 'loaded', user('loaded'));
  await stage.members[1].set('given', user('given'));
  await stage.members[2].clear();
  for (const key of ['loaded', 'given']) await stage.allHold(key, undefined);
}

/**
 * `set`, `peek`, `clear`, lists and tags from the result, on one fleet of three. The module gets `resultTags`, and
 * must then tag each value with its `tags`. Its policy needs a distributed cache.
 */
export async function playChanges(backend: Backend): Promise<void> {
  const config = { ...backend.config, leaseTtl: LONG_LEASE, resultTags: true };
  await withFleet({ ...backend, size: 3, config }, async (fleet) => {
    const members = fleet.members as Stage['members'];
    const stage: Stage = {
      fleet,
      members,
      allHold(key, value) {
        const look = async (): Promise<void> => {
          const held = await Promise.all(members.map((member) => member.peek(key)));
          assert.deepEqual({ key, held }, { key, held: [value, value, value] });
        };
        return 'memory' in config ? eventually(look) : look();
      },
    };
    await setReplacesEveryCopy(stage);
    await setBeatsAnOlderLoad(stage);
    await listsDropWhatTheyName(stage);
    await resultTagsReachEveryCopy(stage);
    await beatsARunningLoad(stage, 'tagged late', () => members[1].invalidateTag('user:7'));
    await beatsARunningLoad(stage, 'listed', () => members[1].invalidate(['absent', 'listed']));
    await clearDropsEveryCopy(stage);
    await beatsARunningLoad(stage, 'cleared', () => members[1].clear());
    assert.deepEqual(
      members.flatMap(({ troubles }) => troubles),
      [],
    );
  });
  // Of two sets that displace one holder, the later can put it aside after it has left. That lease has to expire,
  // so leases are short enough here for the check of what is left to outwait them.
  await withFleet({ ...backend, size: 3, config: { ...config, leaseTtl: 8000 } }, racingSetsAgree);
}
