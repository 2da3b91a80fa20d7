import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { createSerializer, defaultSerializer, serializeChecked } from './serializer.ts';

function through(options, value) {
  const text = serializeChecked(createSerializer(options), value);
  return createSerializer(options).deserialize(text);
}

class User {
  constructor(fields) {
    Object.assign(this, fields ?? expect.unreachable('The constructor ran'));
  }
}

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

const money = {
  is: (value) => value instanceof Money,
  encode: ({ cents }) => cents,
  decode: (cents) => new Money(cents),
};

describe('classes', () => {
  const options = { classes: { User }, types: { Money: money } };

  it('revives own fields on the prototype, wherever the instance is', () => {
    const value = new Map([[new User({ born: new Date(0) }), [new User({ boss: new User({}) })]]]);
    expect(through(options, value)).toStrictEqual(value);
  });

  it('writes data without instances as the default does', () => {
    for (const value of [{ id: 1 }, [new Date(0)]]) {
      expect(createSerializer(options).serialize(value)).toBe(defaultSerializer.serialize(value));
    }
  });

  it('keeps cycles and shared instances', () => {
    const ada = new User({ name: 'Ada' });
    Object.assign(ada, { self: ada, friends: new Set([new User({ friend: ada })]), last: 1 });
    const [copy, again] = through(options, [ada, ada]);
    expect(copy).toStrictEqual(ada);
    for (const same of [again, copy.self, [...copy.friends][0].friend]) expect(same).toBe(copy);
  });

  it('does not run a setter that a field hides', () => {
    class Guarded {
      set secret(_) {
        expect.unreachable('The setter ran');
      }
    }
    const value = Object.defineProperty(new Guarded(), 'secret', { value: 1, enumerable: true });
    expect(through({ classes: { Guarded } }, value).secret).toBe(1);
  });

  it('keeps a subclass of Array, with its holes and its other fields', () => {
    class Rows extends Array {}
    const rows = Object.assign(new Rows(3), { 1: new User({}), count: 1 });
    const copy = through({ classes: { Rows, User } }, rows);
    expect([Array.isArray(copy), copy.length, copy instanceof Rows]).toEqual([true, 3, true]);
    expect(Object.entries(copy)).toStrictEqual(Object.entries(rows));
  });

  it('goes by the listed names, not by those a minifier leaves', () => {
    const make = () => class t {};
    const [First, Second, Elsewhere] = [make(), make(), class e {}];
    const text = createSerializer({ classes: { First, Second } }).serialize([new First(), new Second()]);
    expect(text).toBe('~[[1,3],["class First",2],{},["class Second",4],{}]');
    const copies = createSerializer({ classes: { Second: Elsewhere, First } }).deserialize(text);
    expect(copies.map((copy) => copy.constructor)).toEqual([First, Elsewhere]);
  });

  it('lets a class or a type have the name of a built-in', () => {
    const value = [new User({}), new Date(0), new Money(1), Buffer.from('a')];
    expect(through({ classes: { Date: User }, types: { Buffer: money } }, value)).toStrictEqual(value);
  });

  it("keeps another realm's class", () => {
    const Rows = runInNewContext('(class Rows extends Array {})');
    const copy = through({ classes: { Rows } }, Rows.of(1));
    expect([Array.isArray(copy), copy instanceof Rows, copy[0]]).toEqual([true, true, 1]);
  });

  it('takes a class whose private members are all static', () => {
    class Counted {
      static #made = 0;
      number = ++Counted.#made;
    }
    expect(through({ classes: { Counted } }, new Counted()).number).toBe(1);
  });

  it.each([
    [Money, 'has #private members'],
    [class extends Money {}, 'has #private members'],
    [
      runInNewContext('(class { get a() { return __classPrivateFieldGet(this, _a, "f"); } })'),
      'has #private members',
    ],
    [class extends Map {}, 'holds the state of a built-in Map'],
    [class extends Error {}, 'holds the state of a built-in Error'],
    [undefined, 'must be a class, got undefined'],
    [() => {}, 'must be a class'],
  ])('refuses at once what fields cannot revive (%#)', (Listed, reason) => {
    expect(() => createSerializer({ classes: { Listed } })).toThrow(`class "Listed" ${reason}`);
  });

  it('refuses an instance whose state is all elsewhere', () => {
    const state = new WeakMap();
    class Hollow {
      get id() {
        return state.get(this);
      }
    }
    expect(() => through({ classes: { Hollow } }, new Hollow())).toThrow('has getters but no fields');
  });

  it.each([
    [
      'Admin',
      new (class Admin extends User {})({}),
      'value.at is an instance of Admin; set the "serializer" option to createSerializer({ classes: { Admin } })',
    ],
    [
      'User',
      new (class User {})(),
      'not of the User that is listed; set the "serializer" option to createSerializer({ classes: { OtherUser: User } })',
    ],
    [
      'Tags',
      new (class Tags extends Set {})(),
      'createSerializer({ types: { Tags: { is, encode, decode } } })',
    ],
    [
      'User',
      new User({ greet() {} }),
      'value.at.greet is a function in an instance of User; set the "serializer" option to createSerializer({ types: { User:',
    ],
    ['User', new User({ [Symbol('id')]: 1 }), 'which has symbol keys'],
    [
      '__proto__',
      Object.setPrototypeOf(JSON.parse('{"__proto__":{}}'), User.prototype),
      'value.at has a field named __proto__',
    ],
  ])('names the class, the path and the fix (%s)', (kind, at, message) => {
    expect(() => through(options, { at })).toThrow(
      expect.objectContaining({ kind, message: expect.stringContaining(message) }),
    );
  });
});

