// Statistics are built up from their change statistics, edge by edge. Here they are counted afresh.
import fc from "fast-check";
import type { ErgmTerm, ErgmTerms, Graph } from "graphverbs";
import { simpleGraph, twoModeGraph } from "graphverbs/testing";
import { expect, test } from "vitest";

type Check = [ErgmTerm, ...number[]];

const sum = <T>(items: T[], of: (item: T) => number | boolean) =>
  items.reduce((total, item) => total + Number(of(item)), 0);
const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const weight = (count: number) => Math.exp(0.7) * (1 - (1 - Math.exp(-0.7)) ** count);
const tally = (counts: number[], ...wanted: number[]) =>
  wanted.map((k) => sum(counts, (count) => count === k));
const stars = (counts: number[], ...sizes: number[]) =>
  sizes.map((k) => sum(counts, (count) => choose(count, k)));

function scratch(graph: Graph) {
  const tie = graph.getAdjMatrix().toArray();
  const directed = graph.isGraphDirected();
  const nodes = [...tie.keys()];
  const pairs = nodes.flatMap((i) =>
    nodes.filter((j) => (directed ? i !== j : i < j)).map((j) => [i, j]),
  );
  const edges = pairs.filter(([i, j]) => tie[i][j]);
  const walks = (path: number[], length: number): number =>
    path.length === length
      ? tie[path.at(-1)!][path[0]]
      : sum(
          nodes,
          (next) =>
            tie[path.at(-1)!][next] && !path.includes(next) && walks([...path, next], length),
        );
  const level = graph.getNodeDf().column("level") as number[];
  return {
    tie,
    nodes,
    pairs,
    edges,
    level,
    levels: [...new Set(level)].sort((a, b) => a - b),
    out: nodes.map((i) => sum(nodes, (j) => tie[i][j])),
    into: nodes.map((j) => sum(nodes, (i) => tie[i][j])),
    cells: nodes.map((i) => nodes.map((j) => i + 10 * j)),
    partners: ([i, j]: number[]) => sum(nodes, (k) => tie[i][k] * tie[k][j]),
    cycles: (length: number) => sum(nodes, (i) => walks([i], length)) / length / (directed ? 1 : 2),
    triads: graph.getTriadCensus().column("count"),
  };
}

function common(t: ErgmTerms, graph: Graph): Check[] {
  const { nodes, pairs, edges, level, levels, out, into, cells, partners, cycles } = scratch(graph);
  const [esp, dsp] = [edges.map(partners), pairs.map(partners)];
  const nsp = pairs.filter((pair) => !edges.includes(pair)).map(partners);
  const side = graph.getNodeDf().column("side") as string[];
  const sides = [...new Set(side)];
  const between = (a: number, b: number) =>
    sum(edges, ([i, j]) => level[i] === a && level[j] === b);
  return [
    [t.edges(), edges.length],
    [t.density(), edges.length / pairs.length],
    [t.meandeg(), sum(out, Number) / nodes.length],
    [t.isolates(), sum(nodes, (i) => out[i] + into[i] === 0)],
    [t.twopath(), sum(dsp, Number)],
    [t.cycle([3, 4, 5]), cycles(3), cycles(4), cycles(5)],
    [t.esp([2, 0, 1]), ...tally(esp, 2, 0, 1)],
    [t.dsp([0, 1, 3]), ...tally(dsp, 0, 1, 3)],
    [t.gwesp(0.7), sum(esp, weight)],
    [t.gwdsp(0.7), sum(dsp, weight)],
    [t.gwesp(1, { fixed: false }), ...tally(esp, ...nodes.slice(1, -1))],
    [t.nsp([0, 2]), ...tally(nsp, 0, 2)],
    [t.gwnsp(0.7), sum(nsp, weight)],
    [t.transitiveties(), sum(esp, Boolean)],
    [t.cyclicalties(), sum(edges, ([i, j]) => partners([j, i]) > 0)],
    [t.diff("level"), sum(edges, ([i, j]) => level[i] - level[j])],
    [
      t.absdiff("level", { pow: 1.5 }),
      sum(edges, ([i, j]) => Math.abs(level[i] - level[j]) ** 1.5),
    ],
    [
      t.nodematch(["level", "side"]),
      sum(edges, ([i, j]) => level[i] === level[j] && side[i] === side[j]),
    ],
    [
      t.nodematch("side", { levels: side[0] }),
      sum(edges, ([i, j]) => side[i] === side[0] && side[j] === side[0]),
    ],
    [
      t.nodefactor("side", { levels: sides }),
      ...sides.map((a) => sum(edges.flat(), (i) => side[i] === a)),
    ],
    [t.nodecov("level"), sum(edges, ([i, j]) => level[i] + level[j])],
    [t.absdiff("level"), sum(edges, ([i, j]) => Math.abs(level[i] - level[j]))],
    [
      t.nodefactor("level"),
      ...levels.slice(1).map((a) => sum(edges.flat(), (i) => level[i] === a)),
    ],
    [t.nodematch("level"), sum(levels, (a) => between(a, a))],
    [t.nodematch("level", { diff: true }), ...levels.map((a) => between(a, a))],
    [t.edgecov(cells), sum(edges, ([i, j]) => cells[i][j])],
    [t.edgecov(graph, { name: "self" }), edges.length],
  ];
}

