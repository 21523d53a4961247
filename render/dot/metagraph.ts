import { createRecord } from "../../src/record/create.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { counted } from "../../src/support/messages.js";
import { plainTable } from "../../src/table/plain-table.js";
import { textOf } from "../../src/table/values.js";
import { THEMES } from "./themes.js";

const FILLS = ["#a6cee3", "#b2df8a", "#fdbf6f", "#cab2d6", "#fb9a99", "#ffff99", "#8dd3c7"];

/** A node for each `type`, and an edge for each `rel` that joins two types, with their counts. */
export function metagraphOf(record: GraphRecord): GraphRecord {
  const types = record.nodes.values("type").map((type) => textOf(type ?? "(no type)"));
  const nodeCounts = countEach(types);
  const ids = new Map([...nodeCounts.keys()].map((type, at) => [type, at + 1]));
  const { from, to } = networkOf(record);
  const kinds = record.edges.values("rel").map((rel, edge) => {
    const ends = [ids.get(types[from[edge]])!, ids.get(types[to[edge]])!];
    return JSON.stringify([...(record.directed ? ends : ends.sort((a, b) => a - b)), textOf(rel)]);
  });
  const links = [...countEach(kinds)].map(([kind, count]) => {
    const [tail, head, rel] = JSON.parse(kind) as [number, number, string];
    return { tail, head, label: `${rel} (${count.toLocaleString("en-US")})`.trim() };
  });
  const nodes = plainTable({
    label: [...nodeCounts].map(([type, count]) => `${type}\n${counted(count, "node")}`),
    fillcolor: [...ids.values()].map((id) => FILLS[(id - 1) % FILLS.length]),
  });
  const edges = plainTable({
    from: links.map(({ tail }) => tail),
    to: links.map(({ head }) => head),
    label: links.map(({ label }) => label),
  });
  const tables = { directed: record.directed, nodes, edges };
  return { ...createRecord("displayMetagraph", tables), globalAttrs: THEMES.lr };
}

function countEach(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
