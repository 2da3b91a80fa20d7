// Tells what kind of built-in value an object is.

const TYPED_ARRAY: unknown = Object.getPrototypeOf(Uint8Array.prototype);

export type Shape =
  | 'object'
  | 'bare object'
  | 'array'
  | 'Date'
  | 'Map'
  | 'Set'
  | 'RegExp'
  | 'URL'
  | 'URLSearchParams'
  | 'ArrayBuffer'
  | 'Buffer'
  | 'view';

// By exact prototype: a subclass may hold state or behaviour that its base does not show.
const shapes = new Map<unknown, Shape>([
  [Object.prototype, 'object'],
  [null, 'bare object'],
  [Array.prototype, 'array'],
  [Map.prototype, 'Map'],
  [Set.prototype, 'Set'],
  [RegExp.prototype, 'RegExp'],
  [URL.prototype, 'URL'],
  [URLSearchParams.prototype, 'URLSearchParams'],
  [ArrayBuffer.prototype, 'ArrayBuffer'],
  [DataView.prototype, 'view'],
]);
if (globalThis.Buffer !== undefined) shapes.set(globalThis.Buffer.prototype, 'Buffer');

const BUILT_IN_NAMES = new Map<unknown, Shape>([
  ['Object', 'object'],
  ['Array', 'array'],
  ['Date', 'Date'],
  ['Map', 'Map'],
  ['Set', 'Set'],
  ['RegExp', 'RegExp'],
  ['ArrayBuffer', 'ArrayBuffer'],
  ['DataView', 'view'],
]);

/** The class that a prototype belongs to, without running a getter. */
export function makerOf(prototype: object): { readonly name: string } | undefined {
  const maker: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof maker === 'function' ? maker : undefined;
}

export function isNative(maker: object): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(maker).slice(-40));
}

/** Test runners that use `vm`, such as Jest, hand us built-ins of another realm. */
function shapeInOtherRealm(value: object, prototype: object): Shape | undefined {
  const maker = makerOf(prototype);
  if (maker === undefined) return undefined;
  const shape = ArrayBuffer.isView(value) ? 'view' : BUILT_IN_NAMES.get(maker.name);
  return shape !== undefined && isNative(maker) ? shape : undefined;
}

/** Fastify and other parsers build their objects on such a prototype, which is faster than none. */
function inheritsNothing(prototype: object | null): boolean {
  return (
    prototype === null ||
    (Reflect.ownKeys(prototype).length === 0 && inheritsNothing(Object.getPrototypeOf(prototype)))
  );
}

/** The kind of data an object is; undefined for a class instance, whose state we cannot see whole. */
export function shapeOf(value: object): Shape | undefined {
  const prototype = Object.getPrototypeOf(value);
  // Read each time, because fake timers replace Date.
  if (prototype === Date.prototype) return 'Date';
  const shape = shapes.get(prototype);
  if (shape !== undefined) return shape;
  if (Object.getPrototypeOf(prototype) === TYPED_ARRAY) return 'view';
  if (Object.hasOwn(prototype, 'constructor')) return shapeInOtherRealm(value, prototype);
  return inheritsNothing(prototype) ? 'bare object' : undefined;
}

/** A symbol that is not enumerable is some library's bookkeeping, not data. */
export function hasSymbolKeys(value: object): boolean {
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) return true;
  }
  return false;
}

function hasNamedFields(array: readonly unknown[]): boolean {
  // Without holes a count is enough, and spares making a string of each index.
  if (!array.includes(undefined)) return Object.values(array).length > array.length;
  // An array lists its indexes first.
  const last = Object.keys(array).at(-1);
  return last !== undefined && !(/^(0|[1-9]\d*)$/.test(last) && Number(last) < array.length);
}

/** True if the object has enumerable properties that its shape does not account for. */
export function hasStrayProperties(value: object, shape: Shape): boolean {
  if (shape === 'view' || shape === 'Buffer' || shape === 'URL' || shape === 'URLSearchParams') return false;
  if (hasSymbolKeys(value)) return true;
  if (shape === 'object' || shape === 'bare object') return false;
  return shape === 'array' ? hasNamedFields(value as unknown[]) : Object.keys(value).length > 0;
}

export function bytesOf(value: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}
