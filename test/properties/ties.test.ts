import fc from "fast-check";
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
import { graphOfPairs } from "../verbs/shapes.js";

/** The weight between each two different nodes, both ways together. */
const tiesOf = (sketch: Sketch) =>
  matrixOf(undirected(sketch)).map((row, a) => row.map((cell, b) => (a === b ? 0 : cell)));
const neighborsIn = (cells: number[][]) =>
  cells.map((row) => upTo(row.length).filter((b) => row[b]));

test("constraint, effective size and the neighbours' degree follow their formulas", () => {
  check(sketches(8), (sketch) => {
    const ties = tiesOf(sketch);
    const nodes = upTo(sketch.size);
    const share = (i: number, j: number) => ties[i][j] && ties[i][j] / total(ties[i]);
    const overContacts = (term: (i: number, j: number) => number) =>
      neighborsIn(ties).map((near, i) => (near.length ? total(near.map((j) => term(i, j))) : NaN));
    const graph = graphOf(sketch);
    expectClose(
      graph.getConstraint().column("constraint"),
      overContacts(
        (i, j) => (share(i, j) + total(nodes.map((k) => share(i, k) * share(k, j)))) ** 2,
      ),
    );
    expectClose(
      graph.getEffectiveSize().column("effective_size"),
      overContacts(
        (i, j) => 1 - total(nodes.map((k) => share(i, k) * ties[j][k])) / Math.max(...ties[j]),
      ),
    );
    const degrees = graph.getDegreeTotal().column("total_degree");
    expectClose(
      graph.getNbrDegree({ direction: "out" }).column("nbr_degree"),
      matrixOf(sketch).map((row) => total(row.map((cell, j) => cell * degrees[j])) / total(row)),
    );
  });
});

test("brokerage agrees with a look at every three nodes", () => {
  const teams = fc.array(fc.nat(2), { minLength: 8, maxLength: 8 });
  check(fc.tuple(sketches(8), teams), ([sketch, groups]) => {
    const cells = matrixOf(sketch);
    const nodes = upTo(sketch.size);
    const roleOf = (a: number, v: number, b: number) => {
      if (a === v) return v === b ? "coordinator" : "representative";
      return v === b ? "gatekeeper" : a === b ? "consultant" : "liaison";
    };
    const rows = nodes.map((v) => {
      const row = {
        id: v + 1,
        coordinator: 0,
        consultant: 0,
        representative: 0,
        gatekeeper: 0,
        liaison: 0,
      };
      for (const a of nodes) {
        for (const b of nodes) {
          if (new Set([a, v, b]).size < 3 || !cells[a][v] || !cells[v][b] || cells[a][b]) continue;
          row[roleOf(groups[a], groups[v], groups[b])]++;
        }
      }
      return row;
    });
    expect([...graphOf(sketch).getBrokerage(groups.slice(0, sketch.size))]).toEqual(rows);
  });
});

const LINK_SCORES = {
  commonNbrs: (shared: number[]) => shared.length,
  adamicAdar: (shared: number[]) => total(shared.map((degree) => 1 / Math.log(degree))),
  resourceAllocation: (shared: number[]) => total(shared.map((degree) => 1 / degree)),
  jaccard: (shared: number[], a: number, b: number) => shared.length / (a + b - shared.length || 1),
  preferentialAttachment: (_: number[], a: number, b: number) => a * b,
};

