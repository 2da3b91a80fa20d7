export { hashKey } from './hash-key.ts';
export { createSerializer } from './serializer.ts';
export type { Serializer } from './serializer-option.ts';
