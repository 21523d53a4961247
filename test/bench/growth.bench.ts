// Times every verb on four shapes of graph, at two sizes ten times apart, and lists those whose
// time grows faster than their job needs.
import { runInNewContext } from "node:vm";
import { Graph, GraphError, onWarning, setMaxThreads } from "graphverbs";
import { type Call, callsOf, TIME_LIMIT_MS } from "./growth/calls.js";
import { orderOf } from "./growth/orders.js";
import { type Sample, sampler, SHAPES } from "./growth/shapes.js";
import { isWanted } from "./harness.js";

/** The edges of the smaller graph, by the order of a call. */
const SIZES: Record<number, number> = { 1: 1500, 2: 150, 3: 30 };
/** Below this, a ratio is mostly noise. */
const MIN_TIME_MS = 100;
/** Caches, sorting and garbage make ten times the work take longer than ten times the time. */
const ALLOWANCE = 4;
const ON_EDGES = /(?<!Loop)Edges?(Attrs|Df|Dir)?Ws$|^trav(\w+Node|ReverseEdge)$|^deselectEdges$/;

function withSelection(graph: Graph, verb: string): Graph {
  if (verb === "nudgeNodePositionsWs") return graph.setNodePosition(1, 0, 0).selectNodes();
  if (ON_EDGES.test(verb)) return graph.selectEdges();
  return /Ws$|^trav|Selection|^deselect/.test(verb) ? graph.selectNodes() : graph;
}

const answered = new Set<string>();
const refusals = new Map<string, string>();

/** In milliseconds, or Infinity past the limit. A refusal is timed like an answer. */
async function timeOf({ verb, argumentsOf }: Call, sample: Sample): Promise<number> {
  const graph = withSelection(sample.graph, verb);
  let start = performance.now();
  const run = (): unknown => {
    const values = argumentsOf(sample);
    start = performance.now();
    return Reflect.apply(Reflect.get(graph, verb), graph, values);
  };
  try {
    // Only a script's timeout can stop a synchronous verb.
    await runInNewContext("run()", { run }, { timeout: TIME_LIMIT_MS });
    answered.add(verb);
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT" || code === "aborted") return Infinity;
    if (!(error instanceof GraphError)) throw error;
    refusals.set(verb, error.message);
  }
  return performance.now() - start;
}

/** The two times, if they are too far apart in each of two tries. */
async function cliffOf(call: Call, [small, large]: (() => Sample)[]): Promise<string | undefined> {
  const times = [Infinity, Infinity];
  for (let attempt = 0; attempt < 2; attempt++) {
    times[1] = Math.min(times[1], await timeOf(call, large()));
    if (times[1] < MIN_TIME_MS) return undefined;
    times[0] = Math.min(times[0], await timeOf(call, small()));
    const most = ALLOWANCE * 10 ** orderOf(call.name) * times[0];
    if (times[0] < Infinity && Math.min(times[1], TIME_LIMIT_MS) <= most) return undefined;
    if (times[1] === Infinity) break;
  }
  const shown = times.map((ms) => (ms < Infinity ? ms.toPrecision(3) : `over ${TIME_LIMIT_MS}`));
  return `${shown.join(" to ")} ms`;
}

setMaxThreads(1);
onWarning(() => {});
const familiesOf = (edgeCount: number) =>
  Object.entries(SHAPES).flatMap(([shape, pairsOf]) =>
    [false, true].map((directed) => ({
      shape: directed ? `directed ${shape}` : shape,
      samplers: [edgeCount, 10 * edgeCount].map((size) => sampler(pairsOf(size), directed)),
    })),
  );
const verbs = Object.getOwnPropertyNames(Graph.prototype).filter(
  (name) => /^[a-z]/.test(name) && name !== "constructor" && isWanted(name),
);

let missCount = 0;
for (const verb of verbs) {
  for (const call of callsOf(verb)) {
    const cliffs: string[] = [];
    for (const { shape, samplers } of familiesOf(SIZES[orderOf(call.name)])) {
      const cliff = await cliffOf(call, samplers);
      if (cliff) cliffs.push(`${shape} ${cliff}`);
    }
    if (cliffs.length > 0) console.log(`${call.name}: ${cliffs.join("; ")}: MISSED`);
    missCount += Number(cliffs.length > 0);
  }
  if (!answered.has(verb)) console.log(`${verb} gave no answer: ${refusals.get(verb)}`);
}
console.log(`Verbs: ${verbs.length}. Calls that grow faster than their jobs need: ${missCount}.`);
