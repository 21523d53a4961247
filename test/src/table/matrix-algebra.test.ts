import { type Matrix, matrix } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const wide = () =>
  matrix(
    [
      [1, 2, 3],
      [0, 5, 6],
    ],
    { rowNames: ["a", "b"], columnNames: ["x", "y", "z"] },
  );

const partsOf = (shown: Matrix) =>
  [shown.rowNames ?? [], shown.columnNames ?? [], ...shown.toArray()].join(" | ");

test("a transpose swaps the cells and the names", () => {
  expect(partsOf(wide().transpose())).toBe("x,y,z | a,b | 1,0 | 2,5 | 3,6");
});

test("a product has the rows of the left and the columns of the right", () => {
  expect(partsOf(wide().multiply(wide().transpose()))).toBe("a,b | a,b | 14,28 | 28,61");
  expect(
    wide()
      .multiply([[NaN], [1], [1]])
      .toArray(),
  ).toEqual([[NaN], [NaN]]);
});

test("map sees each cell with its row and column", () => {
  const mapped = wide().map((cell, row, column) => (cell > 5 ? true : 10 * row + column));
  expect(partsOf(mapped)).toBe("a,b | x,y,z | 0,1,2 | 10,11,1");
});

test("a slice takes lines by name or position, in the order given", () => {
  expect(partsOf(wide().slice({ rows: ["b", 0], columns: [2, "x"] }))).toBe(
    "b,a | z,x | 6,0 | 3,1",
  );
  expect(partsOf(wide().slice())).toBe(partsOf(wide()));
  expect(partsOf(matrix([[1, 2]]).slice({ columns: [1] }))).toBe(" |  | 2");
});

test.each<[() => unknown, RegExp]>([
  [() => wide().multiply(wide()), /^wrongLength multiply: 3 columns meet 2 rows.*transpose/],
  [() => wide().multiply("a" as never), /multiply: other must be/],
  [() => wide().map(5 as never), /map: the function must be/],
  [() => wide().map(() => "a" as never), /map: each cell in the result must be a number/],
  [() => wide().slice({ rows: ["x"] }), /slice: .*row/],
  [() => wide().slice({ columns: [3] }), /slice: .*column/],
])("%s is refused", (call, message) => {
  expect(faultOf(call)).toMatch(message);
});
