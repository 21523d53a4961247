import type { GraphRecord } from "../../record/record.js";
import { endKeys } from "../graphs/fields.js";
import { LossReport, LOST_DIRECTION } from "./loss-report.js";
import { joinLines } from "./words.js";

export function writeDl(record: GraphRecord): string {
  const losses = new LossReport(record);
  const names = [...losses.names((name) => name !== "" && !name.includes('"')).values()];
  const weights = losses.weights();
  if (!record.directed) losses.add(LOST_DIRECTION);
  losses.report("DL");
  const ends = endKeys(record, new Map(record.nodes.ids().map((id, at) => [id, at + 1])));
  const isPlain = (name: string): boolean =>
    /^\w+$/.test(name) && !/^(?:n[rcm]?|format|diagonal\w*|data|labels\w*)$/i.test(name);
  return joinLines([
    `DL n=${names.length}`,
    "format = edgelist1",
    "labels:",
    ...names.map((name) => (isPlain(name) ? name : `"${name}"`)),
    "data:",
    ...ends.map((pair, edge) => (weights ? [...pair, weights[edge]] : pair).join(" ")),
  ]);
}
