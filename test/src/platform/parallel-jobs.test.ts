// A worker cannot load TypeScript, so these run the built package, each in a process of its own.
import { spawnSync } from "node:child_process";
import { setMaxThreads } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const BUILT = new URL("../../../dist/index.js", import.meta.url).href;

/** Runs a script that prints one JSON value. It must end by itself. */
function run(script: string, env: Record<string, string> = {}) {
  const prelude = `
    import { createHash } from "node:crypto";
    import { createGraph, setMaxThreads } from "${BUILT}";
    const workers = [];
    process.on("worker", (worker) => workers.push(worker));
    const pause = (ms) => new Promise((done) => setTimeout(done, ms));
    const hash = (value) => createHash("sha1").update(JSON.stringify(value)).digest("hex");
    const print = (value) => console.log(JSON.stringify(value));
    const random = (nodes, edges) => createGraph({ directed: false })
      .addGnmGraph(nodes, edges, { seed: 1 })
      .mutateEdgeAttrs({ km: (edge) => 0.1 + (edge.id * 0.618) % 1 });`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", prelude + script],
    { encoding: "utf8", timeout: 100_000, env: { ...process.env, GRAPHVERBS_THREADS: "", ...env } },
  );
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout) as unknown;
}

test("results are the same to the bit for any number of threads", () => {
  const [alone, shared] = run(`
    const [middle, large, dense] = [random(1100, 9500), random(20000, 140000), random(700, 60000)];
    const km = { weightsAttr: "km" };
    const all = () => [
      middle.getBetweenness(), middle.getEdgeBetweenness(km), middle.getCloseness(km),
      middle.getDistances({ to: middle.getNodeIds().slice(0, 600) }), large.getPagerank(km),
      dense.getTriangleCounts(), middle.getLayout("fr", { iterations: 100 }),
    ].map(hash);
    setMaxThreads(1);
    const alone = all();
    await pause(0);
    const before = workers.length;
    setMaxThreads(3);
    const shared = all();
    await pause(0);
    print([{ hashes: alone, workers: before }, { hashes: shared, workers: workers.length }]);
  `) as { hashes: string[]; workers: number }[];
  expect([alone.workers, shared.workers]).toEqual([0, 2]);
  expect(shared.hashes).toEqual(alone.hashes);
});

test("a small graph starts no worker, and nor does a large one under a cap", () => {
  const script = (size: string) => `
    random(${size}).getBetweenness();
    await pause(0);
    print(workers.length);`;
  expect(run(script("200, 800"), { GRAPHVERBS_THREADS: "4" })).toBe(0);
  expect(run(script("800, 4000"), { GRAPHVERBS_THREADS: "1" })).toBe(0);
  expect(run(script("800, 4000"), { GRAPHVERBS_THREADS: "2" })).toBe(1);
});

test("a worker that dies, a listener that throws and a job within a job lose nothing", () => {
  const hashes = run(`
    setMaxThreads(2);
    const graph = random(1500, 6000);
    const scores = (onProgress) => hash(graph.getBetweenness({ onProgress }));
    const hashes = [scores()];
    await pause(300);
    // The first report comes when the worker is in the middle of a block.
    hashes.push(scores(() => workers[0].terminate()));
    await pause(0);
    let isFirst = true;
    const outer = scores(() => { if (isFirst) hashes.push(scores()); isFirst = false; });
    try { scores(() => { throw new Error("stop"); }); } catch {}
    print([...hashes, outer, scores()]);
  `) as string[];
  expect(hashes).toEqual(Array(5).fill(hashes[0]));
});

/** The caller covers for a worker that does nothing, so only the board shows who did the work. */
const SPY_ON_BOARDS = `
  const { Worker } = await import("node:worker_threads");
  const { postMessage } = Worker.prototype;
  let board;
  Worker.prototype.postMessage = function (job) {
    board = job.board;
    postMessage.call(this, job);
  };
  setMaxThreads(2);
  const graph = random(1000, 6000);`;

test("a worker does some of the blocks, whichever the kernel", () => {
  const helped = run(`${SPY_ON_BOARDS}
    const measures = [() => graph.getBetweenness(), () => graph.getCloseness({ weightsAttr: "km" })];
    print(measures.map((measure) => Array.from({ length: 20 }).some(() => {
      measure();
      return board.tickets.some((ticket) => ticket >= 0);
    })));
  `);
  expect(helped).toEqual([true, true]);
});

test("a block that was claimed and never done is done by the caller", () => {
  const [whole, robbed] = run(`${SPY_ON_BOARDS}
    const whole = hash(graph.getBetweenness());
    let thefts = 0;
    // The first counter is that of the next ticket.
    const steal = () => thefts++ === 0 && Atomics.add(board.counters, 0, 1);
    print([whole, hash(graph.getBetweenness({ onProgress: steal }))]);
  `) as string[];
  expect(robbed).toBe(whole);
});

test("a cap must be a whole number", () => {
  expect(faultOf(() => setMaxThreads(0))).toMatch(
    /setMaxThreads: the count must be a whole number/,
  );
});
