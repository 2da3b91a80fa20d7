export * from '@onefold/cache';
export * from '@onefold/core';
