// A process of its own, so that its peak memory is that of this one job, input included.
import { createGraph } from "graphverbs";
import { report } from "./harness.js";

const [NODES, EDGES] = [1_000_000, 5_000_000];
let state = 1;
const anyNode = () => 1 + ((state = (state * 48_271) % 2_147_483_647) % NODES);
const ends = () => Array.from({ length: EDGES }, anyNode);

function step<Result>(name: string, work: () => Result): Result {
  const start = performance.now();
  const result = work();
  console.log(`${name}: ${Math.round(performance.now() - start)} ms`);
  return result;
}

const nodesDf = { id: Array.from({ length: NODES }, (_, at) => at + 1) };
const edgesDf = { from: ends(), to: ends() };
const graph = step("load 1,000,000/5,000,000", () => createGraph({ nodesDf, edgesDf }));
step("pagerank", () => graph.getPagerank({ tol: 1e-8 }));
step("weak components", () => graph.getWConnectedCmpts());
step("strong components", () => graph.getSConnectedCmpts());
const ours = process.resourceUsage().maxRSS / 1024;
report({ name: "peak memory", peerName: "budget", ours, peer: 2048, target: 1, unit: "MB" });
