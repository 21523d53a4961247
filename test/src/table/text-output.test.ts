import { createGraph, dataFrame, parseCsv } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const cellOf = (value: unknown) =>
  dataFrame({ a: [0], b: [value] })
    .toCsv()
    .slice(6)
    .replace(/\n+$/, "");

test.each<[unknown, string]>([
  [-0, "-0"],
  [-1.5, "-1.5"],
  [-2n, "-2"],
  [undefined, ""],
  ["a b", "a b"],
  ['a"b', '"a""b"'],
  ["a;b", '"a;b"'],
  [" a", '" a"'],
  ["a ", '"a "'],
  ["NA", '"NA"'],
  ["NAB", "NAB"],
  ["DNA", "DNA"],
  ["=1", "'=1"],
  ["'@a", "''@a"],
  ["  +1", "'  +1"],
  ["\ta", '"\'\ta"'],
  ["a=b", "a=b"],
  ["'a", "'a"],
  ["12", '"12"'],
  ["1'000.25e+10", '"1\'000.25e+10"'],
  ["1e5", '"1e5"'],
  ["TRUE", '"TRUE"'],
  ["007", "007"],
  ["12a", "12a"],
  ["a12", "a12"],
])("the CSV cell of %s is %s", (value, cell) => {
  expect(cellOf(value)).toBe(cell);
  if (typeof value === "string") {
    expect(parseCsv(dataFrame({ a: [0], b: [value] }).toCsv()).column("b")).toEqual([value]);
  }
});

test("a column that only quotes keep as text is marked by a blank last line", () => {
  expect(dataFrame({ a: ["12", "x", undefined], b: [1, 2, 3] }).toCsv()).toBe(
    'a,b\n"12",1\n"x",2\n,3\n\n',
  );
  expect(dataFrame({ a: ["x", undefined], b: ["12", undefined], c: [1, undefined] }).toCsv()).toBe(
    'a,b,c\nx,"12",1\nNA,,\n\n',
  );
  expect(dataFrame({ a: ["12", 1], b: ["x", "y"] }).toCsv()).toBe("a,b\n12,x\n1,y\n");
});

test("Markdown is lined up, with numbers to the right", () => {
  const frame = dataFrame({ n: [1 / 3, undefined], name: ["a", "b"], x: [undefined, "y"] });
  expect(frame.toMarkdown({ digits: 4 }).split("\n")).toEqual([
    "|      n | name | x   |",
    "| -----: | ---- | --- |",
    "| 0.3333 | a    |     |",
    "|        | b    | y   |",
    "",
  ]);
  expect([frame.toMarkdown({ digits: 1 }), frame.toMarkdown({ digits: 21 })]).toEqual([
    expect.stringContaining(" 0.3 "),
    expect.stringContaining("0.3333333333333333"),
  ]);
  expect(dataFrame({}).toMarkdown()).toBe("");
});

test("text stays text in Markdown", () => {
  const lines = dataFrame({ "a|b": ["*x* _y_ snake_case 1_2\r\nz\rw"] })
    .toMarkdown()
    .split("\n");
  expect(lines[0]).toMatch(/^\| a\\\|b /);
  expect(lines[2]).toBe(String.raw`| \*x\* \_y\_ snake_case 1_2<br>z<br>w |`);
});

test.each([0, 1.5, 22])("%d digits are refused", (digits) => {
  expect(faultOf(() => dataFrame({}).toMarkdown({ digits }))).toContain(
    "toMarkdown: digits must be a whole number from 1 to 21",
  );
});

test("a measure prints the labels of its nodes, where those say more than the IDs", () => {
  const printed = (label: unknown[]) =>
    String(
      createGraph({ nodesDf: { label }, edgesDf: [[2, 2]] })
        .getDegreeIn()
        .sortBy("indegree", { descending: true }),
    );
  expect(printed(["1", "Bo"])).toBe(
    "id  label  indegree\n 2  Bo            1\n 1  1             0",
  );
  expect(printed(["1", undefined])).toBe("id  indegree\n 2         1\n 1         0");
});

test("a time prints on the clocks of its zone", () => {
  const info = createGraph().setGraphTime("2026-03-25 14:00", { tz: "Asia/Tokyo" }).getGraphInfo();
  expect(String(info.head(1))).toContain("2026-03-25 14:00:00");
  expect(String(createGraph().getGraphInfo().select("time"))).toBe("time\nNA");
});
