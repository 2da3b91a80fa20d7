import { beforeAll, describe, expect, test } from 'vitest';
import { fleetOn, TAGGED, TARGETS } from './members.ts';
import { loadRelease, RELEASES } from './releases.ts';

const AGES = ['old', 'new'];
const PAIRS = AGES.flatMap((first) => AGES.map((second) => ({ first, second })));
const MIXED = PAIRS.filter(({ first, second }) => first !== second);
const withTargets = (cases, targets = TARGETS) =>
  cases.flatMap((one) => targets.map((target) => ({ ...one, ...target })));

/** Processes of each earlier release and of this one, side by side. */
export function rollingDeployScenarios(backends) {
  describe.for(RELEASES)('beside $version', (release) => scenariosBeside(release, backends));
}

function scenariosBeside({ version, commit }, backends) {
  let oldRelease: unknown;
  beforeAll(async () => {
    oldRelease = await loadRelease(commit);
  });

  describe.for(backends)('$name', { timeout: 30_000 }, (backend) => {
    const deploy = async (context, ...releases) => {
      const fleet = await fleetOn(backend, context);
      return Promise.all(
        releases.map((name) => fleet.join({ release: name === 'old' ? oldRelease : undefined })),
      );
    };
    const cached = backend.cache !== 'none';
    // Without a store, 0.1 tells no other process of a tag.
    const targets = cached || version !== '0.1' ? TARGETS : TARGETS.slice(0, 1);

    test.for(withTargets(MIXED, targets))(
      '$second code shares no load of $first code after it has invalidated by $by',
      async ({ first, second, call, invalidate }, context) => {
        const [leader, writer, ...readers] = await deploy(context, first, second, ...AGES);
        const load = await leader.lead(call);
        await invalidate(writer);
        const late = [];
        for (const member of [writer, ...readers]) late.push((await member.arrive('current', call)).result);
        if (first === 'new' || version !== '0.1') late.push(leader.read('current', call));
        expect(await load.end('outdated')).toBe('outdated');

        for (const result of late) expect(await result).toBe('current');
        for (const member of [leader, writer, ...readers])
          expect(await member.read('current', call)).toBe('current');
      },
    );

    if (backend.lock !== 'none') {
      const results = [
        { result: 'value', ending: 'value', call: 'k' },
        { result: 'tagged value', ending: 'value', call: TAGGED },
        ...(cached ? [] : [{ result: 'error', ending: 'error', call: 'k' }]),
      ];
      test.for(withTargets(MIXED, results))(
        '$second code follows $first code to its $result',
        async ({ first, second, call, ending }, context) => {
          const [leader, follower] = await deploy(context, first, second);
          const load = await leader.lead(call);
          const following = await follower.arrive('loaded again', call);
          await load.end('shared', ending);
          expect(await following.result).toBe('shared');
        },
      );

      test.for(withTargets(MIXED, targets))(
        'a follower in $second code keeps nothing of a load in $first code that is invalidated by $by',
        async ({ first, second, call, invalidate }, context) => {
          const [leader, follower, writer] = await deploy(context, first, second, first);
          const load = await leader.lead(call);
          const early = await follower.arrive('current', call);
          await invalidate(writer);
          const late = second === 'new' || version !== '0.1' ? [follower.read('current', call)] : [];
          await load.end('outdated');
          await early.result;
          for (const result of [...late, follower.read('current', call), leader.read('current', call)])
            expect(await result).toBe('current');
        },
      );
    }

    if (!cached) return;

    test.for(withTargets(MIXED))(
      '$second code hits an entry of $first code, until either invalidates by $by',
      async ({ first, second, call, invalidate }, context) => {
        const [writer, reader] = await deploy(context, first, second);
        for (const [round, invalidator] of [reader, writer, reader].entries()) {
          expect([await writer.read(round, call), await reader.read('missed', call)]).toEqual([round, round]);
          await invalidate(invalidator);
          const failing = () => Promise.reject(new Error('missed'));
          await expect(reader.policy.execute(failing, call)).rejects.toThrow('missed');
        }
        expect([...writer.troubles, ...reader.troubles]).toEqual([]);
      },
    );

    test.for(MIXED)(
      'a refresh in $second code is not overwritten by a load in $first code',
      async ({ first, second }, context) => {
        const [slow, writer] = await deploy(context, first, second);
        const load = await slow.lead('k');
        await writer.read('current', { operationKey: 'k', refresh: true });
        await load.end('outdated');
        expect([await slow.read('current', 'k'), await writer.read('current', 'k')]).toEqual([
          'current',
          'current',
        ]);
      },
    );
  });
}
