// Estimates the memory that a value keeps alive.

// Bytes, as V8 lays things out on a 64-bit machine.
const SLOT = 8;
const HEADER = 16;
const OBJECT = 24;
const ARRAY = 48;
/** A place in a hash table, with its share of the spare room. */
const PLACE = 40;
/** A Map, Set, Date, buffer or view, before its contents. */
const BUILT_IN = 160;

const TWO_BYTE = /[\u0100-\uffff]/;

function sizeOfString(text: string): number {
  return HEADER + text.length * (TWO_BYTE.test(text) ? 2 : 1);
}

function sizeOfPrimitive(value: unknown): number {
  if (typeof value === 'string') return sizeOfString(value);
  if (typeof value === 'number') return (value | 0) === value ? 0 : HEADER;
  return typeof value === 'bigint' ? HEADER + Math.ceil(value.toString(16).length / 2) : 0;
}

function isBuffer(value: object): value is ArrayBufferLike {
  // A page that is not isolated has no SharedArrayBuffer.
  return value instanceof ArrayBuffer || value instanceof (globalThis.SharedArrayBuffer ?? ArrayBuffer);
}

/** What an object holds besides its own fields. */
function sizeOfBuiltIn(value: object, add: (part: unknown) => void): number {
  if (value instanceof Map || value instanceof Set) {
    for (const key of value.keys()) add(key);
    if (value instanceof Map) for (const item of value.values()) add(item);
    return BUILT_IN + value.size * (PLACE - 2 * SLOT);
  }
  if (value instanceof Error && Object.getOwnPropertyDescriptor(value, 'stack')?.get) add(value.stack);
  if (value instanceof Date) return BUILT_IN / 2;
  const isText = value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams;
  return isText ? BUILT_IN + sizeOfString(String(value)) : 0;
}

/** In bytes. An object or a field name that is met twice counts once. It cannot see `#private` fields or into closures. */
export function estimateSize(root: unknown): number {
  if (typeof root !== 'object' || root === null) return sizeOfPrimitive(root);
  // The loop below also visits the objects that it adds.
  const objects = new Set<object>([root]);
  const names = new Set<string | symbol>();
  let size = SLOT;
  const add = (part: unknown): void => {
    size += SLOT + sizeOfPrimitive(part);
    if (typeof part === 'object' && part !== null) objects.add(part);
  };
  for (const value of objects) {
    if (Array.isArray(value)) {
      size += ARRAY;
      // Not by index: a sparse array may be billions long.
      for (const item of Object.values(value)) add(item);
    } else if (ArrayBuffer.isView(value))
      add(value.buffer); // However small, a view keeps all of its buffer.
    else if (isBuffer(value)) size += BUILT_IN + value.byteLength;
    else if (value instanceof Blob) size += BUILT_IN + value.size;
    else {
      const builtIn = sizeOfBuiltIn(value, add);
      size += OBJECT + builtIn;
      for (const name of Reflect.ownKeys(value)) {
        if (!names.has(name)) size += PLACE + sizeOfPrimitive(name);
        names.add(name);
        add(Object.getOwnPropertyDescriptor(value, name)?.value);
      }
    }
  }
  return size;
}
