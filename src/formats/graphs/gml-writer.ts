import { hasParallelEdges } from "../../algorithms/structure/parallel-edges.js";
import { networkOf } from "../../record/network-cache.js";
import type { GraphRecord } from "../../record/record.js";
import { numberText } from "../../table/values.js";
import { type Field, fieldsOf, identifierFor, type Scalar } from "./fields.js";
import { notesLine, notesOf } from "./notes.js";

const OWN_KEYS = ["id", "source", "target", "graphics", "LabelGraphics"];

export function writeGml(record: GraphRecord): string {
  const keyFor = (name: string): string => identifierFor(name, (key) => OWN_KEYS.includes(key));
  const nodeFields = fieldsOf(record.nodes, keyFor);
  const edgeFields = fieldsOf(record.edges, keyFor);
  const from = record.edges.values("from") as number[];
  const to = record.edges.values("to") as number[];
  const list = (kind: string, naming: string, fields: readonly Field[], row: number): string => {
    const pairs = fields.map(({ key, values }) =>
      values[row] === undefined ? "" : ` ${key} ${gmlValue(values[row])}`,
    );
    return `  ${kind} [ ${naming}${pairs.join("")} ]`;
  };
  return [
    `# ${notesLine(notesOf(record, nodeFields, edgeFields))}`,
    "graph [",
    `  directed ${Number(record.directed)}`,
    // NetworkX refuses parallel edges unless the file announces them.
    ...(hasParallelEdges(networkOf(record)) ? ["  multigraph 1"] : []),
    ...record.nodes.ids().map((id, row) => list("node", `id ${id}`, nodeFields, row)),
    ...from.map((id, row) => list("edge", `source ${id} target ${to[row]}`, edgeFields, row)),
    "]\n",
  ].join("\n");
}

/** GML is ASCII, and a real number has a point. */
function gmlValue(value: Scalar): string {
  if (typeof value === "string") return `"${value.replace(/[^ -~]|["&]/gu, entityFor)}"`;
  if (typeof value === "boolean") return String(Number(value));
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NAN" : value > 0 ? "+INF" : "-INF";
  return numberText(value).replace(/^(-?\d+)e/, "$1.0e");
}

function entityFor(letter: string): string {
  if (letter === "&") return "&amp;";
  return letter === '"' ? "&quot;" : `&#${letter.codePointAt(0)};`;
}
