import type { Value } from '../library.ts';
import { type Metric, type Scenario, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { nanosecondsPerOperation } from '../timing.ts';
import { checkCount, checkValue, makeKeys } from '../workload.ts';

const IDS = 100;
const BATCHES = 10;
const keys = makeKeys(IDS * BATCHES);
const perId: Metric = { name: 'time per id', unit: 'ns' };

export const batch: Scenario = {
  name: 'batch',
  title: 'Batches of 100 ids',
  metrics: [perId],
  contenders: ['onefold', 'dataloader'],
  rounds: 7,
  async measure(contender, settings) {
    let sizes: number[] = [];
    const setUp = setupOf(contender, 'batch');
    const get = setUp(async (ids) => {
      sizes.push(ids.length);
      return ids.map((key) => ({ key }));
    });
    async function runBatch(ids: readonly string[], distinct: number): Promise<void> {
      sizes = [];
      const answers: Promise<Value | undefined>[] = [];
      for (const id of ids) answers.push(get(id));
      const values = await Promise.all(answers);
      for (let index = 0; index < ids.length; index++) checkValue(values[index], ids[index] as string);
      checkCount('batches', sizes.length, 1);
      checkCount('ids in the batch', sizes[0] as number, distinct);
    }
    const batches = Array.from({ length: BATCHES }, (_, index) => keys.slice(index * IDS, (index + 1) * IDS));
    async function run(): Promise<number> {
      for (const ids of batches) await runBatch(ids, IDS);
      return keys.length;
    }
    const time = await nanosecondsPerOperation({ run }, settings);
    // A contender that did not look for repeats would win for nothing.
    await runBatch(['a', 'b', 'a'], 2);
    return { [perId.name]: time };
  },
  judge: (rows) => ratioTo('dataloader', rows, perId, 1),
};
