// A worker cannot load TypeScript, so these run the built package.
import os, { availableParallelism } from "node:os";
import threads from "node:worker_threads";
import type * as Graphverbs from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";
import { openPool } from "../../../src/platform/chain-threads.js";
import { mockBuiltin } from "./support.js";

const BUILT = new URL("../../../dist/index.js", import.meta.url).href;

async function simulate(options: Graphverbs.SimulateErgmOptions) {
  const { createGraph } = (await import(BUILT)) as typeof Graphverbs;
  const graph = createGraph({ directed: false }).addCycle(6);
  let workerCount = 0;
  const count = () => workerCount++;
  process.on("worker", count);
  try {
    const { means } = await graph.simulateErgm((t) => [t.edges(), t.triangle()], [-1, 0.2], {
      seed: 1,
      nsim: 40,
      ...options,
    });
    return { means, workerCount };
  } finally {
    process.off("worker", count);
  }
}

test("as many threads start as are asked for, and they change no result", async () => {
  const alone = await simulate({ threads: 1 });
  expect(alone.workerCount).toBe(0);
  expect(await simulate({ threads: 2 })).toEqual({ means: alone.means, workerCount: 2 });
  expect((await simulate({})).workerCount).toBeLessThanOrEqual(availableParallelism());
});

test("a signal that has fired stops the work before it starts", async () => {
  await expect(simulate({ signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: "aborted",
  });
});

test("work in the calling thread lets timers run, and so can be aborted", async () => {
  const endless = { threads: 1, control: { interval: 1e9 }, signal: AbortSignal.timeout(100) };
  await expect(simulate(endless)).rejects.toMatchObject({ code: "aborted" });
});

test("a machine of one core starts threads only if they are asked for", async () => {
  mockBuiltin(os, "availableParallelism", () => 1);
  const started = vi.fn();
  process.on("worker", started);
  onTestFinished(() => void process.off("worker", started));
  const endless = { control: { interval: 1e9 }, signal: AbortSignal.timeout(50) };
  await expect(simulate(endless)).rejects.toMatchObject({ code: "aborted" });
  expect(started).not.toHaveBeenCalled();
  expect((await simulate({ threads: 2 })).workerCount).toBe(2);
});

test("where threads are forbidden, the work is done in the calling one", async () => {
  mockBuiltin(threads, "Worker", function forbidden() {
    throw new Error("Access to this API has been restricted");
  });
  expect(await simulate({ threads: 2 })).toEqual(await simulate({ threads: 1 }));
});

test("the source, which has no worker's file, opens no pool", async () => {
  expect(await openPool({}, 2, 4)).toBeUndefined();
});
