import { expect, test } from 'vitest';
import { checkStreams } from './check-streams.ts';
import { simulateStreams } from './simulate-streams.ts';

const SEEDS = Number(process.env.STREAM_SEEDS ?? 90);

test('the fixed seeds break no rule', { timeout: Math.max(120_000, SEEDS * 500) }, async () => {
  const endings = new Set<string | undefined>();
  for (let seed = 0; seed < SEEDS; seed++) {
    const history = await simulateStreams(seed);
    const { setup, faults } = history;
    expect(checkStreams(history), JSON.stringify({ seed, setup, faults })).toEqual([]);
    for (const { ending } of history.readings) endings.add(ending);
  }
  expect([...endings]).toEqual(
    expect.arrayContaining(['complete', 'left', 'failed', 'cancelled', 'interrupted', 'not-found']),
  );
});

test('a seed replays exactly', async () => {
  expect(await simulateStreams(4)).toEqual(await simulateStreams(4));
});

const script = (text: string, replacement: string) => ({
  editScript(whole: string) {
    expect(whole).toContain(text);
    return whole.replace(text, replacement);
  },
});
const log = (change) => ({ editLog: (inner) => ({ ...inner, ...change(inner) }) });

test.for([
  [
    'a lease never expires',
    'are told within the lease',
    script('lease = now + lease\n', 'lease = now + 9 * lease\n'),
  ],
  [
    'an unlisted run lists itself again',
    'finished invalidation',
    script('if isListed then list', 'if true then list'),
  ],
  [
    'readers elsewhere do not count',
    'a reader fails only',
    script("ending == 'unless wanted' and wanted > 0", 'false'),
  ],
  ['every claim wins', 'one upstream at a time', script('if joinable and replace', 'if false and replace')],
  ['tags are not invalidated', 'finished invalidation', log(() => ({ unmark: async () => {} }))],
  [
    'cancel only unlists',
    'cancel stops upstream',
    log((inner) => ({ cancel: (key) => inner.unlist([key]) })),
  ],
  ['a reader never leaves', 'no reader for linger', log(() => ({ leave: async () => {} }))],
  [
    'whatever is listed is replayed',
    'a replay only of',
    log((inner) => ({
      append: (key, run, batch) => inner.append(key, run, { ...batch, joinFor: batch.listFor }),
    })),
  ],
  [
    'a read skips an entry',
    'every chunk once',
    log((inner) => ({
      read: (key, run, from, who) => inner.read(key, run, from > 1 ? from + 1 : from, who),
    })),
  ],
])('the checker notices if %s', async ([_fault, rule, options]) => {
  let seed = 0;
  while (
    seed < 200 &&
    !checkStreams(await simulateStreams(seed, options))
      .join()
      .includes(rule)
  )
    seed++;
  expect(seed).toBeLessThan(200);
});
