import { syncCollapser } from 'onefold/sync';
import { workerData } from 'piscina';

const SOURCE_SIZE = 3072;
const SIZE = 64;
const SCALE = SOURCE_SIZE / SIZE;

const thumbnails = syncCollapser<Uint8Array>({ handle: workerData.handle });

/** Stands for any heavy synchronous work: draws a large picture and scales it down. */
function render(picture: number): Uint8Array {
  const sums = new Float64Array(SIZE * SIZE);
  for (let y = 0; y < SOURCE_SIZE; y++) {
    for (let x = 0; x < SOURCE_SIZE; x++) {
      const pixel = Math.floor(y / SCALE) * SIZE + Math.floor(x / SCALE);
      sums[pixel] = (sums[pixel] as number) + 127 * (1 + Math.sin((x * y) / (40_000 * picture)));
    }
  }
  return Uint8Array.from(sums, (sum) => sum / SCALE ** 2);
}

export interface Task {
  picture: number;
  collapse: boolean;
  /** Counts the workers that hold a task. They set off together, as in a burst of requests. */
  arrivals: Int32Array;
  workers: number;
}

export interface Reply {
  pixels: Uint8Array;
  rendered: boolean;
}

function waitForTheOthers({ arrivals, workers }: Task): void {
  let arrived = Atomics.add(arrivals, 0, 1) + 1;
  Atomics.notify(arrivals, 0);
  for (; arrived < workers; arrived = Atomics.load(arrivals, 0)) Atomics.wait(arrivals, 0, arrived);
}

export default function thumbnail(task: Task): Reply {
  waitForTheOthers(task);
  const { picture, collapse } = task;
  if (!collapse) return { pixels: render(picture), rendered: true };
  const { value, source } = thumbnails.executeDetailed(() => render(picture), `thumbnail:${picture}`);
  return { pixels: value, rendered: source === 'load' };
}
