import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^graphverbs$/, replacement: source("index.ts") },
      { find: /^graphverbs\/testing$/, replacement: source("testing/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**", "test/package/**"],
    setupFiles: ["test/setup.ts"],
    // Graphs are immutable, so test files can share one loaded copy of the library.
    isolate: false,
    testTimeout: 60_000,
  },
});
