// Serializes one large value, and prints how that ended. The test gives this process a small heap.
import { createSerializer, serializeChecked, serializerOf } from '../src/serializer.ts';

const list = (length, item) => Array.from({ length }, (_, index) => item(index));
const row = (id) => ({ id, name: `User ${id}`, email: `user${id}@example.com`, active: true });
class User {}

const values = {
  'a 200 MB Buffer': () => Buffer.alloc(200e6),
  'a 200 MB ArrayBuffer': () => new ArrayBuffer(200e6),
  'a 200 MB typed array': () => new Float64Array(25e6),
  'many Buffers': () => list(2000, () => Buffer.alloc(1e5)),
  '600,000 rows': () => list(600_000, row),
  '600,000 rows and a Date': () => [list(600_000, row), new Date(0)],
  '600,000 instances': () => list(600_000, (id) => Object.assign(new User(), row(id))),
  '300,000 rows and a Date': () => [list(300_000, row), new Date(0)],
  'a long string': () => 'x'.repeat(400e6),
  'a string of escapes': () => '\0'.repeat(30e6),
  'a long name': () => ({ ['\0'.repeat(30e6)]: 1 }),
  'many numbers': () => list(8e6, (index) => index / 7),
  'many zeros': () => Array(20e6).fill(0),
  'a large Map': () => new Map(list(500_000, (id) => [`user:${id}`, row(id)])),
  'a large Set': () => new Set(list(1e6, (id) => `${id}`.padEnd(40))),
  'a sparse array': () => Object.assign([], { [2 ** 32 - 2]: 1 }),
  'a repeated string': () => Array(1000).fill('x'.repeat(1e6)),
  'shared branches': () => list(60, () => 0).reduce((inner) => [inner, inner], []),
};

const [name, option] = process.argv.slice(2);
const serializer = serializerOf(option === 'JSON' ? JSON : createSerializer({ classes: { User } }));
const value = values[name]();
try {
  serializeChecked(serializer, value);
  console.log('kept');
} catch (error) {
  console.log(error.kind);
}
