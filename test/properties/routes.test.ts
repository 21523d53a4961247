import fc from "fast-check";
import type { Path } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../support.js";
import {
  arcsOf,
  check,
  distancesOf,
  type Edge,
  expectClose,
  graphOf,
  type Sketch,
  sketches,
  total,
  upTo,
} from "./sketches.js";

/** Every path between two positions that repeats no node, as the verbs would give it. */
function simplePaths(sketch: Sketch, source: number, target: number) {
  const arcs = arcsOf(sketch);
  const paths = [{ nodes: [source + 1], edges: [] as number[], length: 0 }];
  for (const { nodes, edges, length } of paths) {
    for (const { from, to, edge, weight } of nodes.at(-1) === target + 1 ? [] : arcs) {
      if (from + 1 !== nodes.at(-1) || nodes.includes(to + 1)) continue;
      paths.push({
        nodes: [...nodes, to + 1],
        edges: [...edges, edge + 1],
        length: length + weight,
      });
    }
  }
  return paths
    .filter(({ nodes }) => nodes.at(-1) === target + 1)
    .sort((a, b) => a.length - b.length);
}

const keyOf = ({ nodes, edges, length }: Omit<Path, "labels">) =>
  `${nodes.join()} by ${edges.join()} in ${length}`;

const reweighed = (sketch: Sketch, change: (edge: Edge, at: number) => number): Sketch => ({
  ...sketch,
  weighted: true,
  edges: sketch.edges.map((edge, at): Edge => [edge[0], edge[1], change(edge, at)]),
});

const sparse = (fixed?: Partial<Sketch>) =>
  sketches(7, fixed).map((sketch) => ({ ...sketch, edges: sketch.edges.slice(0, 13) }));

/** Some have edges of length 0, and some have negative edges but no negative cycle. */
const routeMaps = fc.oneof(
  sparse(),
  sparse({ weighted: true }).map((sketch) => reweighed(sketch, ([, , w]) => Math.floor(w / 2))),
  sparse({ directed: true }).map((sketch) =>
    reweighed(sketch, ([a, b, w]) => w + ((a * 5) % 7) - ((b * 5) % 7)),
  ),
);

test("the paths between two nodes are the shortest of all that can be listed", () => {
  check(routeMaps, (sketch) => {
    const graph = graphOf(sketch);
    for (const target of upTo(sketch.size)) {
      const all = simplePaths(sketch, 0, target);
      const tied = all.filter(({ length }) => length === all[0].length).map(keyOf);
      const found = graph.findPath(1, target + 1);
      expect(found ? tied.includes(keyOf(found)) : all.length === 0).toBe(true);
      expect(graph.getShortestPath(1, target + 1)).toEqual(found?.nodes ?? []);
      expect(
        graph
          .findAllShortestPaths(1, target + 1)
          .map(keyOf)
          .sort(),
      ).toEqual(tied.sort());
      const best = graph.findKShortestPaths(1, target + 1, 6);
      expect(best.map(({ length }) => length)).toEqual(all.slice(0, 6).map(({ length }) => length));
      expect(new Set(best.map(keyOf)).size).toBe(best.length);
      expect(all.map(keyOf)).toEqual(expect.arrayContaining(best.map(keyOf)));
    }
  });
});

test("distances agree with Floyd and Warshall, from either side and in either direction", () => {
  check(routeMaps, (sketch) => {
    const graph = graphOf(sketch);
    const distances = distancesOf(sketch);
    const toFirst = distances.map((row) => row[0]);
    expect(graph.getDistances().toArray()).toEqual(distances);
    expect(graph.getDistances({ to: 1 }).toArray().flat()).toEqual(toFirst);
    expect(graph.getDistances({ from: 1, direction: "in" }).toArray()).toEqual([toFirst]);
    const ends = [sketch.size, 1];
    expect(graph.getDistances({ to: ends }).toArray()).toEqual(
      distances.map((row) => ends.map((id) => row[id - 1])),
    );
    const back = upTo(sketch.size).map((at) => graph.findPath(1, at + 1, { direction: "in" }));
    expect(back.map((path) => path?.length ?? Infinity)).toEqual(toFirst);
  });
});

test("a negative cycle is an error exactly where the source reaches one, and it is real", () => {
  const signed = sparse({ directed: true, weighted: true }).map((sketch) =>
    reweighed(sketch, ([, , w]) => 2 * w - 3),
  );
  check(signed, (sketch) => {
    const distances = distancesOf(sketch);
    const graph = graphOf(sketch);
    const run = () => graph.getDistances({ from: 1 }).toArray();
    if (!distances.some((row, at) => row[at] < 0 && distances[0][at] < Infinity)) {
      expect(run()).toEqual([distances[0]]);
      return;
    }
    const cycle = errorOf(run).message.match(/\d/g)!.map(Number);
    const steps = cycle.slice(1).map((to, at) => {
      const parallel = sketch.edges.filter(([a, b]) => a + 1 === cycle[at] && b + 1 === to);
      return Math.min(...parallel.map(([, , weight]) => weight));
    });
    expect(total(steps)).toBeLessThan(0);
  });
});

