import fc from "fast-check";
import { compareCommunities, hclust } from "graphverbs";
import { expect, test } from "vitest";
import {
  arcsOf,
  check,
  distancesOf,
  expectClose,
  graphOf,
  induced,
  matrixOf,
  type Sketch,
  sketches,
  subsetsOf,
  total,
  undirected,
  upTo,
} from "./sketches.js";

const asText = (sets: number[][]) => sets.map(String).sort();
const idsOf = (nodes: number[]) => nodes.map((node) => node + 1);
const pairsOf = <T>(items: T[]) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));

test("maximal cliques agree with a look at every set of nodes", () => {
  check(fc.tuple(sketches(10), fc.nat(5)), ([sketch, minSize]) => {
    const cells = matrixOf(undirected(sketch));
    const joins = (node: number, set: number[]) =>
      set.every((other) => other === node || cells[node][other]);
    const cliques = subsetsOf(sketch.size).filter((set) =>
      upTo(sketch.size).every((node) => joins(node, set) === set.includes(node)),
    );
    const graph = graphOf(sketch);
    expect(asText(graph.getMaxCliques({ minSize }))).toEqual(
      asText(cliques.filter((set) => set.length >= minSize).map(idsOf)),
    );
    expect(graph.getCliqueNumber()).toBe(Math.max(...cliques.map((set) => set.length)));
    expect(total(graph.getCliqueCensus().column("count"))).toBe(cliques.length);
  });
});

test("coreness is the best least degree of any set with the node", () => {
  check(sketches(7, { weighted: false }), (sketch) => {
    const sets = subsetsOf(sketch.size).map((set) => ({
      set,
      least: Math.min(...matrixOf(induced(sketch, set)).map(total)),
    }));
    const best = upTo(sketch.size).map((node) =>
      Math.max(...sets.filter(({ set }) => set.includes(node)).map(({ least }) => least)),
    );
    expect(graphOf(sketch).getCoreness({ direction: "out" }).column("coreness")).toEqual(best);
  });
});

/** The sets that cutting at all minimum cuts leads to, each with its cohesion. */
function blocksBySearch(sketch: Sketch, nodes: number[], floor: number): [number, number[]][] {
  const without = (cut: number[]) => nodes.filter((node) => !cut.includes(node));
  const cuts = subsetsOf(nodes.length)
    .map((places) => places.map((at) => nodes[at]))
    .filter((cut) =>
      distancesOf(induced(sketch, without(cut)))
        .flat()
        .includes(Infinity),
    );
  const cohesion = Math.min(nodes.length - 1, ...cuts.map((cut) => cut.length));
  const own: [number, number[]][] = cohesion > floor ? [[cohesion, nodes]] : [];
  const union = nodes.filter((node) =>
    cuts.some((cut) => cut.length === cohesion && cut.includes(node)),
  );
  const [rest, cells] = [without(union), matrixOf(sketch)];
  if (cuts.length === 0 || rest.length === 0) return own;
  const parts = distancesOf(induced(sketch, rest))
    .filter((row, at) => row.findIndex(Number.isFinite) === at)
    .map((row) => rest.filter((_, at) => row[at] < Infinity))
    .map((piece) =>
      nodes.filter((node) => piece.some((other) => other === node || cells[node][other])),
    );
  const sets = union.length > 0 ? [...parts, union] : parts;
  return [...own, ...sets.flatMap((set) => blocksBySearch(sketch, set, Math.max(floor, cohesion)))];
}

test("cohesive blocks agree with a search of every cut", () => {
  check(
    sketches(9, { directed: false }),
    (sketch) => {
      const found = blocksBySearch(sketch, upTo(sketch.size), -1);
      const kept = found.filter(([cohesion, nodes]) =>
        found.every(
          ([other, set]) =>
            other < cohesion ||
            set.length === nodes.length ||
            !nodes.every((node) => set.includes(node)),
        ),
      );
      const blocks = graphOf(sketch).getCohesiveBlocks().toRows();
      expect(asText(blocks.map(({ cohesion, nodes }) => [cohesion, ...nodes]))).toEqual([
        ...new Set(asText(kept.map(([cohesion, nodes]) => [cohesion, ...idsOf(nodes)]))),
      ]);
      for (const { nodes, cohesion, parent } of blocks.slice(1)) {
        expect(blocks[parent! - 1].nodes).toEqual(expect.arrayContaining(nodes));
        expect(blocks[parent! - 1].cohesion).toBeLessThan(cohesion);
      }
    },
    100,
  );
});

