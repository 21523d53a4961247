// The Graphviz attributes of each node and edge, from the columns of their tables.
import {
  GRAPHVIZ_EDGE_NAMES,
  GRAPHVIZ_NODE_NAMES,
  isRecordShape,
} from "../../src/formats/dot/graphviz-names.js";
import { valuesIfAny } from "../../src/record/lookup.js";
import { GraphError } from "../../src/support/errors.js";
import { Html } from "../../src/support/html.js";
import { show, suggest } from "../../src/support/messages.js";
import { formatNumber } from "../../src/table/print.js";
import type { Table } from "../../src/table/table.js";
import { isMissing, textOf } from "../../src/table/values.js";
import type { GlobalAttributes } from "./global-attributes.js";
import { clusterId } from "./subgraphs.js";
import type { DotAttrs } from "./syntax.js";
import { dotValue } from "./values.js";

export const DRAWN_COLUMNS: Record<Table["kind"], ReadonlySet<string>> = {
  node: new Set(GRAPHVIZ_NODE_NAMES),
  edge: new Set([...GRAPHVIZ_EDGE_NAMES, "layout_weight"]),
};

/** What each row shows: its label, or the column that its `display` names. */
export function shownLabels(table: Table): unknown[] {
  if (!table.has("display")) return valuesIfAny(table, "label");
  const columns = new Map<string, unknown[]>();
  return table.values("display").map((display, at) => {
    if (isMissing(display)) return "";
    const name = textOf(display);
    if (!columns.has(name)) columns.set(name, displayedColumn(table, name));
    const value = columns.get(name)![at];
    if (typeof value === "number" && !isMissing(value)) return formatNumber(value);
    return isMissing(value) ? "" : value instanceof Html ? value : textOf(value);
  });
}

function displayedColumn(table: Table, name: string): unknown[] {
  if (table.has(name) || name === "label") return valuesIfAny(table, name);
  const found = `the display column of the ${table.kind}s names ${show(name)}, which is no column`;
  throw new GraphError("unknownColumn", `${found}. ${suggest(name, ["id", ...table.names])}`);
}

export function drawnColumnsOf(table: Table): string[] {
  return table.names.filter((name) => DRAWN_COLUMNS[table.kind].has(name));
}

export function rowAttrsOf(table: Table, globals: GlobalAttributes): DotAttrs[] {
  const columns = drawnColumnsOf(table)
    .filter((name) => name !== "label")
    .map((name): [string, unknown[]] => [name, table.values(name)]);
  columns.unshift(["label", shownLabels(table)]);
  const escapes = valuesIfAny(table, "escapes");
  const shapes = valuesIfAny(table, "shape");
  return Array.from({ length: table.size }, (_, at) => {
    const isRecord =
      table.kind === "node" && isRecordShape(shapes[at] ?? globals.get("node", "shape"));
    const attrs: DotAttrs = new Map();
    for (const [name, values] of columns) {
      const value = values[at];
      if (isMissing(value)) continue;
      if (name === "lhead" || name === "ltail") {
        attrs.set(name, clusterId(textOf(value)));
      } else if (name === "layout_weight") {
        attrs.set("weight", dotValue(name, value, false));
      } else {
        attrs.set(
          name,
          dotValue(name, value, escapes[at] === true || (isRecord && name === "label")),
        );
      }
    }
    return attrs;
  });
}
