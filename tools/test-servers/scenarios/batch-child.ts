// One process of a fleet. Its batch function reports its ids, and waits until the test lets it go on.

import { gate } from '../../../packages/core/test/gates.ts';
import { withBatch } from '../../../src/index.ts';

const [module, config, member] = process.argv.slice(2);
const { default: build } = await import(module);
const { policy, close } = await build(
  JSON.parse(config),
  (lock) => lock,
  () => {},
);
const released = gate();

const find = withBatch(
  policy,
  async (ids) => {
    process.send({ batch: ids });
    await released.promise;
    return new Map(ids.map((id) => [id, `${id} from ${member}`]));
  },
  { name: 'row' },
);

process.on('message', async ({ ask, release }) => {
  if (release) released.resolve();
  else process.send({ values: await find.many(ask) });
});
process.on('disconnect', close);
process.send({ ready: true });
