// For the other workspace packages. None of this is public.
export { nativeStore, type ProtocolContext } from './distributed/native-store.ts';
