import { Decimal as PrismaDecimal } from '@prisma/client-runtime-utils';
import { plainToInstance } from 'class-transformer';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import { BSON, ObjectId } from 'mongodb';
import { expect, it, onTestFinished, vi } from 'vitest';
import { collapser, createSerializer } from '../../../src/index.ts';
import { hitOf } from '../test/documented.ts';

it("keeps a MongoDB document's ObjectId", async () => {
  const document = BSON.deserialize(BSON.serialize({ _id: new ObjectId(), at: new Date(0) }));
  expect(await hitOf('MongoDB ObjectId', document, { ObjectId })).toStrictEqual(document);
});

it('warns when clone: true flattens an ObjectId, with a line that keeps it', async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const _id = new ObjectId();
  await collapser({ clone: true }).execute(() => ({ _id }), 'key');
  expect(emitWarning.mock.calls[0][0]).toMatch(
    /value\._id is an instance of ObjectId.*classes: { ObjectId }/,
  );
  const copy = await collapser({ clone: createSerializer({ classes: { ObjectId } }) }).execute(
    () => _id,
    'key',
  );
  expect(copy.toHexString()).toBe(_id.toHexString());
});

it.each([PrismaDecimal, Decimal])('keeps a Decimal (%#)', async (Decimal) => {
  const prices = ['0.10000000000000000000000000000001', '-0', '1e40', 'NaN'].map((text) => new Decimal(text));
  expect(await hitOf('Decimal, of Prisma or decimal.js', prices, { Decimal })).toStrictEqual(prices);
});

it('keeps a dayjs', async () => {
  const day = dayjs('2024-02-29T01:02:03.004Z');
  expect(await hitOf('dayjs', day, { dayjs })).toStrictEqual(day);
});

it("keeps a luxon DateTime's zone and locale", async () => {
  const time = DateTime.fromISO('2024-02-29T01:02:03.004', { zone: 'Asia/Tokyo', locale: 'fr' });
  expect((await hitOf('luxon DateTime', time, { DateTime })).equals(time)).toBe(true);
});

it('keeps a DTO', async () => {
  class UserDto {
    name = '';
    get initial() {
      return this.name[0];
    }
  }
  const dto = plainToInstance(UserDto, { name: 'Ada' });
  const hit = await hitOf('DTO, as from class-transformer', dto, { UserDto });
  expect([hit, hit.initial]).toStrictEqual([dto, 'A']);
});
