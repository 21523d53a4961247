import { createGraph, type Graph } from "graphverbs";
import { describe, expect, expectTypeOf, test } from "vitest";
import { errorOf } from "../../support.js";
import { cube, graphOfPairs, joinedIf, path, paw, ring, star } from "../shapes.js";

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

describe("distances", () => {
  test("rows and columns can be chosen by label, ID or function", () => {
    const table = paw.getDistances({
      from: "Ada",
      to: (graph) => graph.getArticulationPoints(),
      weightsAttr: "cost",
    });
    expect([table.rowNames, table.columnNames, table.toArray()]).toEqual([["Ada"], ["Cy"], [[2]]]);
    expect(paw.getShortestPath("Ada", "Di", { weightsAttr: "cost" })).toEqual([1, 2, 3, 4]);
  });

  test("a path of four has the known summaries", () => {
    const line = path(4);
    expect(line.getEccentricity().column("eccentricity")).toEqual([3, 2, 2, 3]);
    expect([line.getMinEccentricity(), line.getMaxEccentricity(), line.getPeriphery()]).toEqual([
      2,
      3,
      [1, 4],
    ]);
    expect(line.getRadiality().column("radiality")).toEqual(near([10 / 3, 4, 4, 10 / 3]));
    expect(line.getClosenessVitality().column("closeness_vitality")).toEqual([12, 18, 18, 12]);
    expect(line.getCloseness({ normalized: true }).column("closeness")).toEqual([
      0.5, 0.75, 0.75, 0.5,
    ]);
    expect(line.getCompactness()).toBeCloseTo(13 / 18);
    expect(line.getEgoSize({ order: 2 }).column("ego_size")).toEqual([3, 4, 4, 3]);
  });

  test("lengths that differ only by rounding tie", () => {
    const square = ring(4).setEdgeAttrs("weight", [0.1, 0.2, 0.15, 0.15]);
    expect(square.getBetweenness().column("betweenness")).toEqual([1, 0.5, 0, 0.5]);
  });
});

describe("centrality", () => {
  test("a star is as central as a graph can be", () => {
    expect(star(6).getBetweenness({ normalized: true }).column("betweenness")).toEqual([
      1, 0, 0, 0, 0, 0,
    ]);
    for (const measure of ["degree", "betweenness", "closeness"] as const) {
      expect(star(6).getCentralization(measure)).toBeCloseTo(1, 12);
      expect(ring(6).getCentralization(measure)).toBeCloseTo(0, 12);
    }
    expect(star(5).getCentralization("eigen")).toBeCloseTo(2 / 3, 12);
    expect(star(4).getLeverageCentrality().column("leverage_centrality")).toEqual([
      0.5, -0.5, -0.5, -0.5,
    ]);
  });

  test("the eigenvector of a long path is a sine, though its eigenvalues crowd together", () => {
    const scores = path(1999).getEigenCentrality().column("eigen_centrality");
    const errors = scores.map((score, at) =>
      Math.abs(score - Math.sin((Math.PI * (at + 1)) / 2000)),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-7);
  });

  test("the iteration stops at the floor that rounding sets", () => {
    const grid = createGraph({ directed: false }).addGrid2d(200, 200);
    const [corner] = grid.getEigenCentrality({ maxIterations: 1000 }).column("eigen_centrality");
    expect(corner).toBeCloseTo((Math.sin(Math.PI / 201) / Math.sin((100 * Math.PI) / 201)) ** 2, 9);
  });

  test("a directed eigenvector settles on a cycle, and needs one", () => {
    const cycle = ring(2, true).setEdgeAttrs("weight", [4, 1]);
    expect(cycle.getEigenCentrality({ directed: true }).column("eigen_centrality")).toEqual(
      near([0.5, 1]),
    );
    expect(errorOf(() => path(3, true).getEigenCentrality({ directed: true })).code).toBe(
      "unsuitableGraph",
    );
  });

  test("power is scaled in two ways", () => {
    expect(path(3, true).getPowerCentrality({ rescale: true }).column("power")).toEqual(
      near([2 / 3, 1 / 3, 0]),
    );
    expect(ring(5).getPowerCentrality({ exponent: 0.2 }).column("power")).toEqual(
      near([1, 1, 1, 1, 1]),
    );
  });

  test("large components are solved by iteration", () => {
    const scores = star(3001).getAlphaCentrality({ alpha: 0.01 }).column("alpha_centrality");
    expect(scores.slice(0, 2)).toEqual(near([31 / 0.7, 1 + 0.31 / 0.7]));
  });

  test("a result joins the graph under its own type", () => {
    const scored = paw.joinNodeAttrs((graph) => graph.getBetweenness());
    expect(scored.getNodeIds((node) => node.betweenness > 0)).toEqual([3]);
    expectTypeOf(paw.getPagerank().toRows()[0]).toMatchObjectType<{
      id: number;
      pagerank: number;
    }>();
  });
});

