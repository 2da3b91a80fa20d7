import { expect, test } from 'vitest';
import { check } from './checker/check.ts';
import type { Rule } from './checker/story.ts';
import type { Sabotage } from './member.ts';
import { report } from './report.ts';
import type { Choices } from './scenario.ts';
import { simulate } from './simulate.ts';

interface RestoredFault {
  readonly name: string;
  readonly rule: Rule;
  readonly choices: Choices;
  readonly sabotage?: Sabotage;
  readonly script?: readonly [from: string, to: string];
}

const MOST_SEEDS = 100;

const CALM: Choices = {
  members: 3,
  lock: 'redis',
  store: 'redis',
  memory: 'none',
  bus: 'none',
  caches: 1,
  ttl: 60_000,
  staleWhileRevalidate: 0,
  faults: [],
  invalidations: 'none',
  source: 'sound',
  deadlines: false,
  refreshes: false,
  keys: 1,
  sets: 'none',
  clears: false,
  lists: false,
  peeks: false,
  resultTags: false,
};

/** Replaces some methods of the store or the lock, given the sound one. */
const faulty = (part, methods) => ({
  adapters: ({ [part]: sound }) => ({ [part]: { ...sound, ...methods(sound) } }),
});

/** A store that holds one token for good under each key that has this in its name. */
const stuck = (name) => (store) => ({
  get: (key) => (key.includes(name) ? Promise.resolve('0'.repeat(32)) : store.get(key)),
});

const FAULTS: RestoredFault[] = [
  {
    name: 'an invalidated leader answers none of its followers',
    rule: 'long wait',
    choices: { invalidations: 'hot', invalidateBy: 'key', loadTime: 200 },
    script: ["followed and outcomeTtl ~= ''", "followed and outcomeTtl ~= '' and standing == 'intact'"],
  },
  {
    name: 'a caller who joins after an invalidation elsewhere is served',
    rule: 'outdated result',
    choices: { lock: 'relay', store: 'plain', invalidations: 'some', invalidateBy: 'key', loadTime: 200 },
    sabotage: faulty('lock', (lock) => ({
      renew: (key, ...rest) => lock.renew(key, ...rest).then(() => !key.includes('%aside')),
      relay: { ...lock.relay, releaseWith: (...all) => lock.relay.releaseWith(...all).then(() => 'alone') },
    })),
  },
  {
    name: 'a marker that is sent again undoes a later one',
    rule: 'outdated result',
    choices: {
      store: 'plain',
      faults: ['repeat', 'repeat'],
      invalidations: 'some',
      invalidateBy: 'tag',
      loadTime: 10,
      keys: 4,
    },
    sabotage: faulty('store', (store) => ({
      ...stuck('%gen:')(store),
      set(key, ...rest) {
        if (key.includes('%tag:')) setTimeout(() => store.set(key, ...rest), 200);
        return store.set(key, ...rest);
      },
    })),
  },
  {
    name: 'an evicted marker brings its entries back',
    rule: 'outdated result',
    choices: {
      store: 'plain',
      faults: ['evict', 'evict', 'evict', 'evict'],
      invalidations: 'some',
      invalidateBy: 'tag',
      keys: 4,
    },
    sabotage: faulty('store', stuck('%gen:')),
  },
  {
    name: "a follower takes the result of another store's leader",
    rule: 'foreign result',
    choices: { lock: 'relay', store: 'plain', caches: 2, keys: 2, loadTime: 200 },
    sabotage: faulty('store', stuck('%name')),
  },
  {
    name: 'a hung load fails everyone',
    rule: 'needless timeout',
    choices: { source: 'hanging', ttl: 300 },
    sabotage: { collapser: { rescue: false } },
  },
  {
    name: 'refused writes open the breaker for reads',
    rule: 'needless load',
    choices: { lock: 'none', store: 'tickets', faults: ['full'], invalidations: 'some', keys: 4 },
    sabotage: faulty('store', (store) => {
      let retryAt = 0;
      const open = (error) => {
        retryAt = performance.now() + 1000;
        throw error;
      };
      return {
        get: async (key) => (performance.now() < retryAt ? undefined : store.get(key)),
        tickets: { ...store.tickets, take: (...all) => store.tickets.take(...all).catch(open) },
      };
    }),
  },
  {
    name: "a stall counts as the server's silence",
    rule: 'needless load',
    choices: { lock: 'none', store: 'plain', faults: ['stall'] },
    sabotage: faulty('store', (store) => ({
      get: (key) =>
        new Promise((resolve, reject) => {
          setTimeout(reject, 1000, new Error('No answer'));
          store.get(key).then(resolve, reject);
        }),
    })),
  },
  {
    name: 'every process takes the lease',
    rule: 'crowded source',
    choices: { ttl: 300, loadTime: 200 },
    script: ['if not holder then', 'if true then'],
  },
  {
    name: 'a refresh joins an older load',
    rule: 'stale refresh',
    choices: { refreshes: true, loadTime: 200, ttl: 300 },
    sabotage: {
      policy(sound) {
        const execute = sound.executeDetailed.bind(sound);
        return { executeDetailed: (load, context) => execute(load, { ...context, refresh: false }) };
      },
    },
  },
  {
    name: 'a set leaves a running load its lease',
    rule: 'outdated result',
    choices: { sets: 'some', ttl: 300, loadTime: 200 },
    script: [
      "return rank and 'intact' or 'outdated', rank end",
      "return rank and 'intact' or 'outdated', rank end\n  if true then return 'intact', rank or 0 end",
    ],
  },
  {
    name: 'a set only invalidates',
    rule: 'needless load',
    choices: { sets: 'some' },
    sabotage: { policy: (sound) => ({ set: (context) => sound.invalidate(context) }) },
  },
  {
    name: 'racing sets each keep their own copy',
    rule: 'disagreement',
    choices: { sets: 'racing', memory: 'outside', bus: 'redis' },
    sabotage: {
      adapters: ({ bus }) => ({ bus: { subscribe: (to) => bus.subscribe(to), async publish() {} } }),
    },
  },
  {
    name: 'a clear leaves the store alone',
    rule: 'outdated result',
    choices: { store: 'plain', clears: true },
    sabotage: faulty('store', () => ({ async deletePrefix() {} })),
  },
  {
    name: "a result's tags are taken on trust",
    rule: 'outdated result',
    choices: { store: 'plain', resultTags: true, invalidations: 'some', invalidateBy: 'tag', loadTime: 200 },
    sabotage: faulty('store', (store) => ({
      ...stuck('%journal')(store),
      set: async (key, ...rest) => key.includes('%tag:') || store.set(key, ...rest),
    })),
  },
  {
    name: 'a peek does not look in the store',
    rule: 'blind peek',
    choices: { peeks: true },
    sabotage: { policy: () => ({ async peek() {} }) },
  },
];

test.each(FAULTS)('"$rule" catches that $name', async ({ rule, choices, sabotage, script }) => {
  const options = { choices: { ...CALM, ...choices } };
  const editScript = script && ((text: string) => text.replace(...script));
  for (let seed = 0; seed < MOST_SEEDS; seed++) {
    const history = await simulate(seed, { ...options, editScript, sabotage });
    const violation = check(history).find((each) => each.rule === rule);
    if (violation === undefined) continue;
    expect(report(history, violation)).toMatch(
      new RegExp(`^${rule}: [^]* m\\d ${violation.call.id} (asks|refreshes|peeks)`),
    );
    expect(check(await simulate(seed, options)), 'the same seed without the fault').toEqual([]);
    return;
  }
  expect.fail(`None of ${MOST_SEEDS} seeds broke the rule`);
});
