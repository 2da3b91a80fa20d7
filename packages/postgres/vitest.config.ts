import { defineConfig } from 'vitest/config';

// These tests mostly wait, for leases and timeouts, so two files at once suit any machine.
export default defineConfig({
  test: { globalSetup: './test/shared-server.ts', testTimeout: 90_000, hookTimeout: 60_000, maxWorkers: 2 },
});