test("the best links are the best of all unjoined pairs", () => {
  const methods = fc.constantFrom(...(Object.keys(LINK_SCORES) as (keyof typeof LINK_SCORES)[]));
  check(
    fc.tuple(sketches(14), methods, fc.nat(20)),
    ([sketch, method, top]) => {
      const near = neighborsIn(tiesOf(sketch));
      const scoreOf = ([a, b]: number[]) => {
        const [first, second] = [near[a - 1], near[b - 1]];
        const shared = first
          .filter((node) => second.includes(node))
          .map((node) => near[node].length);
        return LINK_SCORES[method](shared, first.length, second.length);
      };
      const pairs = upTo(sketch.size).flatMap((b) => upTo(b).map((a) => [a + 1, b + 1]));
      const graph = graphOf(sketch);
      expectClose(graph.getLinkScores(method, { pairs }).column("score"), pairs.map(scoreOf));
      const open = pairs.filter(([a, b]) => !near[a - 1].includes(b - 1));
      const wanted = open
        .map(scoreOf)
        .sort((a, b) => b - a)
        .slice(0, top);
      const best = graph.getLinkScores(method, { top });
      const found = new Set(best.map(({ from, to }) => `${from},${to}`));
      expectClose(best.column("score"), wanted);
      expectClose(
        best.map(({ from, to }) => scoreOf([from, to])),
        wanted,
      );
      expect(open.filter((pair) => found.has(String(pair)))).toHaveLength(wanted.length);
    },
    300,
  );
});

test("a maximum flow is conserved, and fills a cut that no other undercuts", () => {
  check(
    sketches(16, { weighted: true }).filter(({ size }) => size > 1),
    (sketch) => {
      const { size, edges, directed } = sketch;
      const { value, flows, cut } = graphOf(sketch).getMaxFlow(1, size, { capacityAttr: "weight" });
      const amounts = flows.column("flow");
      expect(
        amounts.filter((flow, at) => (directed && flow < 0) || Math.abs(flow) > edges[at][2]),
      ).toEqual([]);
      const surplus = (node: number) =>
        total(edges.map(([a, b], at) => amounts[at] * (Number(a === node) - Number(b === node))));
      expectClose(upTo(size).map(surplus), [value, ...upTo(size - 2).fill(0), -value]);
      const carrying = edges.flatMap(([a, b], at) =>
        amounts[at] === 0 ? [] : [amounts[at] > 0 ? [a + 1, b + 1] : [b + 1, a + 1]],
      );
      expect(graphOfPairs(size, carrying, true).isGraphDag()).toBe(true);
      expect(total(cut.map((id) => edges[id - 1][2]))).toBe(value);
      const rest = { ...sketch, edges: edges.filter((_, at) => !cut.includes(at + 1)) };
      expect(distancesOf(rest)[0][size - 1]).toBe(Infinity);
    },
  );
});

test("a matching is as large as Hall's theorem allows", () => {
  check(sketches(14), (drawn) => {
    const sketch = { ...drawn, edges: drawn.edges.filter(([a, b]) => (a + b) % 2 === 1) };
    const matched = graphOf(sketch).getBipartiteMatching();
    const ends = matched.flatMap((id) => sketch.edges[id - 1].slice(0, 2));
    expect(new Set(ends).size).toBe(2 * matched.length);
    const near = neighborsIn(tiesOf(sketch)).filter((_, node) => node % 2 === 0);
    const shortfalls = subsetsOf(near.length).map(
      (set) => set.length - new Set(set.flatMap((at) => near[at])).size,
    );
    expect(matched).toHaveLength(near.length - Math.max(...shortfalls));
  });
});

test("the biconnected components are the largest sets that no node splits", () => {
  check(
    sketches(7),
    (sketch) => {
      const isConnected = (set: number[]) =>
        distancesOf(induced(undirected(sketch), set))[0].every(Number.isFinite);
      const sound = subsetsOf(sketch.size).filter(
        (set) =>
          set.length > 1 &&
          isConnected(set) &&
          set.every((lost) => isConnected(set.filter((node) => node !== lost))),
      );
      const largest = sound.filter(
        (set) => !sound.some((other) => other !== set && set.every((node) => other.includes(node))),
      );
      expect(graphOf(sketch).getBiconnectedComponents().map(String).sort()).toEqual(
        largest.map((set) => String(set.map((node) => node + 1))).sort(),
      );
    },
    60,
  );
});

