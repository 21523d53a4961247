import fc from "fast-check";
import type { Graph } from "graphverbs";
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

const isConnected = (sketch: Sketch) => distancesOf(sketch).flat().every(Number.isFinite);
const times = (rows: number[][], vector: number[]) =>
  rows.map((row) => total(row.map((cell, at) => cell * vector[at])));
const transposed = (rows: number[][]) => rows.map((_, at) => rows.map((row) => row[at]));
const withoutLoops = (sketch: Sketch) => ({
  ...sketch,
  edges: sketch.edges.filter(([a, b]) => a !== b),
});
const countPieces = (sketch: Sketch) =>
  distancesOf(undirected(sketch)).filter((row, at) => row.findIndex(Number.isFinite) === at).length;

test("distances and their summaries agree with Floyd and Warshall", () => {
  check(
    sketches(40),
    (sketch) => {
      const [graph, rows] = [graphOf(sketch), distancesOf(sketch)];
      const reached = rows.map((row) =>
        row.filter((distance) => distance > 0 && distance < Infinity),
      );
      expect(graph.getDistances().toArray()).toEqual(rows);
      expect(graph.getDistances({ direction: "in" }).toArray()).toEqual(transposed(rows));
      expectClose(
        graph.getCloseness({ direction: "out" }).column("closeness"),
        reached.map((row) => 1 / (total(row) || NaN)),
      );
      expectClose(
        graph.getHarmonicCentrality().column("harmonic"),
        reached.map((row) => total(row.map((distance) => 1 / distance))),
      );
      const all = reached.flat();
      expectClose(
        [graph.getDiameter(), graph.getMeanDistance(), graph.getConnectedness()],
        [
          Math.max(0, ...all),
          total(all) / all.length,
          all.length / (sketch.size * (sketch.size - 1)),
        ],
      );
    },
    60,
  );
});

test("a shortest path runs along edges, and is as long as the distance", () => {
  check(sketches(8), (sketch) => {
    const path = graphOf(sketch).getShortestPath(1, sketch.size);
    const lengths = path.slice(1).map((id, at) =>
      Math.min(
        ...arcsOf(sketch)
          .filter(({ from, to }) => from + 1 === path[at] && to + 1 === id)
          .map(({ weight }) => weight),
      ),
    );
    expect(path.length > 0 ? total(lengths) : Infinity).toBe(distancesOf(sketch)[0].at(-1));
  });
});

test("betweenness agrees with a list of all shortest paths", () => {
  check(sketches(8), (sketch) => {
    const [arcs, rows] = [arcsOf(sketch), distancesOf(sketch)];
    const pathsOf = (start: number, end: number): (typeof arcs)[] =>
      start === end
        ? [[]]
        : arcs
            .filter(
              ({ from, to, weight }) =>
                from === start && weight + rows[to][end] === rows[start][end],
            )
            .flatMap((arc) => pathsOf(arc.to, end).map((rest) => [arc, ...rest]));
    const [nodes, edges] = [upTo(sketch.size).fill(0), sketch.edges.map(() => 0)];
    rows.forEach((row, start) =>
      row.forEach((distance, end) => {
        const paths = distance < Infinity ? pathsOf(start, end) : [];
        const share = (sketch.directed ? 1 : 0.5) / paths.length;
        for (const { to, edge } of paths.flat()) {
          edges[edge] += share;
          if (to !== end) nodes[to] += share;
        }
      }),
    );
    expectClose(graphOf(sketch).getBetweenness().column("betweenness"), nodes);
    expectClose(graphOf(sketch).getEdgeBetweenness().column("edge_betweenness"), edges);
  });
});

test("two nodes share a component when they reach each other", () => {
  check(sketches(12), (sketch) => {
    const together = (rows: number[][]) =>
      rows.map((row, a) => row.map((there, b) => there + rows[b][a] < Infinity));
    const alike = (groups: number[]) => groups.map((a) => groups.map((b) => a === b));
    const graph = graphOf(sketch);
    expect(alike(graph.getSConnectedCmpts().column("sc_component"))).toEqual(
      together(distancesOf(sketch)),
    );
    expect(alike(graph.getWConnectedCmpts().column("wc_component"))).toEqual(
      together(distancesOf(undirected(sketch))),
    );
  });
});

test("articulation points and bridges are what splits a component", () => {
  check(sketches(9), (sketch) => {
    const splits = (rest: Sketch) => countPieces(rest) > countPieces(sketch);
    const nodes = upTo(sketch.size).filter((node, _, all) =>
      splits(induced(sketch, all.toSpliced(node, 1))),
    );
    const edges = upTo(sketch.edges.length).filter((edge) =>
      splits({ ...sketch, edges: sketch.edges.toSpliced(edge, 1) }),
    );
    expect(graphOf(sketch).getArticulationPoints()).toEqual(nodes.map((at) => at + 1));
    expect(graphOf(sketch).getBridges()).toEqual(edges.map((at) => at + 1));
  });
});

