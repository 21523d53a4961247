import fc from "fast-check";
import { expect, test } from "vitest";
import {
  arcsOf,
  check,
  distancesOf,
  type Edge,
  graphOf,
  type Sketch,
  sketches,
  subsetsOf,
  total,
  undirected,
  upTo,
} from "./sketches.js";

const rising = (values: number[]) => values.toSorted((a, b) => a - b);
const reversed = (sketch: Sketch): Sketch => ({
  ...sketch,
  edges: sketch.edges.map(([a, b, weight]): Edge => [b, a, weight]),
});
const pairsOf = (graph: ReturnType<typeof graphOf>) =>
  [...graph.getEdgeDf()].map(({ from, to }) => [from - 1, to - 1]);
const sparse = (mostNodes: number, mostEdges: number) =>
  sketches(mostNodes).map((sketch) => ({ ...sketch, edges: sketch.edges.slice(0, mostEdges) }));

/** The edges follow an order that is not the table's. Weights may be negative. */
const dags = (mostNodes: number) =>
  sketches(mostNodes, { directed: true }).map((sketch) => ({
    ...sketch,
    edges: sketch.edges
      .filter(([a, b]) => a !== b)
      .map(([a, b, weight]): Edge => {
        const signed = sketch.weighted ? weight - 1 : 1;
        return (a * 7) % 31 < (b * 7) % 31 ? [a, b, signed] : [b, a, signed];
      }),
  }));

/** Every walk from every node that repeats no edge, and no node unless it closes a cycle. */
function trailsOf(sketch: Sketch) {
  const arcs = arcsOf(sketch);
  const trails = upTo(sketch.size).map((node) => ({ nodes: [node], edges: [] as number[] }));
  for (const { nodes, edges } of trails) {
    if (nodes.length > 1 && nodes[0] === nodes.at(-1)) continue;
    for (const { from, to, edge } of arcs) {
      if (from !== nodes.at(-1) || nodes.lastIndexOf(to) > 0 || edges.includes(edge)) continue;
      trails.push({ nodes: [...nodes, to], edges: [...edges, edge] });
    }
  }
  return trails;
}

function expectWalk(sketch: Sketch, path: { nodes: number[]; edges: number[]; length: number }) {
  const { nodes, edges, length } = path;
  const taken = edges.map((id) => sketch.edges[id - 1]);
  const ends = (pair: number[]) => (sketch.directed ? pair : rising(pair));
  expect(taken.map(([a, b]) => ends([a + 1, b + 1]))).toEqual(
    edges.map((_, at) => ends([nodes[at], nodes[(at + 1) % nodes.length]])),
  );
  expect(new Set(nodes).size).toBe(nodes.length);
  expect(length).toBe(total(taken.map(([, , weight]) => weight)));
}

test("reach agrees with the distances", () => {
  check(fc.tuple(sketches(9, { weighted: false }), fc.nat(4)), ([sketch, maxSteps]) => {
    const graph = graphOf(sketch);
    const nodes = upTo(sketch.size);
    const starts = [1, sketch.size];
    const near = (cells: number[][], most: number) =>
      nodes
        .filter((node) => starts.some((id) => cells[id - 1][node] <= most))
        .map((node) => node + 1)
        .filter((id) => !starts.includes(id));
    const cells = distancesOf(sketch);
    expect(nodes.map((a) => nodes.map((b) => graph.isReachable(a + 1, b + 1)))).toEqual(
      cells.map((row) => row.map(Number.isFinite)),
    );
    expect(rising(graph.getDescendants(starts, { maxSteps }))).toEqual(near(cells, maxSteps));
    expect(rising(graph.getAncestors(starts))).toEqual(near(distancesOf(reversed(sketch)), 99));
    const even = { ...undirected(sketch), edges: sketch.edges.filter((_, at) => at % 2) };
    const walked = graph.selectNodesById(starts).travBothAll({ along: ({ id }) => id % 2 === 0 });
    expect(rising(walked.getSelection())).toEqual(near(distancesOf(even), 99));
    const ego = graph.getEgoGraph(1, { order: maxSteps, direction: "out" });
    const isNear = (node: number) => cells[0][node] <= maxSteps;
    expect(ego.getNodeIds()).toEqual(nodes.filter(isNear).map((node) => node + 1));
    expect(ego.getEdgeIds()).toEqual(
      sketch.edges.flatMap(([a, b], at) => (isNear(a) && isNear(b) ? [at + 1] : [])),
    );
  });
});

