import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const program = fileURLToPath(new URL('../test/serialize-large.ts', import.meta.url));

it.each([
  ['a 200 MB Buffer', 'default', 'too large'],
  ['a 200 MB ArrayBuffer', 'default', 'too large'],
  ['a 200 MB typed array', 'default', 'too large'],
  ['many Buffers', 'default', 'too large'],
  ['600,000 rows', 'default', 'too large'],
  ['600,000 rows and a Date', 'default', 'too large'],
  ['600,000 instances', 'default', 'too large'],
  ['300,000 rows and a Date', 'default', 'kept'],
  ['a long string', 'default', 'too large'],
  ['a string of escapes', 'default', 'too large'],
  ['a long name', 'default', 'too large'],
  ['many numbers', 'default', 'too large'],
  ['many zeros', 'default', 'too large'],
  ['a large Map', 'default', 'too large'],
  ['a large Set', 'default', 'too large'],
  ['a sparse array', 'default', 'kept'],
  ['a repeated string', 'default', 'kept'],
  ['shared branches', 'default', 'kept'],
  ['a 200 MB Buffer', 'JSON', 'too large'],
  ['a 200 MB typed array', 'JSON', 'too large'],
  ['600,000 rows and a Date', 'JSON', 'too large'],
  ['a string of escapes', 'JSON', 'too large'],
  ['a sparse array', 'JSON', 'too large'],
  ['a repeated string', 'JSON', 'too large'],
  ['shared branches', 'JSON', 'too large'],
])('in a heap of 256 MB, %s under %s is %s', { timeout: 120_000 }, async (value, serializer, outcome) => {
  const args = ['--max-old-space-size=256', program, value, serializer];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(stdout.trim()).toBe(outcome);
});