function undirected(t: ErgmTerms, graph: Graph): Check[] {
  const { edges, level, levels, out, cells, cycles, triads } = scratch(graph);
  const between = (a: number, b: number) =>
    sum(
      edges,
      ([i, j]) => Math.min(level[i], level[j]) === a && Math.max(level[i], level[j]) === b,
    );
  return [
    [t.triangle(), cycles(3)],
    [t.concurrent(), sum(out, (degree) => degree >= 2)],
    [t.kstar([1, 2, 3]), ...stars(out, 1, 2, 3)],
    [t.degree([0, 3, 1]), ...tally(out, 0, 3, 1)],
    [t.sociality(), ...out.slice(1)],
    [t.degrange([0, 2], [2, 4]), sum(out, (d) => d < 2), sum(out, (d) => d === 2 || d === 3)],
    [t.degrange(3), sum(out, (d) => d >= 3)],
    [
      t.degree([2, 0], { by: "level" }),
      ...levels.flatMap((a) =>
        tally(
          out.filter((_, i) => level[i] === a),
          2,
          0,
        ),
      ),
    ],
    [t.gwdegree(0.7), sum(out, weight)],
    [t.triadcensus(), triads[2], triads[10], triads[15]],
    [t.dyadcov(cells), sum(edges, ([i, j]) => cells[i][j])],
    [
      t.nodemix("level"),
      ...levels.flatMap((b) => levels.filter((a) => a <= b).map((a) => between(a, b))).slice(1),
    ],
  ];
}