test("clique counts tally the maximal cliques", () => {
  check(
    sketches(9),
    (sketch) => {
      const graph = graphOf(sketch);
      const cliques = graph.getMaxCliques();
      const countOf = (id: number, size: number) =>
        cliques.filter((clique) => clique.length === size && clique.includes(id)).length;
      expect(graph.getCliqueCounts().toArray()).toEqual(
        graph.getNodeIds().map((id) => upTo(cliques[0].length).map((at) => countOf(id, at + 1))),
      );
    },
    50,
  );
});

test("the leading eigenvalue is the growth rate of the walks", () => {
  check(sketches(6), (sketch) => {
    // By Gelfand's formula, from the matrix squared forty times.
    let cells = matrixOf(sketch);
    let logRadius = 0;
    for (let step = 0; step < 40; step++) {
      const top = Math.max(...cells.flat());
      logRadius += Math.log(top) / 2 ** step;
      const unit = cells.map((row) => row.map((cell) => cell && cell / top));
      cells = unit.map((row) => row.map((_, b) => total(row.map((cell, k) => cell * unit[k][b]))));
    }
    expectClose([graphOf(sketch).getLeadingEigenvalue({ directed: true })], [Math.exp(logRadius)]);
  });
});

/** The share of a walk's steps along each arc. */
function flowsOf(sketch: Sketch) {
  const arcs = arcsOf(sketch);
  const nodes = upTo(sketch.size);
  const strengths = matrixOf(sketch).map(total);
  const along = (rates: number[]) =>
    arcs.map(({ from, weight }) => (rates[from] * weight) / strengths[from]);
  let rates = strengths;
  for (let step = 0; sketch.directed && step < 150; step++) {
    const flows = along(rates);
    rates = nodes.map(
      (node) => strengths[node] + 0.85 * total(flows.filter((_, at) => arcs[at].to === node)),
    );
  }
  const flows = along(rates);
  return arcs.map((arc, at) => ({ ...arc, flow: flows[at] / total(flows) }));
}

function mapEquation(arcs: ReturnType<typeof flowsOf>, groups: number[]): number {
  const flowIf = (holds: (from: number, to: number) => boolean) =>
    total(arcs.map(({ from, to, flow }) => (holds(from, to) ? flow : 0)));
  const bits = (uses: number[]) =>
    total(uses.map((use) => use && use * Math.log2(total(uses) / use)));
  const modules = [...new Set(groups)];
  const entries = modules.map((own) => flowIf((a, b) => groups[a] !== own && groups[b] === own));
  const books = modules.map((own) => [
    flowIf((a, b) => groups[a] === own && groups[b] !== own),
    ...groups.map((group, node) => (group === own ? flowIf((_, b) => b === node) : 0)),
  ]);
  return bits(entries) + total(books.map(bits));
}

test("Infomap's code length is the map equation, and no move of a node shortens it much", () => {
  check(
    sketches(12),
    (sketch) => {
      const found = graphOf(sketch).findCommunities("infomap", { seed: 1 });
      const groups = found.membership.column("group");
      const arcs = flowsOf(sketch);
      expectClose([found.codeLength], [mapEquation(arcs, groups)]);
      const moved = sketch.edges
        .slice(0, 6)
        .map(([a, b]) => mapEquation(arcs, groups.with(a, groups[b])));
      expect(Math.min(...moved)).toBeGreaterThanOrEqual(found.codeLength - 1e-9);
    },
    100,
  );
});

test("label propagation ends with each node in a heaviest group around it", () => {
  check(
    fc.tuple(sketches(16), fc.nat()),
    ([sketch, seed]) => {
      const found = graphOf(sketch).findCommunities("labelPropagation", { seed });
      const groups = found.membership.column("group");
      tiesOf(sketch).forEach((row, node) => {
        const weightTo = (group: number) =>
          total(row.filter((_, other) => groups[other] === group));
        expect(weightTo(groups[node])).toBe(Math.max(...groups.map(weightTo)));
      });
    },
    100,
  );
});
