import { inspect } from "node:util";
import { compareCommunities, createGraph, hclust, matrix } from "graphverbs";
import { DOMParser } from "linkedom";
import { describe, expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../support.js";
import { caves, graphOfPairs, joinedIf, path, paw, ring } from "../shapes.js";

const METHODS = [
  "edgeBetweenness",
  "fastGreedy",
  "walktrap",
  "leadingEigenvector",
  "louvain",
  "leiden",
  "spinglass",
] as const;

describe("cliques", () => {
  const threes = (count: number) => joinedIf(3 * count, (a, b) => a % count !== b % count);

  test("the largest come first", () => {
    expect(paw.getMaxCliques()).toEqual([
      [1, 2, 3],
      [3, 4],
    ]);
    expect(paw.getCliqueCensus().toColumns()).toEqual({ size: [1, 2, 3], count: [0, 1, 1] });
    expect(paw.getCliqueComembership().toArray()[2]).toEqual([1, 1, 2, 1]);
  });

  test("sets of more than 32 candidates", () => {
    const nearlyFull = joinedIf(80, (a, b) => a >= 5 || b !== a + 40);
    expect(nearlyFull.getMaxCliques().map((clique) => clique.length)).toEqual(Array(32).fill(75));
  });

  test("exponentially many are refused, but the largest is still found", () => {
    expect(threes(7).getCliqueCensus().column("count").at(-1)).toBe(3 ** 7);
    expect(errorOf(() => threes(30).getMaxCliques()).code).toBe("tooLarge");
    expect(threes(30).getCliqueNumber()).toBe(30);
  });
});

test("cohesive blocks nest", () => {
  const blocks = caves(2).getCohesiveBlocks().toRows();
  expect(blocks).toEqual([
    { block: 1, nodes: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], cohesion: 2, parent: undefined },
    { block: 2, nodes: [1, 2, 3, 4, 5], cohesion: 4, parent: 1 },
    { block: 3, nodes: [6, 7, 8, 9, 10], cohesion: 4, parent: 1 },
  ]);
  expect(paw.getMaxCohesion().column("max_cohesion")).toEqual([2, 2, 2, 1]);
});

test("cohesive blocks print their nodes by label", () => {
  expect(inspect(paw.getCohesiveBlocks()).split("\n")).toEqual([
    "block  nodes            cohesion  parent",
    "    1  Ada, Bo, Cy, Di         1      NA",
    "    2  Ada, Bo, Cy             2       1",
  ]);
});

