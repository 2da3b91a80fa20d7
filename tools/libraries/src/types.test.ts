import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { lines } from '../test/documented.ts';

const PRELUDE = `
import { createSerializer } from '${resolve(import.meta.dirname, '../../../src/index.ts')}';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { ObjectId } from 'mongodb';
import type { FieldPacket } from 'mysql2';
import pg from 'pg';
import type postgres from 'postgres';
import { Model } from 'sequelize';
import { Temporal } from 'temporal-polyfill';
class User extends Model {}
class Post { private constructor() {} }
class UserDto {}
`;

it("compiles each line of the manual's table", () => {
  const cwd = mkdtempSync(join(tmpdir(), 'onefold-lines-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const here = (path: string) => resolve(import.meta.dirname, '..', path);
  const calls = [...lines.values()].flatMap((line) => (line ? [`createSerializer({ ${line} });`] : []));
  expect(calls).not.toEqual([]);
  symlinkSync(here('node_modules'), join(cwd, 'node_modules'));
  writeFileSync(join(cwd, 'lines.mts'), PRELUDE + calls.join('\n'));
  const compilerOptions = { typeRoots: [here('../../node_modules/@types')] };
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ extends: here('../../tsconfig.base.json'), compilerOptions, files: ['lines.mts'] }),
  );
  const { status, stdout } = spawnSync(here('../../node_modules/.bin/tsc'), { cwd, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
