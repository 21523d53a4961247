import Papa from "papaparse";
import { readBytes } from "../platform/files.js";
import type { PlainTable } from "../table/plain-table.js";

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;

function typed(cells: string[]): unknown[] {
  const values = cells.map((cell) => (cell === "" || cell === "NA" ? undefined : cell));
  const numeric = values.every((value) => value === undefined || NUMBER.test(value));
  return numeric ? values.map((value) => (value === undefined ? value : Number(value))) : values;
}

export function readCsvTable(path: string): PlainTable {
  const text = new TextDecoder().decode(readBytes(path));
  const [header, ...rows] = Papa.parse<string[]>(text, { skipEmptyLines: "greedy" }).data;
  const columns = new Map(header.map((name, at) => [name, typed(rows.map((row) => row[at]))]));
  return { length: rows.length, columns };
}
