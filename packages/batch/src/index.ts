export { type BatchedFunction, type WithBatchOptions, withBatch } from './with-batch.ts';
