import { defineConfig } from "vitest/config";

// These tests use the built package, as a user's bundler would.
export default defineConfig({
  test: { include: ["test/browser/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
