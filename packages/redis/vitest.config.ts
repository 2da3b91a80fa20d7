import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { testTimeout: 180_000, hookTimeout: 90_000, maxConcurrency: 6, fileParallelism: false },
});
