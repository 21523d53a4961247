import { readdirSync, readFileSync } from "node:fs";
import { workbookOf } from "./workbook.js";

const DATA = new URL("../../docs/examples/data/", import.meta.url);

const ADVICE = [
  ["from", "to", "since"],
  ["Ada", "Bo", new Date("2024-05-01")],
  ["Bo", "Cy", new Date("2025-02-14")],
];

/** The files that the manual's snippets may read, by their paths. */
export function sampleFiles(): Record<string, Uint8Array> {
  const kept = readdirSync(DATA).map((name) => [`data/${name}`, readFileSync(new URL(name, DATA))]);
  return { ...Object.fromEntries(kept), "data/advice.xlsx": workbookOf({ Edges: ADVICE }) };
}