test("cohesion, adhesion and minimum cuts agree with a look at every cut", () => {
  check(sketches(8), (sketch) => {
    const [graph, { size }, arcs] = [graphOf(sketch), sketch, arcsOf(sketch)];
    const sides = subsetsOf(size).slice(1, -1);
    const leaving = (side: number[]) =>
      arcs.filter(({ from, to }) => side.includes(from) && !side.includes(to));
    const broken = subsetsOf(size).filter((rest) => !isConnected(induced(sketch, rest)));
    expect(graph.getCohesion()).toBe(
      Math.min(size - 1, ...broken.map((rest) => size - rest.length)),
    );
    if (size < 2) return;
    expect(graph.getAdhesion()).toBe(Math.min(...sides.map((side) => leaving(side).length)));
    const cuts = sides.filter((side) => side.includes(0) && !side.includes(1)).map(leaving);
    const capacityAttr = sketch.weighted && sketch.edges.length > 0 && "weight";
    expect(graph.getMinCutBetween(1, 2, { capacityAttr })).toBe(
      Math.min(...cuts.map((cut) => total(cut.map(({ weight }) => weight)))),
    );
  });
});

test("the girth is the shortest way round an edge", () => {
  check(sketches(12, { weighted: false, directed: false }), (sketch) => {
    const rounds = withoutLoops(sketch).edges.map(([a, b]) => {
      const edges = sketch.edges.filter(([c, d]) => !(c === a && d === b) && !(c === b && d === a));
      return 1 + distancesOf({ ...sketch, edges })[a][b];
    });
    expect(graphOf(sketch).getGirth()).toBe(Math.min(...rounds));
  });
});

test("PageRank is what the walk keeps", () => {
  check(sketches(12), (sketch) => {
    const ranks = graphOf(sketch).getPagerank({ damping: 0.9 }).column("pagerank");
    const steps = matrixOf(sketch).map((row) =>
      row.map((cell) =>
        total(row) > 0 ? (0.9 * cell) / total(row) + 0.1 / row.length : 1 / row.length,
      ),
    );
    expectClose([total(ranks), ...times(transposed(steps), ranks)], [1, ...ranks]);
  });
});

test("eigenvector scores are where power iteration ends", () => {
  const settle = (step: (vector: number[]) => number[], size: number) => {
    let rows = upTo(size).map((row) =>
      step(upTo(size).map((at) => Number(at === row))).map((cell, at) => cell + Number(at === row)),
    );
    for (let round = 0; round < 22; round++) {
      const top = Math.max(...rows.flat());
      const scaled = rows.map((row) => row.map((cell) => cell / top));
      rows = scaled.map((row) => times(scaled, row));
    }
    return rows.map((row) => total(row) / Math.max(...rows.map(total)));
  };
  check(sketches(9), (sketch) => {
    const [graph, both, rows] = [graphOf(sketch), matrixOf(undirected(sketch)), matrixOf(sketch)];
    expectClose(
      graph.getEigenCentrality().column("eigen_centrality"),
      settle((vector) => times(both, vector), sketch.size),
    );
    expectClose(
      graph.getAuthorityCentrality().column("authority_centrality"),
      settle((vector) => times(transposed(rows), times(rows, vector)), sketch.size),
    );
    expectClose(
      graph.getHubCentrality().column("hub_centrality"),
      settle((vector) => times(rows, times(transposed(rows), vector)), sketch.size),
    );
  });
});

test("alpha centrality solves its equations", () => {
  check(sketches(12), (sketch) => {
    const [alpha, exo] = [Math.PI / 10, upTo(sketch.size)];
    const scores = graphOf(sketch).getAlphaCentrality({ alpha, exo }).column("alpha_centrality");
    const drawn = times(transposed(matrixOf(withoutLoops(sketch))), scores);
    expectClose(
      scores,
      drawn.map((value, at) => alpha * value + exo[at]),
    );
  });
});

/** Davis and Leinhardt's name, from the numbers of mutual, one-way and null pairs. */
function triadName(tie: (a: number, b: number) => boolean, nodes: number[]): string {
  const partners = (holds: (a: number, b: number) => boolean) =>
    nodes.map((a) => nodes.filter((b) => a !== b && holds(a, b)).length);
  const mutual = partners((a, b) => tie(a, b) && tie(b, a));
  const sent = partners((a, b) => tie(a, b) && !tie(b, a));
  const received = partners((a, b) => !tie(a, b) && tie(b, a));
  const name = `${total(mutual) / 2}${total(sent)}${3 - total(mutual) / 2 - total(sent)}`;
  if (name === "030") return sent.includes(2) ? "030T" : "030C";
  if (name === "111") return sent[mutual.indexOf(0)] === 1 ? "111D" : "111U";
  if (name !== "021" && name !== "120") return name;
  return name + (sent.includes(2) ? "D" : received.includes(2) ? "U" : "C");
}

