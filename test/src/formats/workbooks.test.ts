import { graphFromDataFrame, readXlsx } from "graphverbs";
import { expect, test } from "vitest";
import { workbookOf } from "../../docs/workbook.js";
import { fileOf, linksOf, warningText } from "./support.js";

const day = new Date("2021-03-04T10:20:30Z");
const book = workbookOf({
  Empty: [],
  People: [
    ["Staff list"],
    [],
    [null, "name", "code", "hours", "since", "active"],
    [null, " Åsa ", "007", 37.5, day, true],
    [null, "Bo", "012", "12", null, false],
    [null, "Cy", "013", "NA", day, true],
  ],
  Edges: [
    ["from", "to"],
    ["1.10", 1.1],
    [1.1, 2],
  ],
});

test("a sheet follows the rules of CSV, and its dates are dates", async () => {
  const frame = await readXlsx(fileOf(book, "a.xlsx"), { sheet: "People" });
  expect(frame.toColumns()).toEqual({
    name: ["Åsa", "Bo", "Cy"],
    code: ["007", "012", "013"],
    hours: [37.5, 12, undefined],
    since: [day, undefined, day],
    active: [true, false, true],
  });
});

test("a sheet is chosen by name or number, or else is the first with anything in it", async () => {
  expect(linksOf(graphFromDataFrame(await readXlsx(book, { sheet: 3 })))).toBe("1.10>1.1 1.1>2");
  expect((await readXlsx(book)).length).toBe(3);
  expect(warningText()).toContain('"People", "Edges", the first is read');
  await expect(readXlsx(book, { sheet: "Edgs" })).rejects.toThrow('Did you mean "Edges"?');
});

test("the options of CSV hold", async () => {
  const options = {
    sheet: "People",
    skip: 3,
    skipFooter: 1,
    header: false,
    textColumns: "column_5",
  };
  expect((await readXlsx(book, options)).column("column_5")).toEqual([
    day.toISOString(),
    undefined,
  ]);
  const typed = workbookOf({ Only: [["n"], ["1,5"], [2.25]] });
  expect((await readXlsx(typed, { decimal: "," })).column("n")).toEqual([1.5, 2.25]);
});

test.each([
  ["a,b\n", "use readCsv"],
  [Buffer.of(0xd0, 0xcf, 0x11, 0xe0), "Save it as .xlsx"],
  [book.subarray(0, 300), "damaged"],
])("what is no workbook is refused (%#)", async (content, words) => {
  await expect(readXlsx(fileOf(content, "a.xlsx"))).rejects.toThrow(
    new RegExp(`a\\.xlsx, .*${words}`),
  );
});
