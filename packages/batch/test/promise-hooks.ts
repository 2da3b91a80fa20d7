// Prints whether promises are hooked before a batch, in it, and after it. Before Node 24, an AsyncLocalStorage that is
// in use puts symbols on every promise, and slows it.
import { setTimeout as sleep } from 'node:timers/promises';
import { collapser, withBatch } from '../../../src/index.ts';

const hooked = () => Object.getOwnPropertySymbols(Promise.resolve().then(() => {})).length > 0;
const seen = { before: hooked(), during: false, after: true };
const find = withBatch(
  collapser(),
  async (ids: number[]) => {
    await sleep(1);
    seen.during = hooked();
    if (process.argv[2] === 'fails') throw new Error('down');
    return new Map(ids.map((id) => [id, id]));
  },
  { name: 'rows' },
);
await Promise.allSettled([find(1), find(2)]);
for (let tries = 0; seen.after && tries < 100; tries++) {
  await sleep(50);
  seen.after = hooked();
}
console.log(JSON.stringify(seen));
