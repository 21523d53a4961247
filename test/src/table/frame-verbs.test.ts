import { dataFrame } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const staff = dataFrame({
  team: ["red", "blue", "red", null, "red", "green"],
  senior: [true, false, false, true, true, false],
  age: [30, 20, null, 50, 40, NaN],
});

test("at counts from either end, and map gives a list", () => {
  expect([0, -3, 6, -7].map((at) => staff.at(at)?.age)).toEqual([30, 50, undefined, undefined]);
  expect(staff.head(2).map((row, at) => row.age + at)).toEqual([30, 21]);
  expect(faultOf(() => staff.at(0.5))).toContain("at: position must be a whole number");
});

test("mutate makes columns in turn, and keeps the place of one that it replaces", () => {
  const frame = dataFrame({ a: [1, 2], b: [0, 0] });
  const list = [5, 6];
  const changed = frame.mutate({ a: (row) => 2 * row.a, c: (row) => row.a + 1, d: list, e: null });
  list[0] = 0;
  expect(changed).toEqual(dataFrame({ a: [2, 4], b: [0, 0], c: [3, 5], d: [5, 6], e: null }));
  expect(frame.column("a")).toEqual([1, 2]);
});

test("join gives a row for each match, and renames a column that is taken", () => {
  const left = dataFrame({ key: [1, 2, null], value: ["a", "b", "c"] });
  const right = dataFrame({ key: ["1", "1", null], value: ["x", "y", "z"] });
  expect(left.join(right, { by: "key" })).toEqual(
    dataFrame({
      key: [1, 1, 2, null],
      value: ["a", "a", "b", "c"],
      value_2: ["x", "y", null, null],
    }),
  );
  const other = dataFrame({ code: [2], size: [9] });
  expect(left.join(other, { by: { key: "code" }, how: "inner" }).toRows()).toEqual([
    { key: 2, value: "b", size: 9 },
  ]);
  expect(left.join(dataFrame({ key: [2], size: [9] })).column("size")).toEqual([
    undefined,
    9,
    undefined,
  ]);
  expect(faultOf(() => left.join(other))).toContain("no key columns in common");
});

test("countBy counts in the order of the values, and skips missing ones", () => {
  expect(staff.countBy("team", "senior")).toEqual(
    dataFrame({
      team: ["blue", "green", "red", "red"],
      senior: [false, false, false, true],
      count: [1, 1, 1, 2],
    }),
  );
  const days = dataFrame({ count: [new Date(5), new Date(1), new Date(5)] });
  expect(days.countBy("count").column("count_2")).toEqual([1, 2]);
  expect(staff.head(0).countBy("team").columnNames).toEqual(["team", "count"]);
});

test("summarize skips missing values, by group or over all", () => {
  const byTeam = staff.summarize(
    {
      mean: ["age", "mean"],
      sum: ["age", "sum"],
      n: ["age", "count"],
      ages: ["age", (ages) => ages],
    },
    { by: "team" },
  );
  expect(byTeam.toRows()).toEqual([
    { team: "blue", mean: 20, sum: 20, n: 1, ages: [20] },
    { team: "green", mean: undefined, sum: 0, n: 0, ages: [] },
    { team: "red", mean: 35, sum: 70, n: 2, ages: [30, 40] },
  ]);
  const all = staff.summarize({
    sd: ["age", "sd"],
    share: ["senior", "mean"],
    last: ["age", "last"],
    min: ["team", "min"],
  });
  expect(all.toRows()).toEqual([{ sd: Math.sqrt(500 / 3), share: 0.5, last: 40, min: "blue" }]);
  expect(faultOf(() => staff.summarize({ x: ["team", "sum"] }))).toMatch(
    /summarize: "team".*"red"/,
  );
});

test.each([["age"], [["age"]], [["age", "mean", "max"]]])("%j is no summary", (summary) => {
  expect(faultOf(() => staff.summarize({ old: summary } as never))).toContain(
    'old must be a column and an aggregate, such as ["age", "mean"]',
  );
});

test("a wrong aggregate or column name is named with its verb", () => {
  expect(faultOf(() => staff.summarize({ old: ["age", "man"] } as never))).toContain(
    "the aggregate of old",
  );
  expect(faultOf(() => staff.countBy(1 as never))).toMatch(/countBy: .*a column name/);
});

test("frames without a key in common do not join, unless one has no columns", () => {
  expect(faultOf(() => staff.join(dataFrame({ key: [1] })))).toBe(
    'invalidArgument join: the frames have no key columns in common. Name them, as in by: { id: "key" }.',
  );
  expect(staff.join(dataFrame([])).length).toBe(staff.length);
  expect(dataFrame([]).join(staff).length).toBe(0);
});