function directed(t: ErgmTerms, graph: Graph): Check[] {
  const { tie, edges, level, levels, out, into, cells, partners, cycles, triads } = scratch(graph);
  const [mutual, oneWay] = [
    edges.filter(([i, j]) => i < j && tie[j][i]),
    edges.filter(([i, j]) => !tie[j][i]),
  ];
  const upper = ([i, j]: number[]) => cells[Math.min(i, j)][Math.max(i, j)];
  const ends = (end: number) =>
    levels.slice(1).map((a) => sum(edges, (edge) => level[edge[end]] === a));
  const between = (a: number, b: number) =>
    sum(edges, ([i, j]) => level[i] === a && level[j] === b);
  return [
    [t.mutual(), mutual.length],
    [t.mutual({ same: "level" }), sum(mutual, ([i, j]) => level[i] === level[j])],
    [t.idegrange(1, 3), sum(into, (d) => d === 1 || d === 2)],
    [t.odegrange(2), sum(out, (d) => d >= 2)],
    [t.cycle(2), mutual.length],
    [t.asymmetric(), oneWay.length],
    [t.ttriple(), sum(edges, partners)],
    [t.ctriple(), cycles(3)],
    [t.triangle(), sum(edges, partners) + cycles(3)],
    [t.triadcensus(), ...triads.slice(1)],
    [t.istar([2, 3]), ...stars(into, 2, 3)],
    [t.ostar([2, 3]), ...stars(out, 2, 3)],
    [t.idegree([0, 2]), ...tally(into, 0, 2)],
    [t.odegree([0, 2]), ...tally(out, 0, 2)],
    [t.gwidegree(0.7), sum(into, weight)],
    [t.gwodegree(0.7), sum(out, weight)],
    [t.sender(), ...out.slice(1)],
    [t.receiver(), ...into.slice(1)],
    [t.nodeocov("level"), sum(edges, ([i]) => level[i])],
    [t.nodeicov("level"), sum(edges, ([, j]) => level[j])],
    [t.nodeofactor("level"), ...ends(0)],
    [t.nodeifactor("level"), ...ends(1)],
    [t.nodemix("level"), ...levels.flatMap((b) => levels.map((a) => between(a, b))).slice(1)],
    [
      t.dyadcov(cells),
      sum(mutual, upper),
      sum(oneWay, ([i, j]) => j < i && upper([i, j])),
      sum(oneWay, ([i, j]) => j > i && upper([i, j])),
    ],
  ];
}

function partnerTypes(t: ErgmTerms, graph: Graph): Check[] {
  const { tie, nodes, pairs } = scratch(graph);
  const isPartner = {
    ITP: (i: number, k: number, j: number) => tie[j][k] * tie[k][i],
    OSP: (i: number, k: number, j: number) => tie[i][k] * tie[j][k],
    ISP: (i: number, k: number, j: number) => tie[k][i] * tie[k][j],
  };
  return (["ITP", "OSP", "ISP"] as const).flatMap((type): Check[] => {
    const [nsp, esp] = [0, 1].map((state) =>
      pairs
        .filter(([i, j]) => tie[i][j] === state)
        .map(([i, j]) => sum(nodes, (k) => isPartner[type](i, k, j))),
    );
    return [
      [t.esp([0, 1], { type }), ...tally(esp, 0, 1)],
      [t.nsp([0, 1], { type }), ...tally(nsp, 0, 1)],
      [t.dsp([0, 2], { type }), ...tally([...esp, ...nsp], 0, 2)],
      [t.gwesp(0.7, { type }), sum(esp, weight)],
      [t.gwnsp(0.7, { type }), sum(nsp, weight)],
      [t.gwdsp(0.7, { type }), sum([...esp, ...nsp], weight)],
    ];
  });
}

function chosenCells(t: ErgmTerms, graph: Graph): Check[] {
  const { edges, level, levels } = scratch(graph);
  const kept = levels.toReversed().slice(0, 2);
  const isDirected = graph.isGraphDirected();
  const cells = kept.flatMap((b, column) =>
    kept.slice(0, isDirected ? 2 : column + 1).map((a) => [a, b]),
  );
  const base = cells[1 % cells.length];
  const count = ([a, b]: number[]) =>
    sum(
      edges,
      ([i, j]) =>
        (level[i] === a && level[j] === b) || (!isDirected && level[i] === b && level[j] === a),
    );
  return [
    [t.edges(), edges.length],
    [
      t.nodemix("level", { levels: kept, base }),
      ...cells.filter((cell) => cell !== base).map(count),
    ],
  ];
}

