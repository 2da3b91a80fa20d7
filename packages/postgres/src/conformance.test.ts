import { lockProviderConformance } from '@onefold/testing';
import { describe, it } from 'vitest';
import { newDatabase } from '../test/database.ts';

describe.each(['read committed', 'serializable'])('where transactions default to %s', (level) => {
  const create = async () => {
    const database = await newDatabase();
    const options = `-c default_transaction_isolation=${level.replace(' ', '\\ ')}`;
    return database.lock({ connections: 8 }, database.pool({ options }));
  };
  for (const { name, run } of lockProviderConformance(create)) it(name, run);
});