test("the triad census and transitivity agree with a look at every triple", () => {
  check(sketches(8), (sketch) => {
    const [graph, rows, both] = [graphOf(sketch), matrixOf(sketch), matrixOf(undirected(sketch))];
    const triples = subsetsOf(sketch.size).filter((nodes) => nodes.length === 3);
    const names = triples.map((nodes) => triadName((a, b) => rows[a][b] > 0, nodes));
    for (const { triad, count } of graph.getTriadCensus()) {
      expect([triad, count]).toEqual([triad, names.filter((name) => name === triad).length]);
    }
    const ordered = triples.flatMap(([a, b, c]) => [
      [a, b, c],
      [a, c, b],
      [b, a, c],
      [b, c, a],
      [c, a, b],
      [c, b, a],
    ]);
    const closedShare = (cells: number[][]) => {
      const paths = ordered.filter(([a, b, c]) => cells[a][b] && cells[b][c]);
      return paths.filter(([a, , c]) => cells[a][c]).length / paths.length;
    };
    const directed = closedShare(rows);
    expectClose(
      [graph.getTransitivity(), graph.getTransitivity({ directed: true })],
      [closedShare(both), Number.isNaN(directed) ? 1 : directed],
    );
  });
});

function countSymmetries(cells: number[][], images: number[] = []): number {
  const node = images.length;
  if (node === cells.length) return 1;
  const options = upTo(cells.length)
    .filter((image) => !images.includes(image))
    .map((image) => [...images, image]);
  const fits = (map: number[]) =>
    map.every(
      (image, other) =>
        cells[node][other] === cells[map[node]][image] &&
        cells[other][node] === cells[image][map[node]],
    );
  return total(options.filter(fits).map((map) => countSymmetries(cells, map)));
}

test("automorphisms agree with a look at every permutation", () => {
  // Edges repeated under a rotation make symmetries, which random graphs seldom have.
  const rotated = fc
    .tuple(sketches(8, { weighted: false }), fc.nat(4), fc.nat(4))
    .map(([sketch, step, count]) => {
      const turn = (node: number, times: number) => (node + times * step) % sketch.size;
      const edges = sketch.edges
        .slice(0, count)
        .flatMap(([a, b]) => upTo(sketch.size).map((times) => [turn(a, times), turn(b, times), 1]));
      return { ...sketch, edges } as Sketch;
    });
  check(fc.oneof(sketches(7, { weighted: false }), rotated), (sketch) => {
    expect(graphOf(sketch).countAutomorphisms({ directed: true })).toBe(
      countSymmetries(matrixOf(sketch)),
    );
    expect(graphOf(sketch).countAutomorphisms()).toBe(
      countSymmetries(matrixOf(undirected(sketch))),
    );
  });
});

const PER_NODE = [
  "getDegreeIn",
  "getStrength",
  "getBetweenness",
  "getDnslBetweenness",
  "getCloseness",
  "getClosenessVitality",
  "getHarmonicCentrality",
  "getRadiality",
  "getEccentricity",
  "getPagerank",
  "getEigenCentrality",
  "getAuthorityCentrality",
  "getLeverageCentrality",
  "getEgoSize",
  "getLocalTransitivity",
  "getCoreness",
  "getMaxCohesion",
] as const;
const WHOLE_GRAPH = [
  "countAutomorphisms",
  "countSConnectedCmpts",
  "getAdhesion",
  "getAssortativity",
  "getCliqueNumber",
  "getCohesion",
  "getCompactness",
  "getDensity",
  "getDiameter",
  "getGirth",
  "getReciprocity",
  "getTransitivity",
] as const;

test("renumbering the nodes, with gaps and deleted rows, changes no measure", () => {
  const renumbered = sketches(10).chain((sketch) => {
    const length = { minLength: sketch.size, maxLength: sketch.size };
    const ids = fc.uniqueArray(fc.integer({ min: 1, max: 1e9 }), length);
    return fc.tuple(fc.constant(sketch), ids, fc.shuffledSubarray(upTo(sketch.size), length));
  });
  check(renumbered, ([sketch, ids, order]) => {
    const plain: Graph = graphOf(sketch);
    const extra: Sketch = {
      ...sketch,
      size: sketch.size + 1,
      edges: [[sketch.size, 0, 1], ...sketch.edges.toReversed()],
    };
    const other: Graph = graphOf(extra, [...ids, 2e9], [sketch.size, ...order]).deleteNode(2e9);
    for (const verb of PER_NODE) {
      const [before, after] = [plain, other].map((graph) =>
        Object.values<number[]>(graph[verb]().toColumns()),
      );
      expect(after[0]).toEqual(order.map((at) => ids[at]));
      expectClose(
        after[1],
        order.map((at) => before[1][at]),
      );
    }
    expectClose(
      WHOLE_GRAPH.map((verb) => other[verb]()),
      WHOLE_GRAPH.map((verb) => plain[verb]()),
    );
    expect(other.getTriadCensus().toRows()).toEqual(plain.getTriadCensus().toRows());
  });
});