function eachMode(t: ErgmTerms, graph: Graph): Check[] {
  const types = graph.getNodeDf().column("type");
  const { nodes, pairs, edges, out, level, partners } = scratch(graph);
  const tailLessHead = sum(
    edges,
    ([i, j]) => (types[i] === "actor" ? 1 : -1) * (level[i] - level[j]),
  );
  const checks = (["b1", "b2"] as const).flatMap((b): Check[] => {
    const own = nodes.filter((i) => (types[i] === "actor") === (b === "b1"));
    const within = pairs.filter((pair) => pair.every((i) => own.includes(i)));
    const levels = [...new Set(own.map((i) => level[i]))].sort((x, y) => x - y);
    const matches = levels.map((a) =>
      sum(within, ([i, j]) => level[i] === a && level[j] === a && partners([i, j])),
    );
    return [
      [t[`${b}cov`]("level"), sum(own, (i) => level[i] * out[i])],
      [
        t[`${b}factor`]("level"),
        ...levels.slice(1).map((a) => sum(own, (i) => level[i] === a && out[i])),
      ],
      [t[`${b}nodematch`]("level"), sum(matches, Number)],
      [t[`${b}nodematch`]("level", { diff: true }), ...matches],
      [
        t[`${b}degree`](1, { by: "level" }),
        ...levels.map((a) => sum(own, (i) => level[i] === a && out[i] === 1)),
      ],
      [t[`gw${b}degree`](0.7), sum(own, (i) => weight(out[i]))],
      [t[`gw${b}dsp`](0.7), sum(within.map(partners), weight)],
    ];
  });
  return [[t.diff("level"), tailLessHead], ...checks];
}

function twoMode(t: ErgmTerms, graph: Graph): Check[] {
  const types = graph.getNodeDf().column("type");
  const [first, second] = ["actor", "event"].map((type) =>
    scratch(graph).out.filter((_, i) => types[i] === type),
  );
  return [
    [t.b1degree([0, 1, 2]), ...tally(first, 0, 1, 2)],
    [t.b2degree([0, 1, 2]), ...tally(second, 0, 1, 2)],
    [t.b1star([1, 2]), ...stars(first, 1, 2)],
    [t.b2star([2, 3]), ...stars(second, 2, 3)],
  ];
}

function expectCounts(graph: Graph, checksOf: typeof common, bipartite?: string) {
  let checks: Check[] = [];
  const stats = graph.getErgmStats((t) => (checks = checksOf(t, graph)).map(([term]) => term), {
    bipartite,
  });
  const expected = checks.flatMap(([{ names }, ...values]) =>
    values.map((value, at) => ({ term: names[at], value: expect.closeTo(value, 8) })),
  );
  expect(stats.toRows()).toEqual(expected);
}

const shape = {
  minNodes: 3,
  maxNodes: 8,
  maxEdges: 45,
  nodeData: { level: fc.constantFrom(2, 9, 10), side: fc.constantFrom("l", "r") },
};

test("every term's changes add up to a count from scratch", () => {
  fc.assert(
    fc.property(simpleGraph(shape), (graph) => {
      expectCounts(graph, common);
      expectCounts(graph, graph.isGraphDirected() ? directed : undirected);
      expectCounts(graph, chosenCells);
      if (graph.isGraphDirected()) expectCounts(graph, partnerTypes);
    }),
    { numRuns: 200 },
  );
});

test("so do those of the two-mode terms", () => {
  fc.assert(
    fc.property(twoModeGraph(shape), (graph) => {
      fc.pre(graph.getNodeDf().column("type").includes("actor"));
      expectCounts(graph, twoMode, "actor");
      expectCounts(graph, eachMode, "actor");
    }),
  );
});

test("nodes without edges, too many for a table of pairs, change no count of subgraphs", () => {
  const terms = (t: ErgmTerms) => [
    t.triangle(),
    t.cycle(4),
    t.gwesp(0.5),
    t.dsp([1, 2]),
    t.twopath(),
  ];
  fc.assert(
    fc.property(simpleGraph(shape), (graph) => {
      expect(graph.addNNodes(4200).getErgmStats(terms).toRows()).toEqual(
        graph.getErgmStats(terms).toRows(),
      );
    }),
    { numRuns: 30 },
  );
});