function modularityOf(sketch: Sketch, groups: number[]): number {
  const cells = matrixOf(sketch);
  const all = total(cells.flat());
  const surplus = (a: number, b: number) =>
    cells[a][b] - (total(cells[a]) * total(cells.map((row) => row[b]))) / all;
  return (
    total(
      groups.flatMap((own, a) => groups.map((other, b) => (own === other ? surplus(a, b) : 0))),
    ) / all
  );
}

const withEdges = (mostNodes: number, fixed?: Partial<Sketch>) =>
  sketches(mostNodes, fixed).filter(({ edges }) => edges.length > 0);
const merged = (groups: number[], a: number, b: number) =>
  groups.map((group) => (group === groups[b] ? groups[a] : group));
const HIERARCHICAL = ["edgeBetweenness", "fastGreedy", "walktrap"] as const;

test.each([...HIERARCHICAL, "leadingEigenvector", "louvain", "leiden", "spinglass"] as const)(
  "%s reports the modularity of its groups",
  (method) => {
    check(
      withEdges(12),
      (sketch) => {
        const found = graphOf(sketch).findCommunities(method, { seed: 1 });
        const groups = found.membership.column("group");
        expectClose([found.modularity], [modularityOf(sketch, groups)]);
        expect([...new Set(groups)]).toEqual(idsOf(upTo(found.sizes.length)));
        expect(found.modularity).toBeGreaterThan(-1e-9);
      },
      60,
    );
  },
);

test("spinglass does not leave groups frozen apart", () => {
  // prettier-ignore
  const pairs = [[0, 3], [0, 3], [0, 2], [0, 2], [2, 0], [3, 1], [0, 1], [1, 2], [1, 3], [0, 3]];
  const edges = pairs.map(([from, to]): [number, number, number] => [from, to, 1]);
  const graph = graphOf({ size: 4, directed: false, weighted: false, edges });
  expect(graph.findCommunities("spinglass", { seed: 1 }).sizes).toEqual([4]);
});

test("leadingEigenvector leaves a pair whole whose modularity matrix is all rounding", () => {
  const graph = graphOf({
    size: 2,
    directed: true,
    weighted: true,
    edges: [
      [0, 1, 3],
      [0, 1, 0.5],
    ],
  });
  expect(graph.findCommunities("leadingEigenvector").sizes).toEqual([2]);
});

test.each(HIERARCHICAL)("%s gives the best of its nested cuts", (method) => {
  check(withEdges(10), (sketch) => {
    const found = graphOf(sketch).findCommunities(method);
    const cuts = idsOf(upTo(sketch.size)).map((k) => found.cutAt(k));
    expect(cuts.map((cut) => cut.sizes.length)).toEqual(idsOf(upTo(sketch.size)));
    expectClose([found.modularity], [Math.max(...cuts.map((cut) => cut.modularity))]);
  });
});

/** Checks that each merge joins two touching groups that cost as little as any such. */
function expectCheapestMerges(
  sketch: Sketch,
  method: "fastGreedy" | "walktrap",
  cost: (groups: number[], a: number, b: number) => number,
) {
  const { dendrogram } = graphOf(sketch).findCommunities(
    method,
    method === "walktrap" ? { steps: 3 } : {},
  );
  for (let k = sketch.size; k > 1; k--) {
    const [groups, next] = [dendrogram.cutAt(k), dendrogram.cutAt(k - 1)];
    const open = sketch.edges.filter(([a, b]) => groups[a] !== groups[b]);
    if (open.length === 0) return;
    const [a, b] = open.find(([from, to]) => next[from] === next[to])!;
    expectClose(
      [cost(groups, a, b)],
      [Math.min(...open.map(([from, to]) => cost(groups, from, to)))],
    );
  }
}

test("fastGreedy always takes the merge that gains most", () => {
  check(
    withEdges(9),
    (sketch) =>
      expectCheapestMerges(
        sketch,
        "fastGreedy",
        (groups, a, b) => -modularityOf(sketch, merged(groups, a, b)),
      ),
    60,
  );
});

test.each([true, false])("fastGreedy takes in a hub's leaves heaviest first (%s)", (directed) => {
  const leaves = fc.array(
    fc.record({ weight: fc.integer({ min: 1, max: 9 }), isOut: fc.boolean() }),
    { minLength: 3, maxLength: 7 },
  );
  const stars = leaves.map((list): Sketch => ({
    directed,
    weighted: true,
    size: list.length + 2,
    edges: [
      [0, 1, 4],
      ...list.map(({ weight, isOut }, at) => {
        const [from, to] = isOut ? [+(at > 4), at + 2] : [at + 2, +(at > 4)];
        return [from, to, weight];
      }),
    ],
  }));
  check(
    stars,
    (sketch) =>
      expectCheapestMerges(
        sketch,
        "fastGreedy",
        (groups, a, b) => -modularityOf(sketch, merged(groups, a, b)),
      ),
    40,
  );
});