describe("communities", () => {
  test("the option of another method gets a warning", () => {
    paw.findCommunities("louvain", { steps: 3, spins: 2, seed: 1 });
    paw.getCmtyWalktrap({ steps: 3, spins: 2 });
    expect(takeWarnings()).toEqual([
      {
        code: "noEffect",
        message: expect.stringContaining('"louvain" does not use "steps", "spins"'),
      },
      { code: "noEffect", message: expect.stringContaining('"walktrap" does not use "spins".') },
    ]);
  });

  test.each(METHODS)("%s finds the caves", (method) => {
    const found = caves(3).findCommunities(method, { seed: 3 });
    expect(found.groups).toEqual([
      [1, 2, 3, 4, 5],
      [6, 7, 8, 9, 10],
      [11, 12, 13, 14, 15],
    ]);
    expect(found.modularity).toBeCloseTo(10 / 11 - 1 / 3, 12);
  });

  test.each(METHODS)("%s reads weights as strengths, in any unit", (method) => {
    for (const unit of [1e-30, 1, 1e30]) {
      const square = ring(4).setEdgeAttrs("weight", [unit, 9 * unit, unit, 9 * unit]);
      expect(square.findCommunities(method, { seed: 1 }).groups).toEqual([
        [1, 4],
        [2, 3],
      ]);
    }
  });

  test.each(METHODS)("%s takes a graph without edges", (method) => {
    const found = graphOfPairs(3, []).findCommunities(method);
    expect([found.sizes, found.modularity]).toEqual([
      method === "spinglass" ? [3] : [1, 1, 1],
      NaN,
    ]);
  });

  test.each(["louvain", "leiden", "spinglass"] as const)("%s follows its seed", (method) => {
    const groupsFor = (seed: number) => ring(20).findCommunities(method, { seed }).groups.join("|");
    expect(groupsFor(1)).toBe(groupsFor(1));
    expect(new Set([1, 2, 3, 4].map(groupsFor)).size).toBeGreaterThan(1);
  });

  test("resolution and spins set the number of groups", () => {
    expect(caves(4).findCommunities("leiden", { resolution: 0.01 }).sizes).toEqual([20]);
    expect(caves(4).findCommunities("louvain", { resolution: 99 }).sizes).toHaveLength(20);
    expect(caves(4).findCommunities("spinglass", { spins: 2, seed: 1 }).sizes).toEqual([10, 10]);
  });

  test("only a hierarchy can be cut", () => {
    expect(caves(4).findCommunities("edgeBetweenness").cutAt(2).sizes).toEqual([10, 10]);
    expect(errorOf(() => paw.findCommunities("louvain").cutAt(2)).message).toMatch(
      /^cutAt: "louvain" builds no hierarchy/,
    );
    expect(errorOf(() => paw.findCommunities("walktrap").cutAt(5)).message).toBe(
      "cutAt: k must be a whole number from 1 to 4, not 5.",
    );
  });

  test("they print their groups by label", () => {
    expect(inspect(paw.findCommunities("fastGreedy").cutAt(2))).toBe(
      "2 groups by fastGreedy, modularity 0\n1: Ada, Bo\n2: Cy, Di",
    );
  });

  test("a partition is an attribute, a list, or communities matched by ID", () => {
    expect(paw.getModularity("team", { weightsAttr: "cost" })).toBeCloseTo(3 / 9 - 41 / 81, 12);
    expect(paw.getModularity([true, true, false, false], { resolution: 0 })).toBe(0.5);
    const found = caves(2).findCommunities("fastGreedy");
    const shuffled = createGraph({
      directed: false,
      nodesDf: { id: [1, 6, 2, 7, 3, 8, 4, 9, 5, 10] },
      edgesDf: caves(2).getEdgeDf(),
    });
    expect(shuffled.getModularity(found)).toBeCloseTo(found.modularity, 12);
    expect(compareCommunities(found, shuffled.findCommunities("fastGreedy"), "nmi")).toBe(1);
    expect(errorOf(() => caves(3).getModularity(found)).message).toContain("no value for node 11");
    expect(errorOf(() => paw.getModularity([1, 2])).code).toBe("wrongLength");
  });

  test("two crossed partitions have the known distances", () => {
    const [a, b] = [
      [1, 1, 2, 2],
      ["x", "y", "x", "y"],
    ];
    const all = (["vi", "nmi", "splitJoin", "rand", "adjustedRand"] as const).map((method) =>
      compareCommunities(a, b, method),
    );
    expect(all).toEqual([Math.log(4), 0, 4, 1 / 3, -0.5].map((value) => expect.closeTo(value, 12)));
    expect(errorOf(() => compareCommunities(a, [1])).message).toMatch(
      /^compareCommunities: a has 4 nodes/,
    );
  });
});

describe("hclust", () => {
  const places = [0, 10, 1, 13];
  const gaps = matrix(
    places.map((a) => places.map((b) => Math.abs(a - b))),
    { rowNames: ["a", "b", "c", "d"] },
  );

  test("gives heights, an order and cuts", () => {
    const tree = hclust(gaps);
    expect(tree).toMatchObject({
      heights: [1, 3, 13],
      order: [0, 2, 1, 3],
      merges: [
        [0, 2],
        [1, 3],
        [4, 5],
      ],
    });
    expect(tree.cutAt(3)).toEqual([1, 2, 1, 3]);
    expect(inspect(tree)).toBe(
      "Dendrogram of 4 items\nitems, in order: a, c, b, d\nheights, from the top: 13, 3, 1",
    );
    expect([hclust([]).order, hclust([[0]]).cutAt(1)]).toEqual([[], [1]]);
  });
});

