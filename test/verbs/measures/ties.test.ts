import {
  correlateGraphs,
  correspondenceAnalysis,
  createGraph,
  fromBiadjacencyMatrix,
  hclust,
  matrix,
  mds,
} from "graphverbs";
import { describe, expect, expectTypeOf, test } from "vitest";
import { faultOf, takeWarnings } from "../../support.js";
import { caves, graphOfPairs, path, paw, ring, star } from "../shapes.js";

test("a star's centre is free, and its leaves are bound", () => {
  const hub = star(20_001);
  expect(hub.getConstraint().column("constraint").slice(0, 2)).toEqual([
    expect.closeTo(1 / 20_000, 12),
    1,
  ]);
  expect(hub.getEffectiveSize().at(0)?.effective_size).toBe(20_000);
  expect(hub.getBrokerage(hub.getNodeIds()).at(0)?.liaison).toBe(20_000 * 19_999);
  expect(hub.getLinkScores("jaccard", { top: 2 }).column("score")).toEqual([1, 1]);
});

test("a tie of weight 0 is no tie", () => {
  const weighed = paw.setEdgeAttrs("weight", [1, 0, 1, 0]);
  expect(weighed.getConstraint().column("constraint")).toEqual([0.5, 1, 1, NaN]);
  expect(weighed.getEffectiveSize().column("effective_size")).toEqual([2, 1, 1, NaN]);
});

test("link scores take labels, and say when top is idle", () => {
  const scores = paw.getLinkScores("commonNbrs", { pairs: [["Di", "Ada"]], top: 1 });
  expect([...scores]).toEqual([{ from: 4, to: 1, score: 1 }]);
  expect(takeWarnings()).toMatchObject([{ code: "noEffect" }]);
  expect(createGraph().getLinkScores("jaccard")).toHaveLength(0);
});

test("a flow against an undirected edge is negative, however large the capacities", () => {
  const { flows, cut } = path(3).setEdgeAttrs("capacity", [1, 1e20]).getMaxFlow(3, 1);
  expect([flows.column("flow"), cut]).toEqual([[-1, -1], [1]]);
});

test("a matching needs two sides", () => {
  expect(faultOf(() => ring(5).getBipartiteMatching())).toMatch(
    /^unsuitableGraph .* edge 3 closes a cycle of odd/,
  );
});

describe("communities", () => {
  test("Infomap finds the caves, and prints its code length", () => {
    const found = caves(8).findCommunities("infomap", { seed: 1, trials: 2 });
    expectTypeOf(found.codeLength).toEqualTypeOf<number>();
    expect(found.sizes).toEqual(Array(8).fill(5));
    expect(String(found)).toMatch(/^8 groups by infomap, modularity 0.78\d+, code length 3.\d+\n/);
  });

  test.each(["infomap", "labelPropagation"] as const)("%s has no resolution", (method) => {
    expect(createGraph().findCommunities(method, { resolution: 2 }).sizes).toEqual([]);
    expect(takeWarnings()).toMatchObject([{ code: "noEffect" }]);
  });

  test("a cut at a merge's height has that merge", () => {
    const tree = hclust(
      [
        [0, 1, 5],
        [1, 0, 4],
        [5, 4, 0],
      ],
      { method: "single" },
    );
    expect([0.9, 1, Infinity].map((height) => tree.cutAtHeight(height))).toEqual([
      [1, 2, 3],
      [1, 1, 2],
      [1, 1, 1],
    ]);
  });
});

test("two-mode density and the ratio of mutual pairs", () => {
  const events = fromBiadjacencyMatrix([
    [1, 0, 1],
    [0, 1, 1],
  ]);
  expect(events.getDensity({ twoMode: true })).toBe(4 / 6);
  expect(events.transformToDirected().getDensity({ twoMode: true })).toBe(4 / 6);
  expect(faultOf(() => events.addEdge(1, 2).getDensity({ twoMode: true }))).toContain("edge 5 ");
  expect(faultOf(() => paw.getDensity({ twoMode: true }))).toContain("a node has no type");
  const advice = graphOfPairs(
    3,
    [
      [1, 2],
      [2, 1],
      [2, 3],
      [2, 3],
      [3, 3],
    ],
    true,
  );
  expect(advice.getReciprocity({ mode: "ratio" })).toBe(0.5);
});

