import type { Setups, Value } from '../library.ts';
import { type Figures, type Metric, type Scenario, type Settings, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { nanosecondsPerOperation } from '../timing.ts';
import { checkValue, loadOnNextTurn, makeKeys, Upstream, WrongResultError } from '../workload.ts';
import { caches, collapsers } from './calls.ts';

const CALLERS = 100;
const keys = makeKeys(16);
export const perCaller: Metric = { name: 'time per caller', unit: 'ns' };

async function runBurst(
  call: (key: string, caller: number) => Promise<Value | undefined>,
  key: string,
  upstream: Upstream,
): Promise<number> {
  const answers = [];
  for (let caller = 0; caller < CALLERS; caller++) answers.push(call(key, caller));
  for (const value of await Promise.all(answers)) checkValue(value, key);
  upstream.expectLoads(1);
  return CALLERS;
}

/** A contender that ignored its signals would win for nothing. */
async function checkCallersCanLeave(setUp: Setups['cancellable']): Promise<void> {
  const get = setUp(loadOnNextTurn);
  const leaving = new AbortController();
  const leader = get('probe', new AbortController().signal);
  const follower = get('probe', leaving.signal).catch((error: unknown) => error);
  leaving.abort();
  if ((await follower) !== leaving.signal.reason)
    throw new WrongResultError('An aborted caller did not leave');
  checkValue(await leader, 'probe');
}

export async function measureBursts(setUp: Setups['collapse'], settings: Settings): Promise<Figures> {
  const upstream = new Upstream();
  const get = setUp(upstream.load);
  const call = (key: string) => get(key);
  async function run(): Promise<number> {
    let calls = 0;
    for (const key of keys) calls += await runBurst(call, key, upstream);
    return calls;
  }
  return { [perCaller.name]: await nanosecondsPerOperation({ run }, settings) };
}

export const burst: Scenario = {
  name: 'burst',
  title: 'Bursts of 100 on one key',
  metrics: [perCaller],
  contenders: [...collapsers, ...caches],
  rounds: 7,
  measure: (contender, settings) => measureBursts(setupOf(contender, 'collapse'), settings),
  judge: (rows) => ratioTo('fastest peer', rows, perCaller, 0.9),
};

export const signals: Scenario = {
  name: 'signals',
  title: 'Bursts of 100, each with a signal',
  metrics: [perCaller],
  contenders: ['onefold', 'map'],
  rounds: 5,
  async measure(contender, settings) {
    const setUp = setupOf(contender, 'cancellable');
    const upstream = new Upstream();
    const get = setUp(upstream.load);
    let fresh: AbortSignal[] = [];
    let bursts = 0;
    const call = (key: string, caller: number) => get(key, fresh[caller] as AbortSignal);
    // One burst to a batch, so that signals are as young as a request's would be.
    const batch = {
      prepare() {
        fresh = Array.from({ length: CALLERS }, () => new AbortController().signal);
      },
      run: () => runBurst(call, keys[bursts++ % keys.length] as string, upstream),
    };
    const time = await nanosecondsPerOperation(batch, settings);
    // Afterwards, so that the probe has no say in how the timed code is compiled.
    await checkCallersCanLeave(setUp);
    return { [perCaller.name]: time };
  },
  judge: (rows) => ratioTo('map', rows, perCaller, 1.1),
};
