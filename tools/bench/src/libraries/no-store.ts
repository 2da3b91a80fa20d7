/** Keeps nothing, which leaves a cache with only its collapsing to do. */
export const noStore = {
  get: (): undefined => undefined,
  set: (): void => {},
  delete: (): boolean => false,
  clear: (): void => {},
};
