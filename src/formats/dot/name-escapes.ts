// Escapes such as `\N` stand for the file's own names, which the graph will not know its parts by.
import { escapeMarkup } from "../../support/html.js";
import type { AttributeTable, GraphBuilder } from "../graphs/builder.js";
import { isTextAttribute } from "./graphviz-names.js";
import type { DotToken } from "./scanner.js";

/** What each letter after a backslash stands for. */
type Names = Readonly<Record<string, string | undefined>>;

/** A node without a label gets its name for one. */
export function expandNameEscapes({
  nodes,
  edges,
  keys,
  from,
  to,
  directed,
  name = "",
}: GraphBuilder): void {
  nodes.fillMissing("label", { kind: "string", text: "\\N" });
  expandColumns(nodes, (node) => ({ G: name, N: String(keys[node]) }));
  expandColumns(edges, (edge) => {
    const tail = String(keys[from[edge]]);
    const head = String(keys[to[edge]]);
    return { G: name, T: tail, H: head, E: `${tail}${directed ? "->" : "--"}${head}` };
  });
}

function expandColumns(table: AttributeTable, namesOf: (row: number) => Names): void {
  for (const [column, tokens] of table.columns as Map<string, DotToken[]>) {
    if (!isTextAttribute(column) && !/(?:URL|href)$/.test(column)) continue;
    tokens.forEach((token, row) => (tokens[row] = withNames(token, namesOf(row))));
  }
}

export function withNames({ kind, text }: DotToken, names: Names): DotToken {
  const escape = (name: string): string =>
    kind === "html" ? escapeMarkup(name) : name.replaceAll('"', '\\"');
  const expand = (pair: string, letter: string): string =>
    names[letter] === undefined ? pair : escape(names[letter]);
  return { kind, text: text.replace(/\\([^])/g, expand) };
}
