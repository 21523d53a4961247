import {
  createGraph,
  createGraphSeries,
  dataFrame,
  fromAdjMatrix,
  graphFromDataFrame,
  matrix,
  parseCsv,
  writeCsv,
} from "graphverbs";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../support.js";
import { fileOf, warningText } from "../formats/support.js";

describe("toCsv", () => {
  test.each([
    [-0, "-0"],
    [-12n, "-12"],
    [true, "true"],
    [new Date(0), "1970-01-01"],
    ["007", "007"],
    ["x1", "x1"],
    ["1x", "1x"],
    ["DNA", "DNA"],
    ["NAN0", "NAN0"],
    ["a b", "a b"],
    ["NA", '"NA"'],
    [" a", '" a"'],
    ["a ", '"a "'],
    ['a|"b"', '"a|""b"""'],
    ["=1", "'=1"],
    ["", "NA"],
    [undefined, "NA"],
  ])("writes %s as %s", (value, cell) => {
    expect(dataFrame([{ a: value }]).toCsv()).toBe(`a\n${cell}\n`);
  });

  test.each(["12", "0.50", ".5", "1'000", "1e5", "2e-10", "TRUE", "false", "Inf", "NaN"])(
    "quotes a column that has the text %s, and says that it means to",
    (text) => {
      const frame = dataFrame({ a: [text, "x", undefined], b: [1, "2", 3] });
      expect(frame.toCsv()).toBe(`a,b\n"${text}",1\n"x",2\n,3\n\n`);
    },
  );

  test("writes every row of a long table once", async () => {
    const n = Array.from({ length: 20_001 }, (_, at) => at);
    const path = fileOf("");
    await writeCsv(path, { n });
    expect(readFileSync(path, "utf8")).toBe(`n\n${n.join("\n")}\n`);
    await writeCsv(path, { é: [1] });
    expect(readFileSync(path, "utf8")).toBe("\uFEFFé\n1\n");
  });
});

test("writeCsv refuses what is no table, and a workbook's name, and leaves the file alone", async () => {
  const graph = graphFromDataFrame([["a", "b"]]);
  const path = fileOf("kept", "book.xlsx");
  await expect(writeCsv(path, { n: [1] })).rejects.toThrow(/^writeCsv: .*workbook.*\.csv/);
  expect(readFileSync(path, "utf8")).toBe("kept");
  await expect(writeCsv(fileOf(""), graph)).rejects.toThrow(/not a graph. Give its getNodeDf/);
  await expect(writeCsv(fileOf(""), graph.findCommunities("fastGreedy"))).rejects.toThrow(
    "writeCsv: table must be a table, not communities. Give their membership.",
  );
});

test("toMarkdown lines its cells up, and text stays text", () => {
  const frame = dataFrame({ a_b: ["x|*y*", "<b>\r\n_z_"], n: [1 / 3, undefined], c: "" });
  expect(frame.toMarkdown({ digits: 2 }).split("\n")).toEqual([
    "| a_b            |    n | c   |",
    "| -------------- | ---: | --- |",
    String.raw`| x\|\*y\*       | 0.33 |     |`,
    String.raw`| \<b\><br>\_z\_ |      |     |`,
    "",
  ]);
  expect(dataFrame([]).toMarkdown()).toBe("");
  expect(dataFrame({ n: [0.25] }).toMarkdown({ digits: 21 })).toContain("0.25");
  for (const digits of [0, 1.5, 22]) {
    expect(errorOf(() => frame.toMarkdown({ digits })).message).toMatch(/^toMarkdown: .*1 to 21/);
  }
});

describe("toMatrix", () => {
  const partsOf = (text: string, header = true) => {
    const made = parseCsv(text, { header }).toMatrix();
    return [made.rowNames, made.columnNames, made.toArray().flat()];
  };

  test.each([
    ["a,who\n1,Max\n2,xa\n", [["Max", "xa"], ["a"], [1, 2]]],
    ["a,who\n1,-a\n", [["-a"], ["a"], [1]]],
    [",a\n1.10,2\n", [["1.10"], ["a"], [2]]],
    [
      "id,7,8\n8,1,2\n7,3,4\n",
      [
        ["8", "7"],
        ["7", "8"],
        [1, 2, 3, 4],
      ],
    ],
    ["id,7,8\n8,1,2\n", [undefined, ["id", "7", "8"], [8, 1, 2]]],
    ["id,7,8\n8,1,2\n9,3,4\n", [undefined, ["id", "7", "8"], [8, 1, 2, 9, 3, 4]]],
    ["a,b\nX,TRUE\n-,false\n", [undefined, ["a", "b"], [1, 1, NaN, 0]]],
  ])("finds the names of %j", (text, parts) => {
    expect(partsOf(text)).toEqual(parts);
  });

  test("has no names where the file had none", () => {
    expect(partsOf("1,2\n", false)).toEqual([undefined, undefined, [1, 2]]);
    expect(dataFrame({ "": ["r"], a: [1] }).toMatrix().columnNames).toEqual(["a"]);
    expect(dataFrame([]).toMatrix().rowCount).toBe(0);
  });

  test("takes the column that it is told to, and refuses words in the others", () => {
    const frame = dataFrame({ a: [1, undefined], b: ["x", "-12.25"], name: ["p", "a1"] });
    expect(frame.toMatrix({ rowNames: "name" }).toArray()).toEqual([
      [1, 1],
      [NaN, -12.25],
    ]);
    expect(errorOf(() => frame.toMatrix({ rowNames: false }))).toMatchObject({
      code: "invalidValue",
      message: expect.stringMatching(/^toMatrix: row 1 of the column "name" has "p"/),
    });
    for (const cell of ["a1", "1a"]) {
      expect(errorOf(() => dataFrame({ a: [cell] }).toMatrix({ rowNames: false })).code).toBe(
        "invalidValue",
      );
    }
    expect(errorOf(() => frame.toMatrix({ rowNames: true as never })).message).toContain(
      "or false",
    );
  });
});