test("A* finds a shortest path with any estimates that are not too high", () => {
  const shares = fc.array(fc.constantFrom(0, 0.5, 1), { minLength: 12, maxLength: 12 });
  check(fc.tuple(sketches(12), shares), ([sketch, share]) => {
    const distances = distancesOf(sketch);
    const path = graphOf(sketch).findPath(1, sketch.size, {
      heuristic: (node, target) =>
        share[node.id - 1] * Math.min(99, distances[node.id - 1][target.id - 1]),
    });
    expect(path?.length ?? Infinity).toBe(distances[0][sketch.size - 1]);
  });
});

test("a search just after an edit finds what one of a fresh copy does", () => {
  check(
    sketches(12, { weighted: true }),
    (sketch) => {
      // With many idle edges, a search reads the tables and builds no index.
      const idle = upTo(4000).map((): Edge => [sketch.size, sketch.size, 1]);
      let graph = graphOf({ ...sketch, size: sketch.size + 1, edges: [...idle, ...sketch.edges] });
      graph.findPath(1, 1);
      graph = graph.addEdge(1, sketch.size, { edgeData: { weight: 4 } }).deleteEdge({ id: 1 });
      if (sketch.size > 2) graph = graph.deleteNode(2);
      const edited = graph.findKShortestPaths(1, sketch.size, 3);
      graph.getDistances({ from: 1 });
      graph.getDistances({ to: 1 });
      expect(graph.findKShortestPaths(1, sketch.size, 3)).toEqual(edited);
      expect(edited[0].length).toBe(graph.getDistances({ from: 1, to: sketch.size }).get(0, 0));
    },
    25,
  );
});

/** Large enough for pivots and for several blocks, with lengths from alike to far apart. */
const larger = fc
  .tuple(sketches(70), fc.constantFrom(1, 9, 1e4), fc.boolean())
  .map(([sketch, spread, isThin]) => {
    const thin = { ...sketch, edges: sketch.edges.slice(0, isThin ? 1.4 * sketch.size : Infinity) };
    return sketch.weighted ? reweighed(thin, (_, at) => spread ** ((at * 0.618) % 1)) : thin;
  });

test("the diameter and the sums of distances agree with Floyd and Warshall", () => {
  check(larger, (sketch) => {
    const graph = graphOf(sketch);
    const reached = distancesOf(sketch).map((row) => row.filter((d) => d > 0 && d < Infinity));
    const diameter = Math.max(0, ...reached.flat());
    const path = graph.findDiameterPath()!;
    const shortest = graph.findPath(path.nodes[0], path.nodes.at(-1)!)!;
    expectClose(
      [graph.getDiameter(), graph.getDiameter({ direction: "in" }), path.length, shortest.length],
      [diameter, diameter, diameter, diameter],
    );
    expectClose(
      graph.getHarmonicCentrality().column("harmonic"),
      reached.map((row) => total(row.map((distance) => 1 / distance))),
    );
  });
});

test("betweenness up to a cutoff counts the shortest paths that are no longer", () => {
  check(
    fc.tuple(sparse(), fc.constantFrom(0, 1, 2, 2.5, 4)),
    ([sketch, cutoff]) => {
      const scores = upTo(sketch.size).fill(0);
      for (const source of upTo(sketch.size)) {
        for (const target of upTo(sketch.size)) {
          const all = simplePaths(sketch, source, target);
          const tied = all.filter(({ length }) => length === all[0].length && length <= cutoff);
          for (const id of tied.flatMap(({ nodes }) => nodes.slice(1, -1))) {
            scores[id - 1] += (sketch.directed ? 1 : 0.5) / tied.length;
          }
        }
      }
      expectClose(graphOf(sketch).getBetweenness({ cutoff }).column("betweenness"), scores);
    },
    60,
  );
});

test("personalised PageRank is the fixed point of its walk", () => {
  check(sketches(9), (sketch) => {
    const jumps = upTo(sketch.size).map((at) => (at + 1) % 3);
    const graph = graphOf(sketch).mutateNodeAttrs({ pull: (node) => jumps[node.id - 1] });
    const ranks = graph.getPagerank({ personalized: "pull" }).column("pagerank");
    const arcs = arcsOf(sketch);
    const leaving = (node: number) => total(arcs.map((arc) => +(arc.from === node) * arc.weight));
    const jumping = total(ranks.map((rank, node) => rank * (leaving(node) > 0 ? 0.15 : 1)));
    const next = jumps.map((jump) => (jumping * jump) / total(jumps));
    for (const { from, to, weight } of arcs) {
      next[to] += (0.85 * ranks[from] * weight) / leaving(from);
    }
    expectClose([...ranks, total(ranks)], [...next, 1]);
  });
});

test("a node's triangles are its pairs of neighbours that are joined", () => {
  check(sketches(14), (sketch) => {
    const nodes = upTo(sketch.size);
    const pairs = new Set(
      sketch.edges.flatMap(([a, b]) => (a === b ? [] : [`${a} ${b}`, `${b} ${a}`])),
    );
    const near = (node: number) => nodes.filter((other) => pairs.has(`${node} ${other}`));
    const counts = nodes.map(
      (node) =>
        near(node)
          .flatMap(near)
          .filter((far) => pairs.has(`${node} ${far}`)).length / 2,
    );
    expect(graphOf(sketch).getTriangleCounts().column("triangles")).toEqual(counts);
  });
});