describe("whole graphs", () => {
  test("a cube of six dimensions has the known symmetry and connectivity", () => {
    const six = cube(6);
    expect([
      six.countAutomorphisms(),
      six.getCohesion(),
      six.getAdhesion(),
      six.getGirth(),
    ]).toEqual([64 * 720, 6, 6, 4]);
  });

  test("graphs that refinement cannot tell apart are told apart by search", () => {
    const steps = (a: number, b: number) => `${((a >> 2) - (b >> 2)) & 3}${(a - b) & 3}`;
    const shrikhande = (a: number, b: number) => "01 03 10 30 11 33".includes(steps(a, b));
    const rook = (a: number, b: number) => steps(a, b).includes("0");
    const three = joinedIf(
      48,
      (a, b) => a >> 4 === b >> 4 && (a >> 4 === 1 ? rook : shrikhande)(a, b),
    );
    expect(three.countAutomorphisms()).toBe(192 * 1152 * 192 * 2);
  });

  test("a count of automorphisms can be exact", () => {
    expect(star(26).countAutomorphisms({ exact: true })).toBe(15_511_210_043_330_985_984_000_000n);
    expect(star(20_000).countAutomorphisms()).toBe(Infinity);
  });
});

describe("components", () => {
  const pieces = graphOfPairs(
    6,
    [
      [1, 2],
      [3, 4],
      [4, 3],
      [4, 5],
    ],
    true,
  );

  test("they keep their IDs", () => {
    expect(pieces.transformToLargestComponent().getEdgeDf().column("id")).toEqual([2, 3, 4]);
    expect(pieces.transformToLargestComponent({ mode: "strong" }).getNodeIds()).toEqual([3, 4]);
    expect(pieces.getComponentGraphs({ minNodes: 2 }).map((part) => part.getNodeIds())).toEqual([
      [1, 2],
      [3, 4, 5],
    ]);
    expect([pieces.countWConnectedCmpts(), pieces.getComponentRatio({ mode: "strong" })]).toEqual([
      3, 0.8,
    ]);
  });

  test("a topological order names a node on a cycle", () => {
    expect(
      graphOfPairs(
        3,
        [
          [3, 1],
          [1, 2],
        ],
        true,
      ).getTopologicalOrder(),
    ).toEqual([3, 1, 2]);
    expect(errorOf(() => pieces.getTopologicalOrder()).message).toMatch(
      /^getTopologicalOrder: the graph has the cycle 3 → /,
    );
    expect(errorOf(() => paw.getTopologicalOrder()).message).toContain("undirected");
  });

  test("a long cycle overflows no stack", () => {
    const long = ring(50_000, true);
    const found = [
      long.countSConnectedCmpts(),
      long.getBridges(),
      long.getGirth(),
      long.getMinCutBetween(2, 1),
      long.getConnectedness(),
    ];
    expect(found).toEqual([1, [], 50_000, 1, 1]);
  });
});

test("a node with a loop gets a twin that shares its edges", () => {
  const families = createGraph({
    nodesDf: { label: ["A", "B", "A'"], wealth: [7, 8, 9] },
    edgesDf: { from: ["A", "A", "A'"], to: ["A", "B", "A"], year: [1, 2, 3] },
  });
  const twinned = families.transformToDuplicatedLoopNodes();
  expect(twinned.getNode(4)).toMatchObject({ label: "A''", wealth: 7 });
  expect(twinned.getEdgeDf().toColumns()).toMatchObject({
    from: [1, 1, 3, 4, 3],
    to: [4, 2, 1, 2, 4],
    year: [1, 2, 3, 2, 3],
  });
  expect(families.getDnslBetweenness().column("dnsl_betweenness")).toEqual([0.5, 0, 0]);
});

