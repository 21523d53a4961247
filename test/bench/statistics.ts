// Checks the statistics themselves: `npx tsx test/bench/statistics.ts`, after a build. A word such
// as "directed" or "netlm" runs those checks alone.
import {
  createGraph,
  createRandomGraph,
  type ErgmFormula,
  fromAdjMatrix,
  type Graph,
  GraphError,
  lmperm,
  onWarning,
} from "graphverbs";

const GRAPHS = 200;
const TESTS = 1000;
const words = process.argv.slice(2);
const isWanted = (name: string) => words.length === 0 || words.includes(name);
const times = <T>(length: number, make: (at: number) => T) =>
  Array.from({ length }, (_, at) => make(at));
const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;
const percent = (flags: boolean[]) => `${(100 * mean(flags.map(Number))).toFixed(1)}%`;

interface Study {
  graph: Graph;
  terms: ErgmFormula;
  truth: number[];
  bipartite?: string;
}

const people = (count: number, directed: boolean) =>
  createGraph({
    directed,
    nodesDf: {
      team: times(count, (at) => at % 3),
      type: times(count, (at) => (at < 0.6 * count ? "actor" : "event")),
    },
  });

const STUDIES: Record<string, Study> = {
  undirected: {
    graph: people(60, false),
    terms: (t) => [t.edges(), t.nodematch("team"), t.gwesp(0.25)],
    truth: [-4, 1, 0.5],
  },
  directed: {
    graph: people(40, true),
    terms: (t) => [t.edges(), t.nodematch("team"), t.mutual(), t.gwesp(0.25)],
    truth: [-3.5, 0.7, 1.5, 0.3],
  },
  twoMode: {
    graph: people(80, false),
    terms: (t) => [t.edges(), t.b1nodematch("team"), t.gwb1degree(0.7)],
    truth: [-3.2, 0.3, 0.8],
    bipartite: "actor",
  },
};

/**
 * Fits graphs that were drawn from known coefficients. A fit without a finite estimate is counted
 * apart.
 */
async function checkRecovery(name: string, { graph, terms, truth, bipartite }: Study) {
  const { graphs } = await graph.simulateErgm(terms, truth, { nsim: GRAPHS, bipartite, seed: 1 });
  const fits = [];
  for (const [seed, drawn] of graphs.entries()) {
    const control = { effectiveSize: 100, logLik: false };
    const fit = await drawn.fitErgm(terms, { bipartite, control, seed }).catch((error: unknown) => {
      if (!(error instanceof GraphError)) throw error;
    });
    if (fit?.converged && fit.coefficients.column("estimate").every(Number.isFinite)) {
      fits.push(fit.confint().toRows());
    }
  }
  const edges = mean(graphs.map((drawn) => drawn.countEdges())).toFixed(0);
  console.log(`${name}: ${fits.length} of ${GRAPHS} fits, ${edges} edges on average`);
  for (const [at, value] of truth.entries()) {
    const rows = fits.map((intervals) => intervals[at]);
    const bias = mean(rows.map(({ estimate }) => estimate - value));
    const sd = Math.sqrt(mean(rows.map(({ estimate }) => (estimate - value - bias) ** 2)));
    const coverage = percent(rows.map(({ lower, upper }) => lower <= value && value <= upper));
    console.log(
      `  ${rows[0].term}: truth ${value}, bias ${bias.toFixed(3)}, sd ${sd.toFixed(3)}, coverage ${coverage}`,
    );
  }
}

let state = 1;
const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
const skewed = () => -Math.log(uniform());

/** Its cells depend on each other through their senders and receivers, as a network's do. */
function relation(size: number) {
  const senders = times(size, skewed);
  const receivers = times(size, skewed);
  return times(size, (i) =>
    times(size, (j) => (i === j ? 0 : senders[i] + receivers[j] + skewed())),
  );
}

const plus = (a: number[][], b: number[][]) =>
  a.map((row, i) => row.map((cell, j) => cell + b[i][j]));
const weighted = (cells: number[][]) => fromAdjMatrix(cells, { mode: "directed", weighted: true });

/** Each gives the p-value of data in which the null hypothesis holds. */
const NULLS: Record<string, (options: { reps: number; seed: number }) => number> = {
  cugTest(options) {
    const graph = createRandomGraph(16, 50, { directed: false, seed: -options.seed });
    return graph.cugTest((drawn) => drawn.getTransitivity(), { condition: "edges", ...options })
      .pGreaterEqual;
  },
  qapTest: (options) => weighted(relation(12)).qapTest(relation(12), options).pGreaterEqual,
  // The response and the idle predictor both depend on a third variable.
  netlm(options) {
    const z = relation(12);
    return weighted(plus(z, relation(12)))
      .netlm({ x: plus(z, relation(12)), z }, options)
      .coefficients.column("p")[1];
  },
  lmperm(options) {
    const z = times(25, skewed);
    const table = {
      z,
      x: z.map((value) => value + skewed()),
      y: z.map((value) => value + skewed()),
    };
    return lmperm(table, "y", ["x", "z"], options).coefficients.column("p_permutation")[1];
  },
};

function checkUniformity(name: string, pOf: (typeof NULLS)[string]) {
  state = 1;
  const all = times(TESTS, (at) => pOf({ reps: 199, seed: at + 1 })).sort((a, b) => a - b);
  const shares = [0.01, 0.05, 0.1, 0.5].map(
    (level) => `${percent(all.map((p) => p < level))} below ${level}`,
  );
  const distance = Math.max(...all.map((p, at) => Math.max(p - at / TESTS, (at + 1) / TESTS - p)));
  const critical = 1.358 / Math.sqrt(TESTS);
  console.log(
    `${name}: ${shares.join(", ")}; Kolmogorov distance ${distance.toFixed(3)} (5% level ${critical.toFixed(3)})`,
  );
}

// Fits that warn are counted apart.
onWarning(() => {});
for (const [name, pOf] of Object.entries(NULLS)) if (isWanted(name)) checkUniformity(name, pOf);
for (const [name, study] of Object.entries(STUDIES)) {
  if (isWanted(name)) await checkRecovery(name, study);
}