test("the correlations of several relations are their gcor, with nodes paired by label", () => {
  const sameTeam = paw.getDyadicCovariate("team", "match");
  const order = ["Di", "Ada", "Cy", "Bo"];
  const turned = sameTeam.slice({ rows: order, columns: order });
  const all = correlateGraphs({ turned, paw, sameTeam }, { weightsAttr: "cost" });
  expect(all.get("turned", "paw")).toBeCloseTo(paw.gcor(sameTeam, { weightsAttr: "cost" }), 12);
  expect([all.get("paw", "paw"), all.get("sameTeam", "turned")]).toEqual([1, expect.closeTo(1)]);
  expect(faultOf(() => correlateGraphs({ paw }, { weightsAttr: "cots" }))).toContain('"cost"?');
  expect(faultOf(() => correlateGraphs({ paw, five: ring(5) }))).toContain('"five" is 5 by 5');
});

describe("a matrix", () => {
  const wide = matrix(
    [
      [1, 0, 2],
      [0, 3, 4],
    ],
    { rowNames: ["a", "b"], columnNames: ["x", "y", "z"] },
  );
  const square = { rowNames: ["a", "b"], columnNames: ["a", "b"] };

  test("keeps its names through arithmetic", () => {
    expect(wide.multiply(wide.transpose())).toEqual(
      matrix(
        [
          [5, 8],
          [8, 25],
        ],
        square,
      ),
    );
    expect(wide.multiply([[1], [NaN], [1]]).toArray()).toEqual([[NaN], [NaN]]);
    expect(
      wide.map((cell, row, column) => cell > row + column - 1).slice({ columns: ["z", 0] }),
    ).toEqual(
      matrix(
        [
          [1, 1],
          [1, 0],
        ],
        { rowNames: ["a", "b"], columnNames: ["z", "x"] },
      ),
    );
  });

  test("refuses what does not fit", () => {
    expect(faultOf(() => wide.multiply(wide))).toMatch(/^wrongLength multiply: 3 columns meet 2/);
    expect(faultOf(() => wide.slice({ rows: [2] }))).toMatch(/^invalidArgument slice: row must/);
    expect(faultOf(() => wide.map(String as never))).toMatch(/^invalidArgument map: each cell/);
  });
});

describe("positions", () => {
  test("a block model's errors are by block", () => {
    const fit = caves(2).fitBlockmodel(2, { seed: 1 });
    expect(fit.errors.toArray()).toEqual([
      [0, 2],
      [2, 0],
    ]);
  });

  test("the axes of a rectangle share its variance by their squared sides", async () => {
    const distances = [
      [0, 4, 5, 3],
      [4, 0, 3, 5],
      [5, 3, 0, 4],
      [3, 5, 4, 0],
    ];
    const scaling = mds(distances);
    expect([...scaling.variance]).toEqual([
      { axis: 1, share: expect.closeTo(0.64, 9), cumulative: expect.closeTo(0.64, 9) },
      { axis: 2, share: expect.closeTo(0.36, 9), cumulative: expect.closeTo(1, 9) },
    ]);
    const { svg } = await scaling.plotScree({ y: "stress" });
    expect([svg.match(/<circle/g)?.length, svg.includes(">Stress<")]).toEqual([2, true]);
  });

  test("a correspondence map's shares cover every axis", async () => {
    const map = correspondenceAnalysis(
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      { dimensions: 1 },
    );
    expect(map.variance.column("share")).toEqual([expect.closeTo(0.5), expect.closeTo(0.5)]);
    expect((await map.plotScree()).svg.match(/<circle/g)).toHaveLength(2);
  });
});
