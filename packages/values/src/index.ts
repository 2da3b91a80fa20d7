export { hashKey } from './hash-key.ts';
export { createSerializer, type Serializer } from './serializer.ts';
