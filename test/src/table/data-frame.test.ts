import { dataFrame } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../support.js";

const people = () =>
  dataFrame([
    { name: "Ada", age: 36.123456789 },
    { name: "Bo\nBo", age: null },
    { name: "Cy", age: 41 },
  ]);

test("a frame filters, sorts and selects", () => {
  expect(
    people()
      .filter((row) => row.age > 40)
      .column("name"),
  ).toEqual(["Cy"]);
  expect(people().sortBy("age", { descending: true }).column("name")).toEqual([
    "Cy",
    "Ada",
    "Bo\nBo",
  ]);
  expect(
    people()
      .sortBy((row) => row.name.length)
      .head(1)
      .select("name")
      .toRows(),
  ).toEqual([{ name: "Cy" }]);
  expect(errorOf(() => people().column("agee" as "age")).message).toBe(
    'column: the table has no column "agee". Did you mean "age"?',
  );
});

test("frames compare by their rows, and keep their own copy", () => {
  const ages = [1, 2];
  const frame = dataFrame({ ages });
  ages[0] = 9;
  frame.column("ages")[1] = 9;
  expect(frame).toEqual(dataFrame({ ages: [1, 2] }));
  expect(frame).not.toEqual(dataFrame({ ages }));
});

test("a frame gives its rows and columns, and cannot be changed", () => {
  const frame = dataFrame([{ a: 1 }, { b: "x", a: 2 }]);
  const rows = [
    { a: 1, b: undefined },
    { a: 2, b: "x" },
  ];
  expect(frame.toRows()).toStrictEqual(rows);
  expect(frame.toColumns()).toEqual({ a: [1, 2], b: [undefined, "x"] });
  expect(JSON.parse(JSON.stringify(frame))).toEqual(rows);
  expect(frame.select(["b"], "a").columnNames).toEqual(["b", "a"]);
  expect([Object.isFrozen(frame), Object.isFrozen(frame.columnNames)]).toEqual([true, true]);
});

test("head gives six rows, or all that there are", () => {
  expect(
    dataFrame({ n: [1, 2, 3, 4, 5, 6, 7] })
      .head()
      .column("n"),
  ).toEqual([1, 2, 3, 4, 5, 6]);
  expect(people().head(9).length).toBe(3);
});

test("numbers sort before text, and missing values last in both directions", () => {
  const frame = dataFrame({
    value: ["b", NaN, 10, "B", undefined, 9, Infinity, "a", Infinity, -1],
  });
  const rising = [-1, 9, 10, Infinity, Infinity, "B", "a", "b"];
  expect(frame.sortBy("value").column("value")).toEqual([...rising, NaN, undefined]);
  expect(frame.sortBy("value", { descending: true }).column("value")).toEqual([
    ...rising.toReversed(),
    NaN,
    undefined,
  ]);
  expect(
    dataFrame({ n: [1, 2, 3] })
      .sortBy((row) => (row.n === 1 ? null : -row.n))
      .column("n"),
  ).toEqual([3, 2, 1]);
});

test("equal keys keep their order", () => {
  const frame = dataFrame({ key: ["x", "x", "w", "x"], n: [1, 2, 3, 4] });
  expect(frame.sortBy("key").column("n")).toEqual([3, 1, 2, 4]);
});

test("a single value fills its column", () => {
  expect(dataFrame({ kind: "pet", n: [1, 2] }).column("kind")).toEqual(["pet", "pet"]);
  expect(dataFrame({ kind: "pet", n: 1 }).toRows()).toEqual([{ kind: "pet", n: 1 }]);
  expect(dataFrame({}).length).toBe(0);
});

test("a set or an iterator is a column", () => {
  const frame = dataFrame({ a: new Set([1, 2]), b: ["x", "y"].keys(), c: null, d: { e: 1 } });
  expect(frame.toRows()[1]).toEqual({ a: 2, b: 1, d: { e: 1 } });
});

test("an empty list of rows has every column, but an empty table only its own", () => {
  expect(dataFrame([] as { n: number }[]).column("n")).toEqual([]);
  expect(errorOf(() => dataFrame({ n: [] }).column("m" as "n")).code).toBe("unknownColumn");
  expect(errorOf(() => dataFrame([{}]).column("m" as never)).code).toBe("unknownColumn");
});

test.each<[() => unknown, string]>([
  [() => people().filter(1 as never), "filter: condition must be a function"],
  [() => people().head(-1), "head: count must be a whole number of 0 or more"],
  [() => people().select(1 as never), "select: a column name must be text"],
  [() => people().sortBy("size" as never), 'sortBy: the table has no column "size"'],
  [() => dataFrame({ a: [1, 2], b: [3] }), "has 1 value, and the first has 2. Make them equal."],
  [() => dataFrame({ a: [1, 2], b: [3] }), 'wrongLength dataFrame: column "b" of'],
  [() => dataFrame([{ a: 1 }, null] as never), "row 2 of"],
  [() => dataFrame([{ a: 1 }, [1]] as never), "an object of values by column"],
  [() => dataFrame([{ a: 1 }, 7] as never), "not 7"],
])("a fault is named (%#)", (call, fault) => {
  expect(faultOf(call)).toContain(fault);
});
