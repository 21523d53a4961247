// Stryker starts the tests anew for every mutant. The built package loads ten times as fast as the
// source does, so here the tests import that.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const patternOf = (place: string) =>
  place.endsWith(".ts") ? `test/${place}` : `test/${place}/**/*.test.ts`;

/** A run ends at its first failure: the file that failed last goes first, and then the quickest. */
class LikeliestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const costOf = ({ moduleId }: TestSpecification) => {
      const last = this.ctx.cache.getFileTestResults(
        `:${relative(this.ctx.config.root, moduleId)}`,
      );
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return files.toSorted((a, b) => costOf(a) - costOf(b));
  }
}

export default defineConfig({
  root: ROOT,
  resolve: { alias: [{ find: /^\.\/(.*-source\.js)$/, replacement: `${ROOT}dist/$1` }] },
  cacheDir: ".generated/vite",
  test: {
    include: process.env.MUTATION_TESTS!.split(" ").map(patternOf),
    setupFiles: ["test/setup.ts"],
    server: { deps: { external: [/\/dist\//] } },
    sequence: { sequencer: LikeliestFirst },
    isolate: false,
    testTimeout: 120_000,
  },
});
