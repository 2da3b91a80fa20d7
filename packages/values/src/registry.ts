// The classes and custom types that a serializer knows.

import { hasMethods } from '@onefold/input/internal';
import { describe, messageOf, quote } from '@onefold/support/internal';
import { needsType, typesLine, unlisted } from './advice.ts';
import { classNameOf, fieldsOf, hiddenStateOfClass, hiddenStateOfInstance, reviverOf } from './classes.ts';
import { type Path, type Refusal, refusalAt } from './refusal.ts';
import { shapeOf } from './shapes.ts';
import { encodeTemporal } from './temporal.ts';

/** How to keep values that are not plain data. Give the parameters of `encode` and `decode` their types. */
export interface CustomType {
  is(value: unknown): boolean;
  /** Returns anything that the serializer keeps, other types included. */
  encode(value: unknown): unknown;
  decode(data: unknown): unknown;
}

export interface CreateSerializerOptions {
  /** An instance's own enumerable fields are kept, and revived on the prototype without the constructor. */
  classes?: Readonly<Record<string, { readonly prototype: unknown }>> | undefined;
  /** Anything else. The first type whose `is` accepts a value keeps it. */
  types?: Readonly<Record<string, CustomType>> | undefined;
}

/** What is written in place of an object. */
export interface Substitute {
  readonly tag: string;
  readonly data: unknown;
  /** Whether the object can exist before its data is complete, as it must to be part of a cycle. */
  readonly allowsCycles: boolean;
}

export type Revivers = Record<string, (data: never) => unknown>;

/** The classes and types of one serializer. Texts hold the names that the user gave, never a class's own. */
export class Registry {
  readonly #classes = new Map<string, object>();
  readonly #classNames = new Map<unknown, string>();
  readonly #types: readonly [name: string, type: CustomType][];
  /** Prototypes whose instances were seen not to come back as a base class. */
  readonly #verified = new WeakSet<object>();

  constructor({ classes = {}, types = {} }: CreateSerializerOptions) {
    for (const [name, maker] of Object.entries(classes)) this.#addClass(name, maker);
    this.#types = Object.entries(types);
    for (const [name, type] of this.#types) {
      if (hasMethods(type, 'is', 'encode', 'decode')) continue;
      throw new TypeError(
        `createSerializer: type ${quote(name)} must be an object with is, encode, decode, got ${describe(type)}`,
      );
    }
  }

  #addClass(name: string, maker: unknown): void {
    const prototype: unknown = typeof maker === 'function' ? maker.prototype : undefined;
    if (typeof prototype !== 'object' || prototype === null) {
      throw new TypeError(`createSerializer: class ${quote(name)} must be a class, got ${describe(maker)}`);
    }
    const hidden = hiddenStateOfClass(prototype);
    if (hidden !== undefined) {
      throw new TypeError(
        `createSerializer: class ${quote(name)} ${hidden}, which its fields do not show; use ${typesLine(name)}`,
      );
    }
    this.#classes.set(name, prototype);
    if (!this.#classNames.has(prototype)) this.#classNames.set(prototype, name);
  }

  hasTypeFor(value: object): boolean {
    return this.#types.some(([, type]) => type.is(value));
  }

  /** For an object that is not plain data. Throws a refusal if nothing here keeps it. */
  substitute(value: object, path: Path): Substitute {
    // By exact prototype: a subclass would come back as its base.
    const className = this.#classNames.get(Object.getPrototypeOf(value));
    if (className !== undefined && shapeOf(value) === undefined) {
      const hidden = hiddenStateOfInstance(value);
      if (hidden !== undefined) throw needsType(path, value, hidden);
      return { tag: `class ${className}`, data: fieldsOf(value), allowsCycles: true };
    }
    for (const [name, type] of this.#types) {
      if (!attempt(name, path, () => type.is(value))) continue;
      const data = attempt(name, path, () => type.encode(value));
      this.#verify(name, type, value, path);
      return { tag: `type ${name}`, data, allowsCycles: false };
    }
    const data = encodeTemporal(value);
    if (data !== undefined) return { tag: 'Temporal', data, allowsCycles: false };
    throw this.#refusal(value, path);
  }

  /** `instanceof` also accepts a subclass, which the author of `decode` may never have thought of. */
  #verify(name: string, type: CustomType, value: object, path: Path): void {
    const prototype = Object.getPrototypeOf(value);
    // A prototype looks like plain data unless its class extends another.
    if (prototype === null || this.#verified.has(prototype) || shapeOf(prototype) !== undefined) return;
    const copy: object = Object(attempt(name, path, () => type.decode(type.encode(value))));
    if (
      shapeOf(copy) === undefined &&
      Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(copy), prototype)
    ) {
      throw needsType(path, value, `the type ${quote(name)} would turn into its base class`);
    }
    this.#verified.add(prototype);
  }

  #refusal(value: object, path: Path): Refusal {
    if (shapeOf(value) !== undefined) return needsType(path, value, 'has symbol keys or extra properties');
    return unlisted(path, value, this.#classes.has(classNameOf(value)));
  }

  /** For reading one text. */
  revivers(): Revivers {
    const revivers: Revivers = {};
    for (const [name, prototype] of this.#classes) {
      let revive: ReturnType<typeof reviverOf> | undefined;
      revivers[`class ${name}`] = (fields) => {
        revive ??= reviverOf(prototype);
        return revive(fields);
      };
    }
    for (const [name, type] of this.#types) revivers[`type ${name}`] = (data) => type.decode(data);
    return revivers;
  }
}

function attempt<T>(name: string, path: Path, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw refusalAt(path, name, `made the type ${quote(name)} throw: ${messageOf(cause)}`, { cause });
  }
}
