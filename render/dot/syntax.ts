// DOT through ts-graphviz's syntax tree. Its model API would guess which text is HTML.
import * as ast from "ts-graphviz/ast";
import { Html } from "../../src/support/html.js";

/** A word that needs no quotes. */
export interface UnquotedId {
  readonly word: string;
}

/** A string is the inside of a quoted one, already escaped. */
export type DotValue = string | number | Html | UnquotedId;
export type DotAttrs = Map<string, DotValue>;

export interface DotNode {
  readonly id: number;
  readonly attrs: DotAttrs;
}

export interface DotEdge {
  readonly from: number;
  readonly to: number;
  readonly attrs: DotAttrs;
}

export interface DotSubgraph {
  readonly name?: string;
  readonly attrs: DotAttrs;
  readonly members: number[];
  readonly subgraphs: DotSubgraph[];
}

export interface DotGraph {
  readonly directed: boolean;
  readonly name: string | undefined;
  readonly defaults: Readonly<Record<"graph" | "node" | "edge", DotAttrs>>;
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
  readonly subgraphs: readonly DotSubgraph[];
  /** Attributes of the graph that come last, so that clusters do not inherit them. */
  readonly trailingAttrs: DotAttrs;
}

const NO_CHILDREN: [] = [];
const PLAIN_NAME = /^(?!(?:node|edge|graph|digraph|subgraph|strict)$)[a-z_]\w*$/i;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
/** Older versions of Graphviz read no string of more than 16,384 bytes. */
const MAX_STRING_LENGTH = 4000;

function token(value: string, quoted: boolean | "html"): ast.LiteralASTNode {
  return { type: "Literal", value, quoted, children: NO_CHILDREN };
}

function literal(value: DotValue): ast.LiteralASTNode {
  if (typeof value === "number") return token(String(value), !PLAIN_NUMBER.test(String(value)));
  if (value instanceof Html) return token(value.markup, "html");
  if (typeof value === "object") return token(value.word, false);
  if (value.length <= MAX_STRING_LENGTH) return token(value, true);
  const pieces = value.match(/(?:\\.|[^\\]){1,2000}/gsu)!;
  return token(pieces.map((piece) => `"${piece}"`).join(" + "), false);
}

function attributes(attrs: DotAttrs): ast.AttributeASTNode[] {
  return Array.from(attrs, ([name, value]) => ({
    type: "Attribute",
    key: token(name, !PLAIN_NAME.test(name)) as ast.AttributeASTNode["key"],
    value: literal(value),
    children: NO_CHILDREN,
  }));
}

/** The printer is slow to start, so it is left to the text that it may have to escape. */
function printed(id: ast.LiteralASTNode): string {
  if (id.quoted === false) return id.value;
  return id.quoted === true && /^[^"\p{Cc}]*$/u.test(id.value)
    ? `"${id.value}"`
    : ast.stringify(id);
}

/**
 * ts-graphviz ends each attribute with a semicolon, which graph-tool and pydot refuse between
 * brackets. So the tree has one stand-in for each list, and the lines go in afterwards, with commas.
 */
class AttributeLists {
  /** No text of a user's can hold this name. */
  readonly #name = `list_${Math.random().toString(36).slice(2)}`;
  readonly #lists: DotAttrs[] = [];

  standInFor(attrs: DotAttrs): ast.AttributeASTNode[] {
    if (attrs.size === 0) return [];
    const key = token(this.#name, false) as ast.AttributeASTNode["key"];
    const value = token(String(this.#lists.push(attrs) - 1), false);
    return [{ type: "Attribute", key, value, children: NO_CHILDREN }];
  }

  filledIn(text: string): string {
    const standIn = new RegExp(`^( *)${this.#name} = (\\d+);`, "gm");
    return text.replace(standIn, (_, indent: string, at: string) =>
      attributes(this.#lists[Number(at)])
        .map(({ key, value }) => `${indent}${printed(key)} = ${printed(value)}`)
        .join(",\n"),
    );
  }
}

function defaultsOf(
  kind: ast.AttributeListASTNode["kind"],
  attrs: DotAttrs,
  lists: AttributeLists,
): ast.AttributeListASTNode[] {
  return attrs.size === 0
    ? []
    : [{ type: "AttributeList", kind, children: lists.standInFor(attrs) }];
}

function nodeOf(id: number, children: ast.AttributeASTNode[] = []): ast.NodeASTNode {
  return { type: "Node", id: literal(id), children };
}

function edgeOf({ from, to, attrs }: DotEdge, lists: AttributeLists): ast.EdgeASTNode {
  const end = (id: number): ast.NodeRefASTNode => ({
    type: "NodeRef",
    id: literal(id),
    children: NO_CHILDREN,
  });
  return { type: "Edge", targets: [end(from), end(to)], children: lists.standInFor(attrs) };
}

function subgraphOf({ name, attrs, members, subgraphs }: DotSubgraph): ast.SubgraphASTNode {
  // The attributes come after the inner clusters, which would inherit them.
  const children = [
    ...members.map((id) => nodeOf(id)),
    ...subgraphs.map(subgraphOf),
    ...attributes(attrs),
  ];
  return { type: "Subgraph", id: name === undefined ? undefined : literal(name), children };
}

export function writeDot(graph: DotGraph): string {
  const lists = new AttributeLists();
  const children = [
    ...defaultsOf("Graph", graph.defaults.graph, lists),
    ...defaultsOf("Node", graph.defaults.node, lists),
    ...defaultsOf("Edge", graph.defaults.edge, lists),
    ...graph.nodes.map(({ id, attrs }) => nodeOf(id, lists.standInFor(attrs))),
    ...graph.subgraphs.map(subgraphOf),
    ...graph.edges.map((edge) => edgeOf(edge, lists)),
    ...defaultsOf("Graph", graph.trailingAttrs, lists),
  ];
  const id = graph.name === undefined ? undefined : literal(graph.name);
  const text = ast.stringify({
    type: "Graph",
    directed: graph.directed,
    strict: false,
    id,
    children,
  });
  return `${lists.filledIn(text)}\n`;
}
