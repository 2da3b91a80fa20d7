import { expect, it } from 'vitest';
import { runExample } from './test/run-example.ts';

it('renders fewer thumbnails with the collapser, and the same pixels', async () => {
  const output = await runExample('worker-pool');
  const read = (title: string) => {
    const line = new RegExp(
      `^${title} syncCollapser: +24 requests, (\\d+) loads, \\d+ ms, pixels (\\w{8})$`,
      'm',
    );
    expect(output).toMatch(line);
    const [, loads, pixels] = line.exec(output) ?? [];
    return { loads: Number(loads), pixels };
  };
  const plain = read('Without');
  const collapsed = read('With');
  expect(plain.loads).toBe(24);
  // One for each picture, unless a busy machine holds a worker back for a whole load.
  expect(collapsed.loads).toBeGreaterThanOrEqual(3);
  expect(collapsed.loads).toBeLessThan(12);
  expect(collapsed.pixels).toBe(plain.pixels);
});
