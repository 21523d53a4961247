import { hasParallelEdges } from "../../algorithms/structure/parallel-edges.js";
import { networkOf } from "../../record/network-cache.js";
import type { GraphRecord } from "../../record/record.js";
import { hasValues } from "../../record/weights.js";
import { numberText } from "../../table/values.js";
import { type Field, fieldsOf, identifierFor, type Scalar } from "./fields.js";
import { notesLine, notesOf } from "./notes.js";

const OWN_KEYS = ["id", "source", "target", "graphics", "LabelGraphics"];

export function writeGml(record: GraphRecord): string {
  const keyFor = (name: string): string => identifierFor(name, (key) => OWN_KEYS.includes(key));
  const nodeFields = fieldsOf(record.nodes, keyFor);
  const edgeFields = fieldsOf(record.edges, keyFor);
  const nodePairs = pairsOf(nodeFields);
  const edgePairs = pairsOf(edgeFields);
  const from = record.edges.values("from") as number[];
  const to = record.edges.values("to") as number[];
  // NetworkX refuses nodes without labels, and parallel edges unless the file announces them.
  const isUnlabelled = !hasValues(record.nodes, "label");
  const naming = (id: number): string => (isUnlabelled ? `id ${id} label "${id}"` : `id ${id}`);
  const notes = notesOf(record, nodeFields, edgeFields);
  const nodes = { ...notes.nodes, drawn: isUnlabelled ? ["label"] : undefined };
  return [
    `# ${notesLine({ ...notes, nodes })}`,
    "graph [",
    `  directed ${Number(record.directed)}`,
    ...(hasParallelEdges(networkOf(record)) ? ["  multigraph 1"] : []),
    ...record.nodes.ids().map((id, row) => `  node [ ${naming(id)}${nodePairs(row)} ]`),
    ...from.map((id, row) => `  edge [ source ${id} target ${to[row]}${edgePairs(row)} ]`),
    "]\n",
  ].join("\n");
}

/** A row's keys and values. graph-tool refuses a column that mixes integers and reals. */
function pairsOf(fields: readonly Field[]): (row: number) => string {
  const isReal = fields.map(({ values }) =>
    values.some((value) => typeof value === "number" && !Number.isSafeInteger(value)),
  );
  return (row) =>
    fields
      .map(({ key, values }, at) =>
        values[row] === undefined ? "" : ` ${key} ${gmlValue(values[row], isReal[at])}`,
      )
      .join("");
}

/** GML is ASCII, and a real number has a point. graph-tool takes `\"` for a quote in a string. */
function gmlValue(value: Scalar, isReal: boolean): string {
  if (typeof value === "string") return `"${value.replace(/[^ -~]|["&]|\\$/gu, entityFor)}"`;
  if (typeof value === "boolean") return String(Number(value));
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NAN" : value > 0 ? "+INF" : "-INF";
  return isReal ? numberText(value).replace(/^(-?\d+)(?=e|$)/, "$1.0") : numberText(value);
}

function entityFor(letter: string): string {
  if (letter === "&") return "&amp;";
  return letter === '"' ? "&quot;" : `&#${letter.codePointAt(0)};`;
}
