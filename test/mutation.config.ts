// Stryker starts the tests anew for every mutant. The built package loads ten times as fast as the
// source does, so here the tests import that.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const patternOf = (place: string) =>
  place.endsWith(".ts") ? `test/${place}` : `test/${place}/**/*.test.ts`;

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    include: process.env.MUTATION_TESTS!.split(" ").map(patternOf),
    setupFiles: ["test/setup.ts"],
    server: { deps: { external: [/\/dist\//] } },
    isolate: false,
    testTimeout: 120_000,
  },
});
