import { expect, test } from 'vitest';
import { tiny } from '../../test/results.ts';
import dataloader from '../libraries/dataloader.ts';
import map from '../libraries/map.ts';
import { batch } from './batch.ts';

test.each([
  ['does not batch', (loadMany) => async (key) => (await loadMany([key]))[0], '1 batches, counted 100'],
  ['caches', (loadMany) => map.memory(dataloader.batch(loadMany)), '1 batches, counted 0'],
  ['mixes ids up', (loadMany) => dataloader.batch((keys) => loadMany(keys.toReversed())), 'Asked for user:0'],
])('a contender is caught if it %s', async (_fault, setUp, message) => {
  await expect(batch.measure({ name: 'map', library: { batch: setUp } }, tiny)).rejects.toThrow(message);
});
