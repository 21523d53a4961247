import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createGraph, dataFrame, graphFromDataFrame, parseCsv, readCsv } from "graphverbs";
import { expect, test } from "vitest";
import { graph } from "../../docs/samples.js";
import { errorOf, scratchFolder, takeWarnings } from "../../support.js";

const clean = "name,code,score\nÅsa,007,1.5\nBo,012,\n";
const expected = { name: ["Åsa", "Bo"], code: ["007", "012"], score: [1.5, undefined] };

test.each(
  Object.entries({
    "a byte-order mark": Buffer.from(`\uFEFF${clean}`),
    "UTF-16": Buffer.from(`\uFEFF${clean}`, "utf16le"),
    "UTF-16 without a mark": Buffer.from(clean, "utf16le").swap16(),
    "carriage returns": clean.replaceAll("\n", "\r"),
    "mixed line ends": clean.replace("\n", "\r\n"),
    "semicolons and decimal commas": clean.replaceAll(",", ";").replace(".", ","),
    "a sep= line": `sep=|\n${clean.replaceAll(",", "|")}`,
    tabs: clean.replaceAll(",", "\t"),
    "blank rows": clean.replaceAll("\n", "\n,,\n\n"),
    "a title": `Scores, so far\n\n${clean}`.replace("Scores, so far", '"Scores, so far",,'),
    padding: clean.replaceAll(",", " , "),
    "empty columns": clean.replaceAll("\n", ",,\n"),
    "quotes everywhere": '"name","code","score"\n"Åsa","007","1.5"\n"Bo","012","NA"',
  }),
)("a file with %s reads like a clean one", (_, source) => {
  expect(parseCsv(source).toColumns()).toEqual(expected);
});

test("Windows-1252 is read, with a word of warning", () => {
  const bytes = Buffer.from("a\n\x80 \xE9", "latin1");
  expect(parseCsv(bytes).column("a")).toEqual(["€ é"]);
  expect(takeWarnings()).toMatchObject([{ code: "guessed" }]);
  expect(parseCsv(bytes, { encoding: "windows-1251" }).column("a")).toEqual(["Ђ й"]);
});

test("a column has one type", () => {
  const frame = parseCsv('a,b,c,d,e\nTRUE,1,12345678901234567891,"NA","1,200.5"\nfalse,x,1,ZA,N/A');
  expect(frame.toRows()).toEqual([
    { a: true, b: "1", c: "12345678901234567891", d: "NA", e: 1200.5 },
    { a: false, b: "x", c: "1", d: "ZA", e: undefined },
  ]);
  expect(parseCsv("zip\n12345", { textColumns: "zip" }).column("zip")).toEqual(["12345"]);
});

test("a doubtful number follows the file, the option, or else warns", () => {
  expect(parseCsv("a;b\n1.250;0,5").column("a")).toEqual([1250]);
  expect(parseCsv("a;b\n1.250;x", { decimal: "," }).column("a")).toEqual([1250]);
  expect(takeWarnings()).toEqual([]);
  expect(parseCsv("a;b\n1.250;x").column("a")).toEqual([1.25]);
  expect(takeWarnings()).toMatchObject([{ code: "guessed" }]);
});

test.each([
  ['a,b\n1,2\n"3,4\n', "line 3"],
  ["a,b\n1,2\n3,4\n\n5,6,7\n", "line 5"],
  [Buffer.from("PK\x03\x04"), "save the sheet as CSV"],
  ["", "empty"],
  [Buffer.concat([Buffer.from("a\néé\n"), Buffer.of(0xeb)]), "line 3"],
])("a broken file is refused: %j", (source, words) => {
  expect(errorOf(() => parseCsv(source)).message).toContain(words);
});

