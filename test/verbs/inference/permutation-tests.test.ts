import type { Graph } from "graphverbs";
import { describe, expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { errorOf, takeWarnings } from "../../support.js";
import { tiny } from "./fixtures.js";

const sameTeam = friends.getDyadicCovariate("team", "match");

test("a dyadic covariate has the sender in the row", () => {
  const trio = tiny(3, "");
  expect(trio.getDyadicCovariate("id", "diff").toArray()[0]).toEqual([0, -1, -2]);
  expect(trio.getDyadicCovariate("id", "sender").toArray()[1]).toEqual([2, 2, 2]);
  expect(trio.getDyadicCovariate("type", "match").toArray()[0]).toEqual([1, 0, 1]);
  expect(errorOf(() => trio.getDyadicCovariate("type", "sum")).code).toBe("invalidValue");
});

test("gcor is the phi coefficient of two binary relations", () => {
  expect(friends.gcor(sameTeam)).toBeCloseTo((16 * 34 - 2 * 14) / Math.sqrt(18 * 48 * 30 * 36), 12);
  expect(friends.gcor(tiny(12, ""))).toBeNaN();
  expect(errorOf(() => friends.gcor(advice)).message).toMatch(/^gcor: .*6 by 6.*12 nodes/);
});

test("gcor reads weights", () => {
  const hours = advice.copyEdgeAttrs("hours", "weight");
  expect(hours.gcor(advice)).toBeLessThan(0.9);
  expect(hours.gcor(advice, { weightsAttr: false })).toBeCloseTo(1, 12);
});

describe("cugTest", () => {
  test.each([
    ["size", 15, Math.sqrt(30 / 4)],
    ["density", 9, Math.sqrt(30 * 0.3 * 0.7)],
    ["edges", 9, 0],
    ["dyadCensus", 9, 0],
  ] as const)("given %s, the edges have their known mean and deviation", (condition, mean, sd) => {
    const result = advice.cugTest((graph) => graph.countEdges(), { condition, seed: 1 });
    expect([result.mean, result.sd]).toEqual([expect.closeTo(mean, 0), expect.closeTo(sd, 0.5)]);
  });

  test("the dyad census is kept, and a tie counts on both sides", () => {
    const result = advice.cugTest((graph) => graph.getDyadCensus().mutual, {
      condition: "dyadCensus",
      reps: 50,
    });
    expect(result).toMatchObject({ observed: 1, sd: 0, pGreaterEqual: 1, pLessEqual: 1 });
  });

  test("replicates keep the nodes' attributes, and a p of 0 prints as a bound", async () => {
    const result = friends.cugTest((graph) => graph.getAssortativity("team"), {
      reps: 200,
      seed: 1,
    });
    expect(String(result)).toContain("P(X >= observed): < 1/200");
    expect((await result.plot()).svg).toContain("observed: 0.775");
  });

  test("replicates without a value are left out, with a warning", () => {
    const result = advice.cugTest((graph) => (graph.countEdges() % 2 ? 1 : NaN), {
      reps: 50,
      seed: 1,
    });
    expect(result.mean).toBe(1);
    expect(takeWarnings()[0].message).toMatch(/NaN in \d+ of 50 replicates/);
  });

  test("a statistic must give a number", () => {
    expect(errorOf(() => advice.cugTest(() => "many" as never)).message).toMatch(
      /must be a number, not "many"/,
    );
  });
});

describe("qapTest", () => {
  test("one in three relabellings of a matching of four nodes is the same matching", () => {
    const matching = tiny(4, "12 34");
    expect(matching.qapTest(matching, { reps: 3000, seed: 1 }).pGreaterEqual).toBeCloseTo(
      1 / 3,
      1.3,
    );
  });

  test("a statistic of one's own sees the same permutations, of a graph or of a matrix", () => {
    const other = tiny(6, "12 23 31 45 16", true);
    const options = { reps: 20, seed: 4 };
    const expected = advice
      .qapTest(other, options)
      .replicates.map((value) => expect.closeTo(value, 12));
    for (const relation of [other, other.getAdjMatrix()]) {
      expect(
        advice.qapTest(relation, { ...options, statistic: (a, b) => a.gcor(b) }).replicates,
      ).toEqual(expected);
    }
  });
});

test("a CUG test deals the edges' attributes to each random graph, or ignores them in all", () => {
  const hoursOf = (graph: Graph) => graph.getEdgeDf().column("hours") as number[];
  const dealt: number[][] = [];
  advice.cugTest((graph) => dealt.push(hoursOf(graph)), { reps: 30, seed: 1 });
  const sorted = (values: number[]) => values.toSorted((a, b) => a - b);
  for (const hours of dealt.filter(({ length }) => length >= 9)) {
    expect(sorted(hours.slice(0, 9))).toEqual(sorted(hoursOf(advice)));
    expect(hours).not.toContain(undefined);
  }
  expect(new Set(dealt.map(([first]) => first)).size).toBeGreaterThan(3);

  const options = { condition: "edges", reps: 20, seed: 1 } as const;
  const test = (graph: Graph, edgeValues?: "ignore") => {
    const { observed, replicates } = graph.cugTest((one) => one.getMeanDistance(), {
      ...options,
      edgeValues,
    });
    return [observed, ...replicates];
  };
  const doubled = friends.setEdgeAttrs("weight", 2);
  expect(test(doubled)).toEqual(test(friends).map((value) => expect.closeTo(2 * value, 10)));
  expect(test(doubled, "ignore")).toEqual(test(friends));
});

test("text and true or false serve as sender and receiver covariates", () => {
  const firstRow = (...args: Parameters<Graph["getDyadicCovariate"]>) =>
    advice
      .mutateNodeAttrs({ old: (node) => node.age > 35 })
      .getDyadicCovariate(args[0] as "team", args[1], args[2])
      .toArray()[0];
  expect(firstRow("team", "receiver")).toEqual([1, 1, 1, 0, 0, 0]);
  expect(firstRow("team", "receiver", { level: "blue" })).toEqual([0, 0, 0, 1, 1, 1]);
  expect(firstRow("old", "sum")).toEqual([2, 1, 2, 1, 1, 2]);
  expect(errorOf(() => firstRow("label", "sender")).message).toMatch(/"Ada".*as level/);
  expect(errorOf(() => firstRow("team", "sender", { level: "blew" })).message).toMatch(
    /Did you mean "blue"/,
  );
});

test("a matrix may hold anything on its diagonal, and finite numbers elsewhere", () => {
  const cells = sameTeam.toArray();
  const blank = cells.map((row, at) => row.with(at, NaN));
  expect(friends.gcor(blank)).toBe(friends.gcor(cells));
  expect(errorOf(() => friends.gcor(cells.with(2, cells[2].with(5, NaN))))).toMatchObject({
    code: "invalidValue",
    message: expect.stringMatching(/has NaN in row 3, column 6. Give every pair/),
  });
  expect(errorOf(() => friends.gcor("team" as never)).message).toMatch(
    /must be a graph, a Matrix, or/,
  );
  const gappy = tiny(2, "").setNodeAttrs("age", [1, undefined]);
  expect(errorOf(() => gappy.getDyadicCovariate("age", "sum")).message).toMatch(/setNodeAttrs/);
});
