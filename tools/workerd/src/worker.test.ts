import { describe } from 'vitest';
import { describeWorker } from '../test/scenarios.ts';

describe.for([false, true])('Node.js compatibility: %s', (nodeCompat) => {
  for (const waitUntil of [true, false]) describeWorker({ waitUntil, nodeCompat });
});