test("exported text is no formula, and reads back unchanged", async () => {
  const note = ["=1+1", "+a", "-b", "@c", "'=d", "'e", " f ", "NA", 'g,"h"\r\ni', "\t=j", "é"];
  const outputPath = scratchFolder();
  await createGraph({ nodesDf: { note, change: -1.5 } }).exportCsv({ outputPath });
  expect(readFileSync(join(outputPath, "nodes.csv"), "utf8")).toContain("'=1+1,-1.5");
  expect(readCsv(join(outputPath, "nodes.csv")).column("note")).toEqual(note);
});

test("exported tables make the same graph, and can suit a database", async () => {
  const outputPath = scratchFolder();
  const [nodesDf, edgesDf] = ["nodes.csv", "edges.csv"].map((name) => join(outputPath, name));
  await graph.exportCsv({ outputPath });
  expect(createGraph({ nodesDf, edgesDf }).getEdgeDf().toRows()).toEqual(
    graph.getEdgeDf().toRows(),
  );
  await graph.exportCsv({ outputPath, colnamesType: "neo4j" });
  expect(readCsv(edgesDf).columnNames).toEqual(["id", ":START_ID", ":END_ID", ":TYPE", "hours"]);
});

test("a row that groups the columns is left out like a title", () => {
  const table = parseCsv("Who,,Scores,\nname,team,first,second\nAda,red,1,2\n");
  expect(table.toRows()).toEqual([{ name: "Ada", team: "red", first: 1, second: 2 }]);
});

test("a stray word among numbers is named, and codes are not", () => {
  const table = parseCsv("age,zip\n1,10115\n2,01067\n3,20095\nabout 4,80331\n5,50667\n");
  expect(table.column("age")[3]).toBe("about 4");
  expect(takeWarnings().map(({ message }) => message)).toEqual([
    expect.stringContaining('"age" is read as text, as "about 4" is no number'),
  ]);
});

test.each(
  Object.entries({
    "a stray note": [
      "id,name,,\n1,Ada,,\n2,Bo,,ask\n",
      { id: [1, 2], column_4: [undefined, "ask"] },
    ],
    "columns without names": ["id,,\n1,2,3\n4,5,6\n", { id: [1, 4], column_3: [3, 6] }],
    "a title in the second column": [",Staff,\nid,name,age\n1,Ada,3\n", { id: [1] }],
    "a break in its header": ['"full\nname",n\rx,1\ry,2\r', { "full\nname": ["x", "y"] }],
    "a space after its last quote": ['a,b\n1, "x, y" ', { b: ["x, y"] }],
    "a quotation in a cell": ['a\tb\n"Big" Jim\t5" nails\n', { a: ['"Big" Jim'], b: ['5" nails'] }],
    "a firm named Total": ["firm,n\nShell,1\nBP,2\nTotal,7\n", { n: [1, 2, 7] }],
    "rows that are cut short": ["name,n\nAda Lee,1\nBo Kim\n", { name: ["Ada Lee", "Bo Kim"] }],
    "codes in a column of IDs": ["id,n\n1.1,1.50\n1.10,2\n", { id: ["1.1", "1.10"], n: [1.5, 2] }],
  } as const),
)("a file with %s keeps every row", (_, [text, columns]) => {
  expect(parseCsv(text).toColumns()).toMatchObject(columns);
});

test.each([
  "id,n\n1,2\n2,3\nTotal,9\n",
  "id,n\na,2\nb,3\nSum,5\n",
  "id,n\na,2\nb,3\n\nCounted by the staff\n",
  "id,n\na,2\nb,3\n(2 rows)\n",
])("a footer is left out with a warning, unless skipFooter says what to do: %j", (text) => {
  expect(parseCsv(text).column("n")).toEqual([2, 3]);
  expect(takeWarnings()).toMatchObject([
    { code: "guessed", message: expect.stringMatching(/skipFooter: 0/) },
  ]);
  expect(parseCsv(text, { skipFooter: 0 }).length).toBe(3);
  expect(parseCsv(text, { skipFooter: 2 }).length).toBe(1);
});

