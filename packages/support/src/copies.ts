// Lets several copies of onefold in one process work together.

/** As in package.json. Copies of one version share their insides, so a release that changes those needs a new one. */
export const VERSION = '0.3.0';

// A process can hold several copies of onefold: after a hot reload, in a monorepo, or as CommonJS beside an ES module.
const REGISTRY = Symbol.for(`onefold ${VERSION}`);
const VERSION_MARK = Symbol.for('onefold version');

/** State that all copies of this version have in common. */
export function acrossCopies<State>(name: string, create: () => State): State {
  const host = globalThis as { [REGISTRY]?: Map<string, unknown> };
  if (host[REGISTRY] === undefined) Reflect.defineProperty(host, REGISTRY, { value: new Map() });
  // Where the global object is frozen, each copy keeps to itself.
  const registry = host[REGISTRY] ?? new Map<string, unknown>();
  if (!registry.has(name)) registry.set(name, create());
  return registry.get(name) as State;
}

/** Makes `instanceof` accept the instances of this class in any copy. Subclasses are judged as usual. */
export function sameInAllCopies(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`onefold ${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return this === type ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

export function markVersion(policy: object): void {
  Object.defineProperty(policy, VERSION_MARK, { value: VERSION });
}

/** Throws for a policy of another version. Taken for one of cockatiel's, it would never see a key. */
export function refuseOtherVersion(owner: string, policy: unknown): void {
  const {
    [VERSION_MARK]: marked,
    executeDetailed,
    invalidateTag,
  } = Object(policy) as Record<PropertyKey, unknown>;
  // The first release has no mark.
  const version =
    marked ?? (typeof executeDetailed === 'function' && typeof invalidateTag === 'function' && '0.1.0');
  if (version === false || version === VERSION) return;
  throw new TypeError(
    `${owner} is a policy of onefold ${version}, and this is onefold ${VERSION}; ` +
      'install one version ("npm ls onefold" shows who brings each)',
  );
}
