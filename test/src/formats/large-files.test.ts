// Files of more than a megabyte are read in chunks, which may end anywhere.
import { deepStrictEqual } from "node:assert";
import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { importGraph, parseCsv, readCsv } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";
import { fileOf, warningText } from "./support.js";

const COUNT = 40_000;
const columns = {
  from: Array.from({ length: COUNT }, (_, at) => `Åsa ${at % 977}`),
  to: Array.from({ length: COUNT }, (_, at) => `"Bo",\n€${at % 13}`),
  weight: Array.from({ length: COUNT }, (_, at) => Math.sqrt(at + 0.5)),
};
const lines = columns.from.map(
  (from, at) => `${from},"${columns.to[at].replaceAll('"', '""')}",${columns.weight[at]}`,
);
const textWith = (lineEnd: string) => ["from,to,weight", ...lines, ""].join(lineEnd);
const text = textWith("\r\n");
const legacy = Buffer.from(text.replaceAll("€", "\x80"), "latin1");

test.each(
  Object.entries({
    "UTF-8": `\uFEFF${text}\x1A`,
    "returns alone": textWith("\r"),
    "UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le"),
    gzip: gzipSync(text),
  }),
)("a large file in %s reads like a small one", (_, content) => {
  deepStrictEqual(readCsv(fileOf(content)).toColumns(), columns);
});

test("a large text, and a large file in a code page, do too", () => {
  deepStrictEqual(parseCsv(text).toColumns(), columns);
  deepStrictEqual(importGraph(fileOf(legacy)).asDataFrame("edges").toColumns(), columns);
  expect(warningText()).toContain("Windows-1252");
});

test.each([
  ["a long row", Buffer.from(`${text}a,b,1,2\n`)],
  ["an open quote", Buffer.from(`${text}a,"b,1\n`)],
  ["a damaged byte", Buffer.concat([Buffer.from(`\uFEFF${text}a`), Buffer.of(0xff, 0x0a)])],
])("%s at the end of a large file is found on its line", (_, content) => {
  expect(errorOf(() => readCsv(fileOf(content))).message).toContain(`line ${2 * COUNT + 2}`);
});

test("names that look like measurements are still looked up", () => {
  const name = (at: number) => `${at}.5`;
  const rows = Array.from({ length: 90_000 }, (_, at) => `${name(at)} ${name(at + 1)}\n`);
  const graph = importGraph(fileOf(rows.join(""), "path.edges"));
  expect([graph.countNodes(), graph.countWConnectedCmpts()]).toEqual([90_001, 1]);
});

test("a file with more names than the cache holds has each of them once", () => {
  const rows = Array.from({ length: 150_000 }, (_, at) => `a${at},"b${at}"\n`).join("");
  const graph = importGraph(fileOf(`from,to\n${rows}${rows}`));
  expect([graph.countNodes(), graph.countEdges()]).toEqual([300_000, 300_000]);
});

test("a file past the limit is refused before it is read", () => {
  const path = fileOf("a,b\n");
  truncateSync(path, 4_000_000_001);
  expect(errorOf(() => readCsv(path))).toMatchObject({
    code: "tooLarge",
    message: expect.stringMatching(/4,000,000,000/),
  });
});

test.each([0, 1, 2])("a character of three bytes is whole at a chunk's end (%i)", (shift) => {
  const note = "x".repeat(shift) + "€".repeat(1000);
  const notes = readCsv(fileOf(`note\n${`${note}\n`.repeat(360)}`)).column("note");
  expect([notes.length, new Set(notes)]).toEqual([360, new Set([note])]);
});
