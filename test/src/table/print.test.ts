import { inspect } from "node:util";
import { dataFrame, html, matrix } from "graphverbs";
import { expect, test } from "vitest";

const linesOf = (value: object) => inspect(value).split("\n");
const zeros = (rowCount: number, columnCount: number) =>
  matrix(Array.from({ length: rowCount }, () => new Float64Array(columnCount)));

test("numbers stand to the right with six digits, and text to the left", () => {
  const frame = dataFrame({
    name: ["Ada", "Bo\nBo", "Cy"],
    size: [36.123456789, undefined, 123456789],
    note: ["a", "bb", undefined],
  });
  expect(linesOf(frame)).toEqual([
    "name        size  note",
    "Ada      36.1235  a",
    "Bo Bo         NA  bb",
    "Cy     123456789  NA",
  ]);
});

test("other values print as text, of at most 40 characters", () => {
  const loop: unknown[] = [1];
  loop.push(loop);
  const value = [
    new Date("2026-03-25"),
    new Date("2026-03-25T14:00Z"),
    new Date(NaN),
    true,
    html`<b>${"x"}</b>`,
    { big: 2n, none: null, set: new Set([1]) },
    new Map([["a", 1]]),
    loop,
    "x".repeat(41),
  ];
  expect(linesOf(dataFrame({ value }))).toEqual([
    "value",
    "2026-03-25",
    "2026-03-25T14:00:00.000Z",
    "",
    "true",
    "<b>x</b>",
    '{"big":"2","none":null,"set":[1]}',
    '[["a",1]]',
    '[1,"…"]',
    `${"x".repeat(39)}…`,
  ]);
});

test("rows past 30 and columns past 20 are counted", () => {
  expect(linesOf(dataFrame({ n: new Int32Array(30) }))).toHaveLength(31);
  expect(linesOf(dataFrame({ n: new Int32Array(1000) })).slice(30)).toEqual([
    "0",
    "… and 970 more rows",
  ]);
  expect(linesOf(zeros(1, 19))).toHaveLength(2);
  const lines = linesOf(zeros(31, 21));
  expect(lines[0]).toMatch(/\[18\]$/);
  expect(lines.slice(31)).toEqual(["… and 1 more row", "… and 2 more columns"]);
});

test("a frame without rows says so", () => {
  expect(linesOf(dataFrame({ a: [], b: [] }))).toEqual(["a  b", "(no rows)"]);
});

test("a matrix prints its names, or else its positions", () => {
  const rows = [
    [1, 20],
    [3, 4],
  ];
  expect(linesOf(matrix(rows, { rowNames: ["a", "b"] }))).toEqual([
    "   [0]  [1]",
    "a    1   20",
    "b    3    4",
  ]);
  expect(linesOf(matrix(rows, { columnNames: ["x", "y"] }))).toEqual([
    "     x   y",
    "[0]  1  20",
    "[1]  3   4",
  ]);
});
