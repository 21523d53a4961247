import type { ErgmFormula, Graph, SimulateErgmOptions } from "graphverbs";
import { describe, expect, test } from "vitest";
import { friends } from "../../docs/samples.js";
import {
  everyGraph,
  exactly,
  type Pair,
  pairsOf,
  rejection,
  statsOf,
  tiny,
} from "../../verbs/inference/fixtures.js";

const NSIM = 2000;
const clustering: ErgmFormula = (t) => [t.edges(), t.triangle(), t.degree(1)];
const reciprocity: ErgmFormula = (t) => [t.edges(), t.mutual(), t.gwesp(0.5)];
const five = everyGraph(5, pairsOf(5));
const directedFour = everyGraph(4, pairsOf(4, true), true);
const start = tiny(5, "12 13 23 34 45");

const degreesOf = (graph: Graph) => {
  const [leaving, entering] = [graph.getDegreeOut(), graph.getDegreeIn()];
  return JSON.stringify(graph.isGraphDirected() ? [leaving, entering] : graph.getDegreeTotal());
};

/** Many tests go through the same thousands of graphs. */
const knownStats = new Map<ErgmFormula, Map<Graph, number[]>>();

function rowsOf(all: Graph[], terms: ErgmFormula, bipartite?: string): number[][] {
  const known = knownStats.get(terms) ?? new Map<Graph, number[]>();
  knownStats.set(terms, known);
  for (const one of all) if (!known.has(one)) known.set(one, statsOf(one, terms, bipartite));
  return all.map((one) => known.get(one)!);
}

async function expectExactMeans(
  graph: Graph,
  all: Graph[],
  terms: ErgmFormula,
  coef: number[],
  options: SimulateErgmOptions,
) {
  const { means, sds } = exactly(rowsOf(all, terms, options.bipartite), coef);
  const control = { interval: 100, ...options.control };
  const drawn = await graph.simulateErgm(terms, coef, { nsim: NSIM, seed: 1, ...options, control });
  means.forEach((mean, at) => {
    expect(Math.abs(drawn.means[at] - mean)).toBeLessThanOrEqual(
      (4.5 * sds[at]) / Math.sqrt(NSIM) + 1e-9,
    );
  });
  return drawn;
}

describe("the means of the draws are those of a list of every graph", () => {
  test.each(["TNT", "random", "stratified", "triadic"] as const)(
    "with %s proposals",
    async (proposal) => {
      const options = { control: { proposal } };
      await expectExactMeans(start, five, clustering, [-0.8, 0.7, 0.3], options);
      await expectExactMeans(start, five, clustering, [-3, 1, 0], options);
      await expectExactMeans(
        tiny(4, "12", true),
        directedFour,
        reciprocity,
        [-1, 0.8, 0.3],
        options,
      );
    },
  );

  test("with the edges kept", async () => {
    const alike = five.filter((graph) => graph.countEdges() === 5);
    await expectExactMeans(start, alike, clustering, [0, 0.9, -0.4], {
      constraints: { edges: true },
    });
  });

  test("with the degrees kept", async () => {
    const alike = five.filter((graph) => degreesOf(graph) === degreesOf(start));
    await expectExactMeans(start, alike, clustering, [0, 0.9, 0], {
      constraints: { degrees: true },
    });
  });

  test("with in- and out-degrees kept, where only turning a triangle round moves the graph", async () => {
    const cycle = tiny(4, "12 23 31", true);
    const alike = directedFour.filter((graph) => degreesOf(graph) === degreesOf(cycle));
    const terms: ErgmFormula = (t) => [t.edgecov(tiny(4, "12", true))];
    expect(alike).toHaveLength(2);
    await expectExactMeans(cycle, alike, terms, [0.5], { constraints: { degrees: true } });
  });

  test("with a greatest degree", async () => {
    const capped = five.filter((graph) => graph.getMaxDegree() <= 3);
    await expectExactMeans(start, capped, clustering, [0.5, 0.3, 0], {
      constraints: { maxDegree: 3 },
    });
  });

  test("in two modes", async () => {
    const all = everyGraph(
      6,
      pairsOf(6).filter(([from, to]) => (from + to) % 2),
    );
    const graph = tiny(6, "12 23 34 56 14");
    const terms: ErgmFormula = (t) => [t.edges(), t.b1star(2), t.cycle(4)];
    await expectExactMeans(graph, all, terms, [-0.3, 0.2, 0.4], { bipartite: "odd" });
    const alike = all.filter((other) => degreesOf(other) === degreesOf(graph));
    await expectExactMeans(graph, alike, terms, [0, 0, 0.8], {
      bipartite: "odd",
      constraints: { degrees: true },
    });
  });
});