test("the cycles are the closed trails, each once", () => {
  const bounds = fc.constantFrom(1, 2, 3, 4, 5, 6, Infinity, Infinity);
  const holds = ([sketch, maxEdges]: [Sketch, number]) => {
    const closed = trailsOf(sketch).filter(
      ({ nodes }) => nodes.length > 1 && nodes[0] === nodes.at(-1),
    );
    const wanted = closed
      .filter(({ edges }) => edges.length <= maxEdges)
      .map(({ edges }) => String(rising(edges.map((edge) => edge + 1))));
    const graph = graphOf(sketch);
    const cycles = graph.findCycles({ maxEdges });
    expect(cycles.map(({ edges }) => String(rising(edges))).sort()).toEqual(
      [...new Set(wanted)].sort(),
    );
    const one = graph.findCycle();
    expect(one !== undefined).toBe(closed.length > 0);
    for (const cycle of one ? [one, ...cycles.slice(-5)] : []) {
      expect(cycle.edges).toHaveLength(cycle.nodes.length);
      expectWalk(sketch, cycle);
    }
  };
  check(fc.tuple(sparse(9, 15), bounds), holds, 300);
});

test("the longest path and the layers agree with a look at every path", () => {
  check(dags(7), (sketch) => {
    const trails = trailsOf(sketch);
    const graph = graphOf(sketch);
    const path = graph.findLongestPath()!;
    expectWalk(sketch, path);
    const lengths = trails.map(({ edges }) => total(edges.map((edge) => sketch.edges[edge][2])));
    expect(path.length).toBe(lengths.reduce((a, b) => Math.max(a, b)));
    const depths = upTo(sketch.size).fill(0);
    for (const { nodes, edges } of trails) depths[nodes.at(-1)!] = edges.length;
    expect(graph.getTopologicalLayers()).toEqual(
      upTo(Math.max(...depths) + 1).map((depth) =>
        depths.flatMap((own, node) => (own === depth ? [node + 1] : [])),
      ),
    );
  });
});

test("the reduction keeps the first edge between two nodes that no detour joins", () => {
  check(dags(14), (sketch) => {
    const cells = distancesOf(sketch);
    const kept = sketch.edges.flatMap(([a, b], at) => {
      const isFirst = sketch.edges.findIndex(([c, d]) => a === c && b === d) === at;
      const hasDetour = upTo(sketch.size).some(
        (via) => via !== a && via !== b && cells[a][via] + cells[via][b] < Infinity,
      );
      return isFirst && !hasDetour ? [at + 1] : [];
    });
    expect(graphOf(sketch).transformToTransitiveReduction().getEdgeIds()).toEqual(kept);
  });
});

test("the closure adds one edge for each pair that only a path joins", () => {
  check(sketches(10), (sketch) => {
    const cells = distancesOf(sketch);
    const isNew = (a: number, b: number) =>
      (sketch.directed ? a !== b : a < b) &&
      cells[a][b] < Infinity &&
      !arcsOf(sketch).some(({ from, to }) => from === a && to === b);
    const nodes = upTo(sketch.size);
    const added = nodes.flatMap((a) => nodes.filter((b) => isNew(a, b)).map((b) => [a, b]));
    expect(pairsOf(graphOf(sketch).transformToTransitiveClosure())).toEqual([
      ...sketch.edges.map(([a, b]) => [a, b]),
      ...added,
    ]);
  });
});

test("the condensation counts and weighs the edges between strong components", () => {
  check(sketches(10, { directed: true, weighted: true }), (sketch) => {
    const cells = distancesOf(sketch);
    const condensed = graphOf(sketch).transformToCondensation();
    const members = condensed.getNodeAttrs("members", { skipMissing: true });
    const groupOf = (node: number) => members.findIndex((ids) => ids.includes(node + 1)) + 1;
    const nodes = upTo(sketch.size);
    expect(nodes.map((a) => nodes.map((b) => groupOf(a) === groupOf(b)))).toEqual(
      nodes.map((a) => nodes.map((b) => cells[a][b] + cells[b][a] < Infinity)),
    );
    const crossing = sketch.edges.filter(([a, b]) => groupOf(a) !== groupOf(b));
    for (const { from, to, count, weight } of condensed.getEdgeDf()) {
      const bundle = crossing.filter(([a, b]) => groupOf(a) === from && groupOf(b) === to);
      expect([count, weight]).toEqual([bundle.length, total(bundle.map((edge) => edge[2]))]);
    }
    expect(total(condensed.getEdgeAttrs("count", { skipMissing: true }))).toBe(crossing.length);
  });
});

