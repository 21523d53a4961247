import { dataFrame, fromAdjMatrix, matrix, parseCsv } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

test("ticks, dashes, booleans and digits are cells", () => {
  const frame = dataFrame({
    a: ["X", "–", "-12.25"],
    who: ["p", "q", "r"],
    b: [true, undefined, "30"],
  });
  expect(dataFrame({ a: ["X", "–"], who: ["p", undefined] }).toMatrix().rowNames).toEqual([
    "p",
    "",
  ]);
  expect(frame.toMatrix({ rowNames: "who" }).toArray()).toEqual([
    [1, 1],
    [NaN, NaN],
    [-12.25, 30],
  ]);
});

test.each<[object, string[] | undefined, string[] | undefined]>([
  [{ a: [1], b: [2] }, undefined, ["a", "b"]],
  [{ n: [1], who: ["xerox"] }, ["xerox"], ["n"]],
  [{ id: ["7", "8"], "7.5": [0, 0] }, ["7", "8"], ["7.5"]],
  [{ id: [1.5], "1.5": [0] }, ["1.5"], ["1.5"]],
  [{ id: [1.5], "1.5": [0], b: [0] }, undefined, ["id", "1.5", "b"]],
  [{ id: [1.5, 2], "1.5": [0, 0], b: [0, 0] }, undefined, ["id", "1.5", "b"]],
  [{ "Unnamed: 10": [5], a: [1] }, ["5"], ["a"]],
  [{ "...10": [5], a: [1] }, ["5"], ["a"]],
  [{ column_1: [5], column_12: [1] }, undefined, undefined],
  [{ column_1: [5], column_2: [1], a: [1] }, undefined, ["column_1", "column_2", "a"]],
  [{}, undefined, undefined],
])("the names of the rows are found in %j", (columns, rowNames, columnNames) => {
  expect(dataFrame(columns).toMatrix()).toMatchObject({ rowNames, columnNames });
});

test("names from a file keep their spelling, through a sort too", () => {
  const frame = parseCsv<{ code: number; n: number }>("code,n\n1.10,2\n1.1,1\n");
  expect(dataFrame(frame).sortBy("n").toMatrix({ rowNames: "code" }).rowNames).toEqual([
    "1.1",
    "1.10",
  ]);
  expect(parseCsv("1,2\n3,4\n", { header: false }).columnNames).toEqual(["column_1", "column_2"]);
});

test.each(["1x", "x1", "a-", "-a", ["1"]].map((value) => [value]))("%j is no cell", (value) => {
  expect(faultOf(() => dataFrame({ a: [1, value] }).toMatrix({ rowNames: false }))).toMatch(
    /^invalidValue toMatrix: row 2 of the column "a" has .*, which is no number\. Mend it/,
  );
});

test("rowNames is a column, or false", () => {
  expect(faultOf(() => dataFrame({}).toMatrix({ rowNames: true as never }))).toContain(
    "must be the name of a column, or false",
  );
});

function edgesOf(rowNames: string[] | undefined, columnNames: string[] | undefined): string[] {
  const rows = [
    [0, 0, 0],
    [0, 0, 1],
    [0, 0, 0],
  ];
  return fromAdjMatrix(matrix(rows, { rowNames, columnNames }), { mode: "directed" }).getEdges();
}

test("the columns of an adjacency matrix are matched to its rows by name", () => {
  expect(edgesOf(["a", "b", "c"], ["b", "c", "a"])).toEqual(["2->1"]);
  expect(edgesOf(["a", "b", "c"], ["a", "c", "b"])).toEqual(["2->2"]);
  expect(edgesOf(["Ann Lee", "12", "c"], ["Ann.Lee", "X12", "c"])).toEqual(["2->3"]);
  expect(edgesOf(["a", "a", "c"], ["a", "a", "c"])).toEqual(["2->3"]);
  expect([edgesOf(["a", "b", "c"], undefined), edgesOf(undefined, ["a", "b", "c"])]).toEqual([
    ["2->3"],
    ["2->3"],
  ]);
});