test("random toggles at an even interval reach odd and even edge counts", async () => {
  const control = { proposal: "random", interval: 100 } as const;
  const { stats } = await start.simulateErgm((t) => t.edges(), 0, { nsim: 50, control, seed: 1 });
  expect(new Set(stats.column("edges").map((count) => count % 2)).size).toBe(2);
});

test("the graphs keep the nodes, and have the statistics that are reported", async () => {
  const terms: ErgmFormula = (t) => [t.edges(), t.gwesp(0.5), t.nodematch("team")];
  const { graphs, stats } = await friends.simulateErgm(terms, [-2, 0.3, 1], { nsim: 7, seed: 2 });
  expect(graphs).toHaveLength(7);
  stats.toRows().forEach((row, at) => {
    expect(graphs[at].getNodeDf().toRows()).toEqual(friends.getNodeDf().toRows());
    expect(statsOf(graphs[at], terms)).toEqual(
      Object.values(row).map((value) => expect.closeTo(value, 8)),
    );
  });
});

test.each([false, true])(
  "a large sparse graph needs no table of its pairs (directed: %s)",
  async (directed) => {
    const terms: ErgmFormula = (t) => [t.edges(), t.triangle()];
    const options = { seed: 1, control: { burnin: 100_000 } };
    const { graphs, means } = await tiny(50_000, "", directed).simulateErgm(
      terms,
      [-13, 0],
      options,
    );
    const expected = ((50_000 * 49_999) / (directed ? 1 : 2)) * Math.exp(-13);
    expect(Math.abs(means[0] - expected)).toBeLessThan(5 * Math.sqrt(expected));
    expect(statsOf(graphs[0], terms)).toEqual(means);
  },
);

test("a seed repeats the draws", async () => {
  const draw = async (seed: number) =>
    (await start.simulateErgm(clustering, [0, 0, 0], { nsim: 9, seed })).stats.toRows();
  expect(await draw(3)).toEqual(await draw(3));
  expect(await draw(3)).not.toEqual(await draw(4));
});

test("annealing reaches statistics that a graph can have", async () => {
  const terms: ErgmFormula = (t) => [t.edges(), t.triangle(), t.isolates()];
  expect(statsOf(await tiny(40, "").annealErgm(terms, [60, 20, 4], { seed: 1 }), terms)).toEqual([
    60, 20, 4,
  ]);
});

test("the density guard stops a simulation that fills up", async () => {
  const error = await rejection(
    tiny(200, "12").simulateErgm((t) => t.edges(), 3, { control: { densityGuard: 20 } }),
  );
  expect(error.message).toMatch(/^simulateErgm: .*past 10,000 edges/);
});

test("a wrong number of coefficients names the statistics", async () => {
  expect((await rejection(start.simulateErgm(clustering, [1]))).message).toMatch(
    /1 number for "edges", "triangle"/,
  );
});

test("draws come chain after chain, each chain in its own order", async () => {
  // These chains only ever add an edge, one at most between two draws.
  const control = { burnin: 0, interval: 1 };
  const { stats } = await tiny(30, "").simulateErgm((t) => t.edges(), 40, {
    nsim: 400,
    control,
    seed: 1,
  });
  const counts = stats.column("edges");
  const steps = counts.map((count, at) => count - (counts[at - 1] ?? count));
  expect([...steps.keys()].filter((at) => steps[at] !== 0 && steps[at] !== 1)).toEqual([
    100, 200, 300,
  ]);
});

