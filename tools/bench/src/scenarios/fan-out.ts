import { type Metric, type Scenario, scaled, setupOf } from '../scenario.ts';
import { operationsPerSecond } from '../timing.ts';
import { checkCount, WrongResultError } from '../workload.ts';

const chunkRate: Metric = { name: 'chunks to each reader', unit: '/s' };

function countTo(chunks: number): ReadableStream<number> {
  let next = 0;
  return new ReadableStream({
    pull: (controller) => (next < chunks ? controller.enqueue(next++) : controller.close()),
  });
}

async function readAll(stream: AsyncIterable<number>, chunks: number): Promise<void> {
  let expected = 0;
  for await (const chunk of stream) {
    if (chunk !== expected) throw new WrongResultError(`Expected chunk ${expected}, got ${chunk}`);
    expected++;
  }
  checkCount('chunks', expected, chunks);
}

function fanOut(readers: number, fullLength: number): Scenario {
  return {
    name: `stream-${readers}`,
    title: `Stream to ${readers.toLocaleString('en-US')} ${readers === 1 ? 'reader' : 'readers'}`,
    metrics: [chunkRate],
    contenders: ['onefold', 'tee'],
    rounds: 3,
    async measure(contender, settings) {
      const chunks = scaled(fullLength, settings);
      let loads = 0;
      const setUp = setupOf(contender, 'fanOut');
      const share = await setUp(() => {
        loads++;
        return countTo(chunks);
      });
      async function run(): Promise<number> {
        loads = 0;
        const streams = share(readers);
        checkCount('readers', streams.length, readers);
        await Promise.all(streams.map((stream) => readAll(stream, chunks)));
        checkCount('loads', loads, 1);
        return chunks;
      }
      return { [chunkRate.name]: await operationsPerSecond({ run }, settings) };
    },
    judge: () => [],
  };
}

export const fanOuts: Scenario[] = [fanOut(1, 10_000), fanOut(50, 1_000), fanOut(1_000, 200)];
