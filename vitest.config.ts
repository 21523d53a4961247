import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** These need Chromium or the npm registry, so each runs only in the mode of its name. */
const SUITES_APART = ["browser", "package"];

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^graphverbs$/, replacement: source("index.ts") },
      { find: /^graphverbs\/testing$/, replacement: source("testing/index.ts") },
      { find: /^\.\/(.*-source\.js)$/, replacement: source("dist/$1") },
    ],
  },
  test: {
    include: [SUITES_APART.includes(mode) ? `test/${mode}/*.test.ts` : "test/**/*.test.ts"],
    exclude: SUITES_APART.filter((suite) => suite !== mode).map((suite) => `test/${suite}/**`),
    setupFiles: ["test/setup.ts"],
    // Graphs are immutable, so test files can share one loaded copy of the library.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
