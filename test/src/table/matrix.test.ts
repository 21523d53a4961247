import { fromBiadjacencyMatrix, hclust, matrix } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const ROWS = [
  [1, 2, 3],
  [4, 5, 6],
];
const named = () => matrix(ROWS, { rowNames: ["a", "b"], columnNames: ["x", "y", "x"] });

test("a matrix is read by position or by name", () => {
  expect([named().get(1, 0), named().get(0, 2), named().get("b", "y")]).toEqual([4, 3, 5]);
  expect(named().get("a", 0)).toBe(1);
  expect(named().toArray()).toEqual(ROWS);
  expect(JSON.stringify(named())).toBe("[[1,2,3],[4,5,6]]");
  expect(matrix([])).toMatchObject({ rowCount: 0, columnCount: 0 });
});

test("a copy keeps the names that are not replaced", () => {
  const copy = matrix(named(), { rowNames: [1, null] as never });
  expect(copy).toMatchObject({ rowNames: ["1", ""], columnNames: ["x", "y", "x"] });
  expect([Object.isFrozen(copy), Object.isFrozen(copy.rowNames)]).toEqual([true, true]);
});

test("booleans are numbers, and missing cells NaN", () => {
  expect(matrix([[true, false, null, undefined]] as never).toArray()).toEqual([[1, 0, NaN, NaN]]);
});

test.each<[() => unknown, string]>([
  [() => named().get(2, 0), "get: row must be a name, or a position from 0 to 1, not 2"],
  [() => named().get(0, -1), "get: column must be a name, or a position from 0 to 2, not -1"],
  [() => named().get(0.5, 0), "not 0.5"],
  [() => named().get("c", 0), 'invalidArgument get: of rows named "c" there is none. Did you mean'],
  [() => matrix(ROWS).get("c", 0), "there is none. There are none."],
  [() => named().get(0, "x"), 'of columns named "x" there are several. Give a position.'],
  [() => matrix(ROWS, { rowNames: ["a"] }), "wrongLength matrix: got 1 row name for 2 rows. Give"],
  [() => matrix(ROWS, { columnNames: ["a"] }), "1 column name for 3 columns"],
  [
    () => matrix([[1, 2], [3]]),
    "wrongLength matrix: row 2 of rows has 1 cell, and the first has 2.",
  ],
  [() => matrix([["1"]] as never), 'each cell in row 1 of rows must be a number, not "1"'],
  [() => matrix([[1], 2] as never), "rows must be a Matrix, or a list of rows of numbers"],
  [() => matrix(2 as never), "rows must be a Matrix"],
  [() => matrix(Array(10_001).fill(new Float64Array(10_000))), "tooLarge"],
  [
    () =>
      fromBiadjacencyMatrix([
        [1, 1, 1],
        [1, Infinity, 1],
      ]),
    "row 2, column 2 of m must be a finite number",
  ],
  [() => fromBiadjacencyMatrix([[NaN]]), "row 1, column 1 of m"],
])("a fault is named (%#)", (call, fault) => {
  expect(faultOf(call)).toContain(fault);
});

test("distances may differ by rounding from one side to the other", () => {
  expect(
    hclust([
      [0, 1e6],
      [1e6 + 1e-5, 0],
    ]).heights,
  ).toEqual([1e6]);
});

test.each<[number[][], string]>([
  [ROWS, "wrongLength hclust: distances has 2 rows and 3 columns. Give a square matrix."],
  [
    [
      [0, 1],
      [Infinity, 0],
    ],
    "invalidValue hclust: the distance from item 2 to item 1 is Infinity. Work on one",
  ],
  [
    [
      [0, -1],
      [-1, 0],
    ],
    "from item 1 to item 2 is -1. Give numbers of 0 or more.",
  ],
  [
    [
      [0, NaN],
      [NaN, 0],
    ],
    "is NaN. Give numbers",
  ],
  [
    [
      [0, 1, 2],
      [1, 0, 3],
      [2, 4, 0],
    ],
    "from item 3 to item 2 is 4, and back 3. Make it symmetric",
  ],
])("what is no table of distances is refused (%#)", (rows, fault) => {
  expect(faultOf(() => hclust(rows))).toContain(fault);
});

test("a faulty distance is named by its items", () => {
  const distances = matrix(
    [
      [0, -1],
      [1, 0],
    ],
    { rowNames: ["a", "b"] },
  );
  expect(faultOf(() => hclust(distances))).toContain('from "a" to "b"');
});
