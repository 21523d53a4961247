import { inspect } from "node:util";
import { dataFrame, matrix } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const people = dataFrame([
  { name: "Ada", age: 36.123456789 },
  { name: "Bo\nBo", age: null },
  { name: "Cy", age: 41 },
]);

test("a frame filters, sorts and selects", () => {
  expect(people.filter((row) => row.age > 40).column("name")).toEqual(["Cy"]);
  expect(people.sortBy("age", { descending: true }).column("name")).toEqual([
    "Cy",
    "Ada",
    "Bo\nBo",
  ]);
  expect(
    people
      .sortBy((row) => row.name.length)
      .head(1)
      .select("name")
      .toRows(),
  ).toEqual([{ name: "Cy" }]);
  expect(errorOf(() => people.column("agee" as "age")).message).toBe(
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

test("frames and matrices print as tables", () => {
  expect(inspect(people)).toBe(
    ["name       age", "Ada    36.1235", "Bo Bo       NA", "Cy          41"].join("\n"),
  );
  expect(inspect(dataFrame({ n: new Int32Array(1000) }))).toContain("… and 970 more rows");
  expect(inspect(matrix([[1, 20]], { rowNames: ["a"] }))).toBe("   [0]  [1]\na    1   20");
});

test("a matrix is read by position or by name", () => {
  const named = matrix(
    [
      [1, 2],
      [3, 4],
    ],
    { rowNames: ["a", "b"], columnNames: ["x", "y"] },
  );
  expect([named.get(1, 0), named.get("a", "y")]).toEqual([3, 2]);
  expect(errorOf(() => named.get(2, 0)).message).toContain("from 0 to 1");
  expect(errorOf(() => matrix([[1, 2], [3]])).code).toBe("wrongLength");
});