test("the line graph joins the edges that meet", () => {
  check(sparse(6, 12), (sketch) => {
    const meet = (a: number, b: number) => {
      const [first, second] = [a, b].map((edge) => sketch.edges[edge].slice(0, 2));
      if (sketch.directed) return first[1] === second[0];
      return a < b && first.some((end) => second.includes(end));
    };
    const edges = upTo(sketch.edges.length);
    expect(pairsOf(graphOf(sketch).transformToLineGraph()).map(String).sort()).toEqual(
      edges.flatMap((a) => edges.filter((b) => meet(a, b)).map((b) => `${a},${b}`)).sort(),
    );
  });
});

test("trees and bipartite graphs meet their definitions", () => {
  check(sparse(7, 7), (sketch) => {
    const graph = graphOf(sketch);
    const trails = trailsOf(undirected(sketch)).filter(({ nodes }) => nodes[0] === 0);
    const ends = rising(trails.map(({ nodes }) => nodes.at(-1)!));
    const hasLoop = sketch.edges.some(([a, b]) => a === b);
    expect(graph.isGraphTree()).toBe(!hasLoop && String(ends) === String(upTo(sketch.size)));
    expect(graph.isGraphBipartite()).toBe(
      subsetsOf(sketch.size).some((side) =>
        sketch.edges.every(([a, b]) => side.includes(a) !== side.includes(b)),
      ),
    );
  });
});

/** Every list of so many different numbers below a bound. */
function arrangements(bound: number, length: number): number[][] {
  if (length === 0) return [[]];
  return arrangements(bound, length - 1).flatMap((list) =>
    upTo(bound).flatMap((next) => (list.includes(next) ? [] : [[...list, next]])),
  );
}

/** Sorted weights of the edges from one node to another. */
const weightsBetween = ({ directed, edges }: Sketch, a: number, b: number) =>
  edges
    .filter(([c, d]) => (a === c && b === d) || (!directed && a === d && b === c))
    .map(([, , weight]) => weight)
    .sort((x, y) => y - x);

/** An edge may stand for one that is no heavier. */
function placements(sketch: Sketch, pattern: Sketch, induced: boolean) {
  return arrangements(sketch.size, pattern.size).filter((images) =>
    images.every((tail, a) =>
      images.every((head, b) => {
        const [own, wanted] = [weightsBetween(sketch, tail, head), weightsBetween(pattern, a, b)];
        if (induced && own.length !== wanted.length) return false;
        return wanted.every((weight, at) => own[at] >= weight);
      }),
    ),
  );
}

test("the matches are the placements that keep every edge", () => {
  const cases = fc.tuple(sketches(6), sparse(4, 4), fc.boolean(), fc.boolean());
  check(cases, ([sketch, drawn, induced, byParity]) => {
    const pattern = { ...drawn, directed: sketch.directed };
    const found = graphOf(sketch).findMatches(graphOf(pattern), {
      induced,
      node: (a, b) => !byParity || a.id % 2 === b.id % 2,
      edge: (a, b) => (a.weight ?? 1) >= (b.weight ?? 1),
    });
    const wanted = placements(sketch, pattern, induced)
      .filter((images) => !byParity || images.every((image, at) => image % 2 === at % 2))
      .map((images) => images.map((image) => image + 1));
    expect(found.map(String).sort()).toEqual(wanted.map(String).sort());
  });
});

test("isomorphism agrees with a look at every renaming, also when the degrees agree", () => {
  const order = fc.shuffledSubarray(upTo(6), { minLength: 6 });
  const holds = ([sketch, shuffled, swaps]: [Sketch, number[], number]) => {
    const edges = sketch.edges.map((edge): Edge => [...edge]);
    for (let at = 1; at < Math.min(swaps, edges.length); at++) {
      [edges[at - 1][1], edges[at][1]] = [edges[at][1], edges[at - 1][1]];
    }
    const other = { ...sketch, edges };
    const nodes = shuffled.filter((node) => node < sketch.size);
    expect(graphOf(sketch).isIsomorphicTo(graphOf(other, undefined, nodes))).toBe(
      placements(sketch, other, true).length > 0,
    );
  };
  const plain = sketches(6, { weighted: false }).filter(({ edges }) => edges.length < 14);
  check(fc.tuple(plain, order, fc.nat(3)), holds);
});