describe("pictures", () => {
  test("the tree of the blocks has no use for a layout", async () => {
    await paw.plotCohesiveBlocks({ hierarchy: true, layout: "circle" });
    expect(takeWarnings()).toEqual([
      { code: "noEffect", message: expect.stringContaining('"layout"') },
    ]);
  });

  const countOf = (svg: string, part: string) => svg.split(part).length - 1;
  const hostile = paw.setNodeAttrs("label", ["<b>", "R&D", "Cy", "Di"]);

  test("each community gets a hull, and each node a dot", async () => {
    const { svg } = await caves(3).findCommunities("walktrap").plot({ title: "Caves" });
    expect([countOf(svg, 'aria-label="hull"'), countOf(svg, "<circle")]).toEqual([3, 15]);
    expect(svg).toContain(">Caves<");
  });

  test("nodes stay where x and y put them", async () => {
    const pinned = path(3).setNodeAttrs("x", [0, 1, 4]).setNodeAttrs("y", 0);
    const { svg } = await pinned.findCommunities("fastGreedy").plot();
    const [a, b, c] = [...svg.matchAll(/cx="([\d.]+)"/g)].map((match) => Number(match[1]));
    expect((c - a) / (b - a)).toBeCloseTo(4, 1);
  });

  test("blocks are drawn as hulls or as a tree", async () => {
    const [hulls, tree] = [
      await caves(2).plotCohesiveBlocks(),
      await caves(2).plotCohesiveBlocks({ hierarchy: true }),
    ];
    expect([countOf(hulls.svg, 'aria-label="hull"'), countOf(hulls.svg, ">cohesion ")]).toEqual([
      2, 2,
    ]);
    expect([countOf(tree.svg, ">5 nodes<"), countOf(tree.svg, ">10 nodes<")]).toEqual([2, 1]);
  });

  test("the degree distribution has a bar or a dot for each degree that occurs", async () => {
    expect(countOf((await paw.plotDegreeDistribution()).svg, "<rect")).toBe(1 + 3);
    expect(
      countOf(
        (await paw.plotDegreeDistribution({ logScale: true, cumulative: true })).svg,
        "<circle",
      ),
    ).toBe(3);
  });

  test("labels stay text", async () => {
    const found = hostile.findCommunities("fastGreedy");
    for (const { svg } of [
      await found.plot(),
      await found.dendrogram.plot(),
      await hostile.plotCohesiveBlocks(),
    ]) {
      const texts = new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text");
      expect([...texts].map((text) => text.textContent)).toEqual(
        expect.arrayContaining(["<b>", "R&D"]),
      );
    }
  });

  test.each([0, 1, 2])("a graph of %i isolates can be drawn", async (size) => {
    const graph = graphOfPairs(size, []);
    const found = graph.findCommunities("walktrap");
    const pictures = await Promise.all([
      found.plot(),
      found.dendrogram.plot(),
      graph.plotCohesiveBlocks(),
      graph.plotCohesiveBlocks({ hierarchy: true }),
      graph.plotDegreeDistribution(),
      graph.plotDegreeDistribution({ logScale: true }),
    ]);
    for (const { svg } of pictures) expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });

  test("faults reject, under the name of the call", async () => {
    const found = paw.findCommunities("walktrap");
    await expect(found.dendrogram.plot({ k: 9 })).rejects.toThrow(/^plot: k must be/);
    await expect(found.plot({ signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: "aborted",
    });
    await expect(path(20_001).plotCohesiveBlocks()).rejects.toMatchObject({ code: "tooLarge" });
  });
});