describe("bad input", () => {
  const weighing = (weight: unknown) => path(3).setEdgeAttrs("weight", [1, weight]);
  const doubled = graphOfPairs(
    1100,
    path(1100)
      .getEdgeDf()
      .toRows()
      .flatMap(({ from, to }) => [
        [from, to],
        [from, to],
      ]),
  );

  test.each<[string, () => unknown, string, RegExp]>([
    [
      "a negative weight",
      () => weighing(-2).getPagerank(),
      "invalidValue",
      /^getPagerank: edge 2 has -2/,
    ],
    [
      "a missing weight",
      () => weighing(undefined).getCloseness(),
      "invalidValue",
      /edge 2 has no "weight"/,
    ],
    [
      "a distance of 0",
      () => weighing(0).getBetweenness(),
      "invalidValue",
      /edge 2 has the weight 0/,
    ],
    [
      "an unknown column",
      () => paw.getStrength({ weightsAttr: "cots" }),
      "unknownColumn",
      /"cost"\?/,
    ],
    [
      "a cut from a node to itself",
      () => paw.getMinCutBetween(1, "Ada"),
      "invalidArgument",
      /two nodes/,
    ],
    [
      "too few exo values",
      () => paw.getAlphaCentrality({ exo: [1, 2] }),
      "wrongLength",
      /2 values/,
    ],
    [
      "singular equations",
      () => ring(4).getPowerCentrality({ exponent: 0.5 }),
      "noSolution",
      /singular/,
    ],
    [
      "large singular equations",
      () => ring(2001).getAlphaCentrality({ alpha: 0.5 }),
      "notConverged",
      /alpha 0.5/,
    ],
    [
      "too few sweeps",
      () => paw.getPagerank({ maxIterations: 1 }),
      "notConverged",
      /1 iteration\./,
    ],
    [
      "too few steps",
      () => path(99).getEigenCentrality({ maxIterations: 3 }),
      "notConverged",
      /maxIterations/,
    ],
    [
      "too large a hub",
      () => createGraph().addStar(20_002).findCommunities("walktrap"),
      "tooLarge",
      /400,000,000\. Use "leiden"/,
    ],
    ["too many distances", () => path(10_001).getDistances(), "tooLarge", /100,000,000/],
    ["too many similarities", () => path(10_001).getDiceSimilarity(), "tooLarge", /100,000,000/],
    ["too many paths", () => doubled.getBetweenness(), "tooLarge", /1e308/],
  ])("%s", (_, call, code, message) => {
    expect(errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

test("an empty graph gives empty answers", () => {
  const empty: Graph = createGraph();
  const lists = [
    "getAlphaCentrality",
    "getArticulationPoints",
    "getAuthorityCentrality",
    "getBetweenness",
    "getCliqueCensus",
    "getCloseness",
    "getClosenessVitality",
    "getCmtyEdgeBtwns",
    "getCmtyFastGreedy",
    "getCmtyLEigenvec",
    "getCmtyLouvain",
    "getCmtyWalktrap",
    "getCohesiveBlocks",
    "getComponentGraphs",
    "getCoreness",
    "getDegreeDistribution",
    "getDistances",
    "getDnslBetweenness",
    "getEigenCentrality",
    "getJaccardSimilarity",
    "getMaxCliques",
    "getMaxCohesion",
    "getPagerank",
    "getPeriphery",
    "getPowerCentrality",
    "getRadiality",
    "getTopologicalOrder",
  ] as const;
  for (const verb of lists) expect([verb, ...empty[verb]()]).toEqual([verb]);
  expect([
    empty.getCohesion(),
    empty.getAdhesion(),
    empty.getDiameter(),
    empty.getCliqueNumber(),
    empty.countAutomorphisms(),
  ]).toEqual([0, 0, 0, 0, 1]);
  for (const value of [
    empty.getDensity(),
    empty.getMeanDistance(),
    empty.getAssortativity(),
    empty.getModularity([]),
  ]) {
    expect(value).toBeNaN();
  }
  expect(empty.transformToLargestComponent().countNodes()).toBe(0);
  expect(
    (["leiden", "spinglass"] as const).map((method) => empty.findCommunities(method).sizes),
  ).toEqual([[], []]);
});