test("walktrap always merges the nearest walks, near and far", () => {
  // Among many isolates no walk spreads far, and another routine takes them.
  const padded = fc
    .tuple(withEdges(9), fc.constantFrom(0, 30))
    .map(([sketch, more]) => ({ ...sketch, size: sketch.size + more }));
  check(
    padded,
    (sketch) => {
      const arcs = arcsOf(undirected(sketch));
      const cells = matrixOf(undirected(sketch));
      cells.forEach(
        (row, node) =>
          (row[node] += total(row) / arcs.filter(({ from }) => from === node).length || 1),
      );
      const strengths = cells.map(total);
      const step = (walk: number[]) =>
        walk.map((_, to) =>
          total(walk.map((share, from) => (share * cells[from][to]) / strengths[from])),
        );
      const walks = cells.map((row, node) => step(step(row.map((cell) => cell / strengths[node]))));
      expectCheapestMerges(sketch, "walktrap", (groups, a, b) => {
        const [first, second] = [a, b].map((node) =>
          walks.filter((_, at) => groups[at] === groups[node]),
        );
        const mean = (rows: number[][], at: number) =>
          total(rows.map((row) => row[at])) / rows.length;
        const gap = total(
          strengths.map((strength, at) => (mean(first, at) - mean(second, at)) ** 2 / strength),
        );
        return gap / (1 / first.length + 1 / second.length);
      });
    },
    80,
  );
});

test("the groups of leiden are connected, and no merge of two gains", () => {
  check(fc.tuple(withEdges(16), fc.nat()), ([sketch, seed]) => {
    const found = graphOf(sketch).findCommunities("leiden", { seed });
    const groups = found.membership.column("group");
    for (const ids of found.groups) {
      expect(
        distancesOf(
          induced(
            undirected(sketch),
            ids.map((id) => id - 1),
          ),
        ).flat(),
      ).not.toContain(Infinity);
    }
    for (const [[a], [b]] of pairsOf(found.groups)) {
      expect(modularityOf(sketch, merged(groups, a - 1, b - 1))).toBeLessThan(
        found.modularity + 1e-9,
      );
    }
  });
});

test("comparisons of partitions are symmetric, and the Rand index counts pairs", () => {
  check(fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 2 }), (rows) => {
    const [a, b] = [0, 1].map((at) => rows.map((row) => row[at]));
    const agreeing = pairsOf(rows).filter(([p, q]) => (p[0] === q[0]) === (p[1] === q[1]));
    expectClose([compareCommunities(a, b, "rand")], [agreeing.length / pairsOf(rows).length]);
    for (const method of ["vi", "nmi", "splitJoin", "adjustedRand"] as const) {
      expectClose([compareCommunities(a, b, method)], [compareCommunities(b, a, method)]);
    }
    expect(
      compareCommunities(
        a,
        a.map((group) => `group ${-group}`),
      ),
    ).toBe(0);
  });
});

test.each(["single", "complete", "average", "ward"] as const)(
  "%s linkage always merges the nearest clusters",
  (method) => {
    const gap = (p: number[], q: number[]) => Math.hypot(p[0] - q[0], p[1] - q[1]);
    const center = (points: number[][]) =>
      [0, 1].map((axis) => total(points.map((point) => point[axis])) / points.length);
    const linkage = (a: number[][], b: number[][]) => {
      const all = a.flatMap((p) => b.map((q) => gap(p, q)));
      const ward = gap(center(a), center(b)) * Math.sqrt(2 / (1 / a.length + 1 / b.length));
      return {
        single: Math.min(...all),
        complete: Math.max(...all),
        average: total(all) / all.length,
        ward,
      }[method];
    };
    check(fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { minLength: 1, maxLength: 10 }), (points) => {
      const tree = hclust(
        points.map((p) => points.map((q) => gap(p, q))),
        { method },
      );
      const clusters = points.map((point) => [point]);
      const open = new Set(clusters);
      tree.merges.forEach(([a, b], step) => {
        const least = Math.min(
          ...pairsOf([...open]).map(([first, second]) => linkage(first, second)),
        );
        expectClose([tree.heights[step], linkage(clusters[a], clusters[b])], [least, least]);
        clusters.push([...clusters[a], ...clusters[b]]);
        open.add(clusters.at(-1)!).delete(clusters[a]);
        open.delete(clusters[b]);
      });
      expect(tree.order.map((at) => points[at])).toEqual(clusters.at(-1));
    });
  },
);