describe('types', () => {
  const options = { classes: { User }, types: { Money: money } };

  it.each([0, '', null, false, undefined, Number.NaN, 1n, [new Date(0)]])('may encode to %o', (cents) => {
    expect(through(options, new Money(cents)).cents).toEqual(cents);
  });

  it('nest in each other and in classes', () => {
    const shared = new Money(1);
    const [outer, same] = through(options, [new Money(new User({ pay: shared })), shared]);
    expect(outer.cents).toBeInstanceOf(User);
    expect(outer.cents.pay).toBe(same);
    expect(same.cents).toBe(1);
  });

  it('are not asked about what the default keeps', () => {
    const value = { list: [1], at: new Date(0) };
    expect(through({ types: { All: { is: () => true, encode: () => 0, decode: () => 0 } } }, value)).toEqual(
      value,
    );
  });

  it('keep an array with extra fields', () => {
    const Page = {
      is: (value) => Array.isArray(value) && 'total' in value,
      encode: (page) => [[...page], page.total],
      decode: ([items, total]) => Object.assign(items, { total }),
    };
    expect(Object.entries(through({ types: { Page } }, Object.assign(['a'], { total: 9 })))).toEqual([
      ['0', 'a'],
      ['total', 9],
    ]);
  });

  it('do not turn a subclass into its base', () => {
    class Tax extends Money {}
    expect(() => through(options, [new Money(1), new Tax(1)])).toThrow(
      'value[1] is an instance of Tax, which the type "Money" would turn into its base class',
    );
    const tax = { ...money, is: (value) => value instanceof Tax, decode: (cents) => new Tax(cents) };
    expect(through({ types: { Tax: tax, Money: money } }, new Tax(1))).toBeInstanceOf(Tax);
  });

  it('are refused in a cycle, where decode would get half of its data', () => {
    const owner = {};
    Object.assign(owner, { pay: new Money({ owner }) });
    expect(() => through(options, owner)).toThrow(
      'value.pay.owner closes a cycle through an instance of Money',
    );
  });

  it('may hold a cycle', () => {
    const loop = new User({});
    Object.assign(loop, { loop });
    const { cents } = through(options, new Money(loop));
    expect(cents.loop).toBe(cents);
  });

  it.each([
    [(value) => value, 'closes a cycle'],
    [() => new Money(1), 'levels deep'],
    [async () => 1, 'an instance of Promise'],
    [() => JSON.parse(''), 'value made the type "Money" throw'],
  ])('refuse an encode that gives no data (%#)', (encode, message) => {
    expect(() => through({ types: { Money: { ...money, encode } } }, new Money(1))).toThrow(message);
  });
});

it.each([
  [new User({}), 'the class "User"'],
  [new Money(1), 'the type "Money"'],
])('does not read a name that it does not list (%#)', (value, name) => {
  const text = createSerializer({ classes: { User }, types: { Money: money } }).serialize([value]);
  expect(() => defaultSerializer.deserialize(text)).toThrow(`${name}, which this serializer does not list`);
});

it.each([
  [{ classes: [User] }, 'option "classes" must be an object with a name for each entry'],
  [{ types: { Money } }, 'type "Money" must be an object with is, encode, decode'],
  [{ User }, 'unknown option "User"'],
])('refuses the options %o', (options, message) => {
  expect(() => createSerializer(options)).toThrow(message);
});
