// Tells whether an instance can be rebuilt from its fields, and rebuilds it.

import { hasSymbolKeys, isNative, makerOf } from './shapes.ts';

export type Fields = Record<string, unknown>;

/** The helpers that TypeScript, Babel, SWC and esbuild turn `#private` members into. */
const COMPILED_PRIVATE = /\b_+(class_?private_?(field|method)|private(Get|Set|Add|Method)\b)/i;

function hasPrivateMembers(maker: object): boolean {
  const source = Function.prototype.toString.call(maker);
  const named = (pattern: RegExp): unknown[] => Array.from(source.matchAll(pattern), (match) => match[1]);
  const statics = named(/\bstatic(?:\s|\*|async|get|set|accessor)*#([\p{ID_Continue}$]+)/gu);
  return (
    named(/(?:\.|\baccessor\s+)#([\p{ID_Continue}$]+)/gu).some((name) => !statics.includes(name)) ||
    COMPILED_PRIVATE.test(source)
  );
}

function* chainOf(first: object): Generator<object> {
  for (let link: object | null = first; link !== null; link = Object.getPrototypeOf(link)) yield link;
}

export function classNameOf(value: object): string {
  const prototype = Object.getPrototypeOf(value);
  const maker = prototype === null ? undefined : Array.from(chainOf(prototype), makerOf).find(Boolean);
  return (typeof maker?.name === 'string' && maker.name) || 'Anonymous';
}

/** Says why own fields are not the whole of any instance of this prototype, where that can be seen. */
export function hiddenStateOfClass(prototype: object): string | undefined {
  for (const link of chainOf(prototype)) {
    const maker = makerOf(link);
    if (maker === undefined) continue;
    if (!isNative(maker)) {
      if (hasPrivateMembers(maker)) return 'has #private members';
    } else if (maker.name !== 'Object' && maker.name !== 'Array') {
      return `holds the state of a built-in ${maker.name}`;
    }
  }
  return undefined;
}

function hasGetters(prototype: object): boolean {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).some(
    ([name, { get }]) => get !== undefined && name !== '__proto__',
  );
}

/** Says why own fields are not the whole of this instance, where that can be seen. */
export function hiddenStateOfInstance(value: object): string | undefined {
  if (hasSymbolKeys(value)) return 'has symbol keys';
  if (Array.isArray(value) || Object.keys(value).length > 0) return undefined;
  return Array.from(chainOf(value)).some(hasGetters) ? 'has getters but no fields' : undefined;
}

export function fieldsOf(instance: object): Fields {
  return Array.isArray(instance) ? { ...(instance as object), length: instance.length } : { ...instance };
}

/**
 * Revives the instances of one text. Inside a cycle an instance is asked for before its fields are
 * complete, and once more afterwards, so both calls must give the same object.
 */
export function reviverOf(prototype: object): (fields: Fields) => object {
  const made = new Map<Fields, Fields>();
  const isList = Array.from(chainOf(prototype)).some(Array.isArray);
  return (fields) => {
    const instance: Fields =
      made.get(fields) ?? (isList ? Object.setPrototypeOf([], prototype) : Object.create(prototype));
    made.set(fields, instance);
    for (const name of Object.keys(fields)) {
      const value = fields[name];
      // Assigning would run an inherited setter.
      if (name in prototype && !(isList && name === 'length')) {
        Object.defineProperty(instance, name, {
          value,
          enumerable: true,
          writable: true,
          configurable: true,
        });
      } else instance[name] = value;
    }
    return instance;
  };
}
