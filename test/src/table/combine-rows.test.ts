import { type CombineMethod, createGraph, graphFromDataFrame } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const parallel = <Value>(values: Value[]) =>
  createGraph({
    nodesDf: { id: [1, 2] },
    edgesDf: values.map((value) => ({ from: 1, to: 2, rel: "road", value, weight: 2 })),
  });
const merged = (values: unknown[], method: CombineMethod, seed?: number) =>
  parallel(values)
    .transformToSimpleGraph({ combine: { value: method }, seed })
    .getEdgeDf()
    .toRows()[0].value;

test.each<[CombineMethod, unknown]>([
  ["sum", 20],
  ["prod", 300],
  ["min", 2],
  ["max", 10],
  ["mean", 5],
  ["median", 4],
  ["first", 3],
  ["last", 5],
  ["concat", [3, 10, undefined, 2, 5]],
])("%s of merged edges is %j", (method, value) => {
  expect(merged([3, 10, undefined, 2, 5], method)).toEqual(value);
});

test("the same aggregates serve the degrees", () => {
  const star = createGraph().addStar(4);
  const methods = ["sum", "min", "max", "mean", "median"] as const;
  expect(methods.map((method) => star.getAggDegreeTotal(method))).toEqual([6, 1, 3, 1.5, 1]);
});

test("the median of an odd number of values is the middle one", () => {
  expect(merged([10, 1, 3], "median")).toBe(3);
});

test("min and max also order text and dates, but not a mixture", () => {
  const dates = [2, 1, 3].map((time) => new Date(time));
  expect([merged(["b", "a", "c"], "min"), merged(["b", "c", "a"], "max")]).toEqual(["a", "c"]);
  expect([merged(dates, "min"), merged(dates, "max")]).toEqual([dates[1], dates[2]]);
  for (const call of [() => merged(["a", dates[0]], "min"), () => merged(["a", "b"], "sum")]) {
    expect(faultOf(call)).toMatch(/^invalidValue/);
  }
});

test("one value stands for itself, and none for a missing one", () => {
  expect([merged([undefined, "a"], "sum"), merged([undefined, undefined], "sum")]).toEqual([
    "a",
    undefined,
  ]);
});

test("random takes any of the values", () => {
  const drawn = Array.from({ length: 20 }, (_, seed) => merged(["a", "b", "c"], "random", seed));
  expect(new Set(drawn)).toEqual(new Set("abc"));
});

test("without a rule, weights add up and the first value stays", () => {
  expect(parallel([3, 4]).transformToSimpleGraph().getEdge(1)).toMatchObject({
    value: 3,
    weight: 4,
  });
  expect(
    parallel([3, 4]).dropEdgeAttrs("weight").transformToSimpleGraph().getEdgeDf().columnNames,
  ).not.toContain("weight");
});

test("a rule may be a function, or drop the values", () => {
  const combine = {
    value: (values: unknown[]) => values.join("+"),
    weight: "ignore",
    rel: "ignore",
  } as const;
  expect(parallel([3, 4]).transformToSimpleGraph({ combine }).getEdge(1)).toStrictEqual({
    id: 1,
    from: 1,
    to: 2,
    rel: undefined,
    value: "3+4",
  });
});

test("a rule that does not fit is named", () => {
  expect(faultOf(() => merged([1, "a"], "mean"))).toMatch(
    /^invalidValue .*"value" has the values \[1, "a"\], of which there is no mean\. Make them numbers/,
  );
  expect(faultOf(() => merged([1], "men" as never))).toContain('combine.value cannot be "men"');
});

test("a column that gives way to the graph's own does not replace another", () => {
  const graph = graphFromDataFrame([{ from: "a", to: "b", id: "k1", id_external: "k2" }]);
  expect(graph.getEdge(1)).toMatchObject({ id: 1, id_external: "k2", id_external_external: "k1" });
});