test("a file may have no header, and one of numbers is doubted", () => {
  expect(parseCsv("1,2\n3,4\n", { header: false }).toColumns()).toEqual({
    column_1: [1, 3],
    column_2: [2, 4],
  });
  expect(parseCsv("2019,2020\n3,4\n").length).toBe(1);
  expect(takeWarnings()).toEqual([]);
  expect(parseCsv("1,2\n3,4\n").length).toBe(1);
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringMatching(/header: true or false/) },
  ]);
});

test("the delimiter is the one that cuts the most rows alike", () => {
  const namesIn = (text: string) => parseCsv(text, { skip: 0 }).columnNames;
  expect(namesIn("a;x,b\nc;;x,d\ne;;;x,f\n")).toEqual(["a;x", "b"]);
  expect(namesIn("a,,,x|b\nc,x|d\ne,x|f\ng,x|h\n")).toEqual(["a,,,x", "b"]);
  expect(namesIn("a,x;b\nc,x;d\n")).toEqual(["a,x", "b"]);
});

test("a title is short beside the usual row, or beside the widest of the usual ones", () => {
  expect(parseCsv("Run,7\n1,b,3,4\n1,2\n", { header: false }).length).toBe(3);
  expect(parseCsv("Run,7\n\n1,b,3,4\n5,c,7,8\n", { header: false }).length).toBe(2);
  expect(parseCsv("Run,7\n\n1,b,3,4\n5,c,7,8\n9,d\n", { header: false }).length).toBe(3);
});

test("a cell may be very long", () => {
  const long = "é".repeat(5000);
  expect(parseCsv(`a\n${long}\n`).column("a")).toEqual([long]);
});

test("a delimiter may be any text", () => {
  expect(parseCsv("a::b\nx:y::2\n", { delimiter: "::" }).toRows()).toEqual([{ a: "x:y", b: 2 }]);
});

test("numbers keep their spelling for when they name something", () => {
  const frame = parseCsv("a,b\n2.1,TRUE\n2.10,false\n1e3,true\n");
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringMatching(/"2.1" and "2.10".*textColumns/) },
  ]);
  expect(frame.column("a")).toEqual([2.1, 2.1, 1000]);
  const sorted = frame.sortBy("a", { descending: true });
  expect(graphFromDataFrame(sorted).getNodeAttrs("label")).toEqual([
    "1e3",
    "2.1",
    "2.10",
    "true",
    "TRUE",
    "false",
  ]);
  expect(createGraph().addNodesFromTable(frame, { labelCol: "a" }).getNode(2).label).toBe("2.10");
});

test("every decimal is read as JavaScript reads it", () => {
  const digits = fc.stringMatching(/^-?(?:0|[1-9]\d{0,9})\.\d{4,12}$/);
  fc.assert(
    fc.property(digits, (text) => parseCsv(`x\n${text}`).column("x")[0] === Number(text)),
    { numRuns: 500 },
  );
});

test("a frame's CSV reads back as it was", () => {
  const word = fc.oneof(
    fc.constantFrom("12", "1.10", "true", "NA", "007", "=1", "a;b", 'x "y"', "p\nq", " r", "é"),
    fc.stringMatching(/^[a-z]{1,4}$/),
  );
  const cells = fc.constantFrom<fc.Arbitrary<unknown>>(
    word,
    fc.double(),
    fc.integer(),
    fc.boolean(),
  );
  const column = cells.chain((cell) =>
    fc.array(fc.option(cell, { nil: undefined }), { minLength: 3, maxLength: 3 }),
  );
  const property = fc.property(fc.array(column, { minLength: 1, maxLength: 4 }), (columns) => {
    const frame = dataFrame(Object.fromEntries(columns.map((values, at) => [`c${at}`, values])));
    expect(parseCsv(frame.toCsv()).toColumns()).toEqual(frame.toColumns());
  });
  fc.assert(property, { numRuns: 500 });
});