describe("under constraints, the means are those of a list of the permitted graphs", () => {
  const hasEdges = (graph: Graph, pairs: Pair[], model: Graph) =>
    pairs.every(
      ([from, to]) => graph.isEdgePresent({ from, to }) === model.isEdgePresent({ from, to }),
    );
  const arcs: ErgmFormula = (t) => [t.edges(), t.mutual(), t.nodeifactor("type"), t.ttriple()];
  const ring = tiny(4, "12 23 34 41", true);

  test.each([{ maxOutDegree: 1 }, { maxInDegree: 2 }, { maxOutDegree: 2, maxInDegree: 1 }])(
    "%j",
    async (constraints) => {
      const { maxOutDegree = 3, maxInDegree = 3 } = constraints;
      const capped = directedFour.filter(
        (graph) =>
          graph.getMaxDegree({ direction: "out" }) <= maxOutDegree &&
          graph.getMaxDegree({ direction: "in" }) <= maxInDegree,
      );
      await expectExactMeans(ring, capped, arcs, [0.4, 0.5, -1, 0.3], { constraints });
    },
  );

  const fixedDyads: Pair[] = [
    [2, 1],
    [1, 4],
  ];
  const alike = {
    nothing: () => true,
    edges: (graph: Graph) => graph.countEdges() === 5,
    degrees: (graph: Graph) => degreesOf(graph) === degreesOf(start),
  };
  const mixed: ErgmFormula = (t) => [t.edges(), t.triangle(), t.nodematch("type"), t.absdiff("id")];

  test.each(["nothing", "edges", "degrees"] as const)("fixed dyads, with %s kept", async (kept) => {
    const all = five.filter((graph) => hasEdges(graph, fixedDyads, start) && alike[kept](graph));
    const constraints = { fixedDyads, edges: kept === "edges", degrees: kept === "degrees" };
    await expectExactMeans(start, all, mixed, [-0.5, 0.6, 1.5, -0.4], { constraints });
  });

  test.each(["TNT", "random", "stratified", "triadic"] as const)(
    "within blocks, by %s proposals",
    async (proposal) => {
      const across = pairsOf(5).filter(([from, to]) => (from + to) % 2);
      const all = five.filter((graph) => hasEdges(graph, across, start));
      await expectExactMeans(start, all, mixed, [-0.5, 0.6, 0, 0.4], {
        constraints: { within: "type" },
        control: { proposal },
      });
    },
  );

  test("with no free dyad, the graph stays as it is", async () => {
    const { means } = await start.simulateErgm((t) => t.edges(), 0, {
      constraints: { within: "id" },
      nsim: 4,
    });
    expect(means).toEqual([5]);
  });

  test("an infinite coefficient does not trap the chain", async () => {
    const all = five.filter((graph) => statsOf(graph, clustering)[2] === 0);
    const { means, sds } = exactly(
      all.map((graph) => statsOf(graph, clustering)),
      [-1, 0.3, 0],
    );
    const options = { nsim: NSIM, seed: 1, control: { interval: 400 } };
    const drawn = await tiny(5, "").simulateErgm(clustering, [-1, 0.3, -Infinity], options);
    expect(Math.abs(drawn.means[0] - means[0])).toBeLessThan(0.15 * sds[0]);
    expect(drawn.means[2]).toBe(0);
  });
});

test("strata are proposed unevenly, and drawn as the model says", async () => {
  const terms: ErgmFormula = (t) => [t.edges(), t.nodemix("team")];
  // 15 blue pairs, 36 mixed ones and 15 red ones.
  const [blue, mixed, red] = [-3, -3 + 1, -3 + 4].map((logOdds) => 1 / (1 + Math.exp(-logOdds)));
  const { means } = await friends.simulateErgm(terms, [-3, 1, 4], {
    nsim: NSIM,
    seed: 1,
    control: { interval: 200 },
  });
  expect(means).toEqual(
    [15 * blue + 36 * mixed + 15 * red, 36 * mixed, 15 * red].map((mean) =>
      expect.closeTo(mean, 0.5),
    ),
  );
});
