import { startPostgres } from '@onefold/test-servers/postgres';
import pg from 'pg';
import postgres from 'postgres';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { createSerializer } from '../../../src/index.ts';
import { hitOf } from '../test/documented.ts';

const server = await startPostgres();
afterAll(() => server.dispose());
const { host, port, user: username, password, database } = server.connection;
const connection = { host, port, username, password, database };

const ROW = `select 1 id, 2::int8 big, now() at, '\\x01'::bytea bytes, '{"a":[1]}'::jsonb doc, array[1] list, null nothing`;

async function query(text: string) {
  const client = new pg.Client(server.connection);
  await client.connect();
  onTestFinished(() => client.end());
  return client.query(text);
}

it("keeps pg's rows", async () => {
  const { rows } = await query(ROW);
  expect(await hitOf('pg rows', rows)).toStrictEqual(rows);
});

it("keeps pg's interval", async () => {
  const { rows } = await query("select interval '1 day 2 hours' took");
  const hit = await hitOf('pg interval', rows, { pg });
  expect([hit, hit[0].took.toPostgres()]).toStrictEqual([rows, rows[0].took.toPostgres()]);
});

it("keeps the data of pg's Result", async () => {
  const result = await query(ROW);
  expect(await hitOf('pg Result', result, { pg })).toStrictEqual({
    command: 'SELECT',
    rowCount: 1,
    rows: result.rows,
  });
});

it('keeps a row list of postgres.js', async () => {
  const sql = postgres(connection);
  onTestFinished(() => sql.end());
  const rows = await sql.unsafe(ROW);
  const hit = await hitOf('postgres.js row list', rows);
  expect([[...hit], hit.count]).toStrictEqual([[...rows], 1]);
});

it('keeps TypeORM entities with their relations, fit to be saved', async () => {
  class User {}
  class Post {}
  const id = { type: Number, primary: true, generated: true };
  const entities = [
    new EntitySchema({
      name: 'User',
      target: User,
      columns: { id, name: { type: String }, joined: { type: Date, createDate: true } },
      relations: { posts: { type: 'one-to-many', target: 'Post', inverseSide: 'author', cascade: true } },
    }),
    new EntitySchema({
      name: 'Post',
      target: Post,
      columns: { id },
      relations: { author: { type: 'many-to-one', target: 'User' } },
    }),
  ];
  const source = await new DataSource({
    type: 'postgres',
    ...connection,
    entities,
    synchronize: true,
  }).initialize();
  onTestFinished(() => source.destroy());
  await source.manager.save(Object.assign(new User(), { name: 'Ada', posts: [new Post()] }));
  const [user] = await source.manager.find(User, { relations: { posts: true } });
  user.posts[0].author = user;

  const hit = await hitOf('TypeORM entities', user, { User, Post });
  expect(hit).toStrictEqual(user);
  expect(hit.posts[0].author).toBe(hit);
  await source.manager.save(Object.assign(hit, { name: 'Grace' }));
  expect(await source.manager.find(User)).toMatchObject([{ id: 1, name: 'Grace' }]);
});

it('keeps a Sequelize model, fit to be saved', async () => {
  const sequelize = new Sequelize({ dialect: 'postgres', ...connection, logging: false });
  onTestFinished(() => sequelize.close());
  const User = sequelize.define('Member', {
    name: {
      type: DataTypes.TEXT,
      get() {
        return `Dr ${this.getDataValue('name')}`;
      },
    },
  });
  await sequelize.sync();
  await User.create({ name: 'Ada' });
  const user = await User.findOne();

  const hit = await hitOf('Sequelize model', user, { User });
  expect([hit instanceof User, hit.get(), hit.changed()]).toStrictEqual([true, user.get(), false]);
  await hit.update({ name: 'Grace' });
  expect(await User.findAll({ raw: true })).toMatchObject([{ id: 1, name: 'Grace' }]);
});

it('keeps what a Sequelize query includes, with a type for each model', async () => {
  const sequelize = new Sequelize({ dialect: 'postgres', ...connection, logging: false });
  onTestFinished(() => sequelize.close());
  const [Team, Player] = ['Team', 'Player'].map((name) => sequelize.define(name, { name: DataTypes.TEXT }));
  Team.hasMany(Player);
  await sequelize.sync();
  await Team.create({ name: 'Red', Players: [{ name: 'Ada' }] }, { include: Player });
  const team = await Team.findOne({ include: Player });

  const typeOf = (Model, include?) => ({
    is: (value) => value instanceof Model,
    encode: (model) => model.dataValues,
    decode: (row) => Model.build(row, { isNewRecord: false, raw: true, include }),
  });
  expect(() => createSerializer({ types: { Team: typeOf(Team) } }).serialize(team)).toThrow(
    'value.Players[0] is an instance of Player',
  );
  const { serialize, deserialize } = createSerializer({
    types: { Team: typeOf(Team, [Player]), Player: typeOf(Player) },
  });
  const hit = deserialize(serialize(team));
  expect([hit.toJSON(), hit.Players[0] instanceof Player, hit.Players[0].name]).toStrictEqual([
    team.toJSON(),
    true,
    'Ada',
  ]);
});
