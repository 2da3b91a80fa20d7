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

/** Adds up all that can be reached from a value. An object or a field name that is met twice counts once. */
class Tally {
  readonly #seen = new Set<unknown>();
  readonly #unvisited: object[] = [];
  #size = 0;

  of(root: object): number {
    this.#add(root);
    for (let next = this.#unvisited.pop(); next !== undefined; next = this.#unvisited.pop())
      this.#visit(next);
    return this.#size;
  }

  #isNew(item: unknown): boolean {
    const { size } = this.#seen;
    return this.#seen.add(item).size > size;
  }

  #add(value: unknown): void {
    this.#size += SLOT;
    if (typeof value !== 'object' || value === null) this.#size += sizeOfPrimitive(value);
    else if (this.#isNew(value)) this.#unvisited.push(value);
  }

  #addField(name: string | symbol, value: unknown): void {
    if (this.#isNew(name)) this.#size += PLACE + sizeOfPrimitive(name);
    this.#add(value);
  }

  #visit(value: object): void {
    if (Array.isArray(value)) {
      this.#size += ARRAY;
      // Not by index: a sparse array may be billions long.
      for (const item of Object.values(value)) this.#add(item);
    } else if (Object.getPrototypeOf(value) === Object.prototype) {
      this.#size += OBJECT;
      for (const name of Object.keys(value)) this.#addField(name, (value as Record<string, unknown>)[name]);
    } else if (ArrayBuffer.isView(value)) {
      // However small, a view keeps all of its buffer.
      this.#add(value.buffer);
    } else if (isBuffer(value)) this.#size += BUILT_IN + value.byteLength;
    else if (value instanceof Blob) this.#size += BUILT_IN + value.size;
    else this.#visitInstance(value);
  }

  #visitInstance(value: object): void {
    this.#size += OBJECT;
    for (const name of Reflect.ownKeys(value)) {
      this.#addField(name, Object.getOwnPropertyDescriptor(value, name)?.value);
    }
    if (value instanceof Map || value instanceof Set) {
      this.#size += BUILT_IN + value.size * (PLACE - 2 * SLOT);
      for (const key of value.keys()) this.#add(key);
      if (value instanceof Map) for (const item of value.values()) this.#add(item);
    } else if (value instanceof Date) this.#size += BUILT_IN / 2;
    else if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams) {
      this.#size += BUILT_IN + sizeOfString(String(value));
    } else if (value instanceof Error && Object.getOwnPropertyDescriptor(value, 'stack')?.get) {
      this.#add(value.stack);
    }
  }
}

/** In bytes. It cannot see `#private` fields or into closures. */
export function estimateSize(value: unknown): number {
  return typeof value === 'object' && value !== null ? new Tally().of(value) : sizeOfPrimitive(value);
}
