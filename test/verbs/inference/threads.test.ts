// A worker cannot load TypeScript, so these scripts run against the built package.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/**
 * Gives what the script returns, and the number of threads that it started. It must end by itself.
 */
function run(body: string): { result: unknown; workers: number } {
  const script = `
    import { createGraph } from "graphverbs";
    let workers = 0;
    process.on("worker", () => workers++);
    const edgesDf = { from: [1, 1, 2, 3, 4], to: [2, 3, 3, 4, 5] };
    const graph = createGraph({ directed: false, edgesDf });
    const terms = (t) => [t.edges(), t.triangle()];
    const result = await (async () => { ${body} })();
    console.log(JSON.stringify({ result, workers }));`;
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd,
      encoding: "utf8",
      timeout: 50_000,
    }),
  );
}

test("one seed gives one fit for any number of threads", () => {
  const fitOn = (threads: number) =>
    run(`const control = { effectiveSize: 100, bridges: 4 };
      const fit = await graph.fitErgm(terms, { seed: 5, threads: ${threads}, control });
      return [fit.coefficients, fit.logLik];`);
  const alone = fitOn(1);
  expect(alone.workers).toBe(0);
  expect(fitOn(3)).toEqual({ result: alone.result, workers: 3 });
});

test("a signal stops the threads", () => {
  const body = `const options = { threads: 2, control: { interval: 1e9 }, signal: AbortSignal.timeout(1000) };
    return graph.fitErgm(terms, options).catch((error) => error.code);`;
  expect(run(body)).toEqual({ result: "aborted", workers: 2 });
});

test("a term of one's own stays in the calling thread", () => {
  const body = `const own = (t) => t.custom({ name: "ties", change: () => 1 });
    return (await graph.simulateErgm(own, [50], { threads: 2, seed: 1 })).means;`;
  expect(run(body)).toEqual({ result: [10], workers: 0 });
});