test("the columns of a matrix follow its rows by name", () => {
  const cells = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ];
  const reread = (rowNames: string[], columnNames: string[]) =>
    fromAdjMatrix(matrix(cells, { rowNames, columnNames }), { mode: "directed", weighted: true })
      .getAdjMatrix()
      .toArray();
  expect(reread(["a", "b", "c"], ["a", "c", "b"])).toEqual([
    [1, 3, 2],
    [4, 6, 5],
    [7, 9, 8],
  ]);
  expect(reread(["a b", "7", "7"], ["a.b", "X7", "X7"])).toEqual(cells);
  expect(reread(["a", "b", "c"], ["a", "c", "Xb"])).toEqual(cells);
  expect(warningText()).toContain('no column is named "b", and no row is named "Xb"');
  expect(reread(["a", "a", "b"], ["a", "b", "b"])).toEqual(cells);
  expect(warningText()).toContain("as a name is there twice");
});

describe("a column remembers", () => {
  test("its spelling, through sorting and copying", () => {
    const frame = dataFrame(
      parseCsv("a,b\n1.50,x\n2.50,y\n3,z\n").sortBy("a", { descending: true }),
    );
    expect(graphFromDataFrame(frame).getNodeAttrs("label").slice(0, 3)).toEqual([
      "3",
      "2.50",
      "1.50",
    ]);
    expect(String(frame.head(2))).toBe("  a  b\n  3  z\n2.5  y");
  });

  test("its nodes, whose labels it prints where they say more than the IDs", () => {
    const printed = (label: (string | undefined)[]) =>
      String(createGraph({ nodesDf: { label } }).getDegreeIn().sortBy("id", { descending: true }));
    expect(printed(["1", "b"])).toBe(
      "id  label  indegree\n 2  b             0\n 1  1             0",
    );
    expect(printed(["1", undefined])).toBe("id  indegree\n 2         0\n 1         0");
    expect(
      String(
        createGraph()
          .addPath(2, { label: ["a", "b"] })
          .getEdgeInfo(),
      ),
    ).not.toContain("label");
  });

  test("its time zones", () => {
    const at = (tz: string) => createGraph().setGraphTime("2021-05-10 01:30", { tz });
    const series = createGraphSeries({ graph: at("Asia/Tokyo") }).addGraphToGraphSeries(
      createGraph(),
    );
    const info = series.getGraphSeriesInfo().sortBy("graph", { descending: true });
    expect(String(info.select("date_time"))).toBe("date_time\nNA\n2021-05-10 01:30:00");
  });
});

test("a set or an iterator is a column, and a typed array too", () => {
  const frame = dataFrame({
    a: new Set("xy"),
    b: [1, 2].values(),
    c: Int32Array.of(3, 4),
    d: null,
  });
  expect(frame.toColumns()).toEqual({
    a: ["x", "y"],
    b: [1, 2],
    c: [3, 4],
    d: [undefined, undefined],
  });
  const long = Int32Array.from({ length: 130 }, (_, at) => at);
  expect(createGraph({ nodesDf: { long } }).getNodeAttrs("long")).toEqual([...long]);
});

test("min and max order dates and text, and nothing mixed", () => {
  const merge = (v: unknown[], rule: "min" | "max" | "sum") =>
    graphFromDataFrame({ from: "p", to: "q", v })
      .transformToSimpleGraph({ combine: { v: rule } })
      .getEdge(1).v;
  const days = ["2021-03-01T10:00Z", "2021-03-01", "2022-01-01"].map((text) => new Date(text));
  expect([merge(days, "min"), merge(days, "max")]).toEqual([days[1], days[2]]);
  expect([merge(["b", "c", "a"], "min"), merge(["b", "c", "a"], "max")]).toEqual(["a", "c"]);
  expect(errorOf(() => merge(["a", days[0]], "min")).code).toBe("invalidValue");
  expect(errorOf(() => merge(["a", "b"], "sum")).code).toBe("invalidValue");
});
