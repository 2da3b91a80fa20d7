import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import Keyv from 'keyv';
import { expect } from 'vitest';
import { createSerializer, distributedCache } from '../../../src/index.ts';

const page = readFileSync(new URL('../../../docs/shared-results.md', import.meta.url), 'utf8');
const table = page.slice(page.indexOf('## Libraries'), page.indexOf('## JSON'));

/** The line of each row of the manual's table; undefined where it needs none. */
export const lines = new Map(
  Array.from(table.matchAll(/^\| (.+?) \| (?:none|`(.+?)`) \|/gm), ([, row, line]) => [row, line]),
);

async function loadTwice(value, serializer) {
  const cache = distributedCache({ store: new Keyv(), ttl: 600_000, storeTimeout: 60_000, serializer });
  const errors: unknown[] = [];
  cache.onError(({ error }) => errors.push(error));
  await cache.execute(() => value, 'key');
  return { ...(await cache.executeDetailed(() => value, 'key')), errors };
}

/** What a cache that follows this row gives on a hit. `scope` holds the names that the line uses. */
export async function hitOf(row: string, value, scope = {}) {
  expect([...lines.keys()]).toContain(row);
  const line = lines.get(row);
  let serializer: ReturnType<typeof createSerializer> | undefined;
  if (line !== undefined) {
    const withoutLine = await loadTwice(value, undefined);
    expect(withoutLine.errors[0]).toHaveProperty('message', expect.stringContaining('createSerializer'));
    const options = new Function(...Object.keys(scope), `return ${stripTypeScriptTypes(`({ ${line} })`)}`);
    serializer = createSerializer(options(...Object.values(scope)));
  }
  const { value: hit, source, errors } = await loadTwice(value, serializer);
  expect({ source, errors }).toEqual({ source: 'distributed', errors: [] });
  return hit;
}
