// Fields that users cannot see.

import { VERSION } from './copies.ts';

/** A field that our packages share on a public object. A copy or a wrapper of the object does not have it. */
export interface Hidden<Value> {
  get(owner: unknown): Value | undefined;
  set<Owner extends object>(owner: Owner, value: Value): Owner;
}

export function hidden<Value>(name: string): Hidden<Value> {
  const field = Symbol.for(`onefold ${VERSION} ${name}`);
  return {
    get: (owner) => Object.getOwnPropertyDescriptor(Object(owner), field)?.value,
    set: (owner, value) => Object.defineProperty(owner, field, { value }),
  };
}
