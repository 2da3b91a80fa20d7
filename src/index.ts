export * from '../packages/batch/src/index.ts';
export * from '../packages/cache/src/index.ts';
export * from '../packages/core/src/index.ts';
export * from '../packages/fleet/src/index.ts';
export * from '../packages/input/src/index.ts';
export * from '../packages/policies/src/index.ts';
export * from '../packages/support/src/index.ts';
export * from '../packages/values/src/index.ts';
