// Graphviz passes over a name that it does not know, so a misspelt one would go unnoticed.
import {
  GRAPHVIZ_CLUSTER_NAMES,
  GRAPHVIZ_EDGE_NAMES,
  GRAPHVIZ_GRAPH_NAMES,
  GRAPHVIZ_NODE_NAMES,
  HTML_LABEL,
} from "../../src/formats/dot/graphviz-names.js";
import type { AttrType, GlobalAttr, GraphRecord } from "../../src/record/record.js";
import { show, suggest } from "../../src/support/messages.js";
import { warn } from "../../src/support/warnings.js";
import type { Table } from "../../src/table/table.js";
import { DRAWN_COLUMNS } from "./row-attributes.js";

const GLOBAL_NAMES: Record<AttrType, readonly string[]> = {
  // Clusters inherit the graph's attributes.
  graph: [...GRAPHVIZ_GRAPH_NAMES, ...GRAPHVIZ_CLUSTER_NAMES, "id"],
  node: [...GRAPHVIZ_NODE_NAMES, "id"],
  edge: [...GRAPHVIZ_EDGE_NAMES, "id", "weight"],
};

/** Such a name is no plain word, which a column of data might have by chance. */
const COMPOUND_NAME = /^(?:fill|font|pen|arrow|fixed|head|tail|layout)./;

export function warnOfUnknownAttributes({ globalAttrs, nodes, edges }: GraphRecord): void {
  globalAttrs.forEach(checkGlobal);
  checkColumns(nodes);
  checkColumns(edges);
}

function checkGlobal({ attr, attrType }: GlobalAttr): void {
  const name = attrType === "graph" ? attr.slice(attr.lastIndexOf("/") + 1) : attr;
  if (name === HTML_LABEL || GLOBAL_NAMES[attrType].includes(name)) return;
  const owners = Object.entries(GLOBAL_NAMES).filter(([, names]) => names.includes(name));
  const wayOut =
    owners.length > 0
      ? `Give it the attrType ${owners.map(([type]) => show(type)).join(" or ")}.`
      : suggest(name, GLOBAL_NAMES[attrType]);
  warn("noEffect", `Graphviz has no ${attrType} attribute ${show(name)}. ${wayOut}`);
}

function checkColumns(table: Table): void {
  for (const column of table.names) {
    const meant = [...DRAWN_COLUMNS[table.kind]].find((name) => isSpellingOf(column, name));
    if (meant === undefined || table.has(meant)) continue;
    const found = `the ${table.kind} attribute ${show(column)} is not drawn`;
    warn("noEffect", `${found}. Name it ${show(meant)} to draw it.`);
  }
}

function isSpellingOf(column: string, name: string): boolean {
  const hasSeveralWords = /[a-z][A-Z]|[A-Za-z][-_. ][A-Za-z]/.test(column);
  return letters(column) === letters(name) && (hasSeveralWords || COMPOUND_NAME.test(name));
}

function letters(name: string): string {
  return name
    .toLowerCase()
    .replace(/[-_. ]/g, "")
    .replace("colour", "color");
}
