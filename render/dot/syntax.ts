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
 * brackets. So those go into the tree as finished lines, with commas.
 */
function attributeList(attrs: DotAttrs): ast.AttributeASTNode[] {
  const lines = attributes(attrs).map(({ key, value }, at) =>
    token(`${printed(key)} = ${printed(value)}${at < attrs.size - 1 ? "," : ""}`, false),
  );
  return lines as unknown as ast.AttributeASTNode[];
}

function defaultsOf(
  kind: ast.AttributeListASTNode["kind"],
  attrs: DotAttrs,
): ast.AttributeListASTNode[] {
  return attrs.size === 0 ? [] : [{ type: "AttributeList", kind, children: attributeList(attrs) }];
}

function nodeOf(id: number, attrs?: DotAttrs): ast.NodeASTNode {
  return { type: "Node", id: literal(id), children: attrs ? attributeList(attrs) : [] };
}

function edgeOf({ from, to, attrs }: DotEdge): ast.EdgeASTNode {
  const end = (id: number): ast.NodeRefASTNode => ({
    type: "NodeRef",
    id: literal(id),
    children: NO_CHILDREN,
  });
  return { type: "Edge", targets: [end(from), end(to)], children: attributeList(attrs) };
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
  const children = [
    ...defaultsOf("Graph", graph.defaults.graph),
    ...defaultsOf("Node", graph.defaults.node),
    ...defaultsOf("Edge", graph.defaults.edge),
    ...graph.nodes.map(({ id, attrs }) => nodeOf(id, attrs)),
    ...graph.subgraphs.map(subgraphOf),
    ...graph.edges.map(edgeOf),
    ...defaultsOf("Graph", graph.trailingAttrs),
  ];
  const id = graph.name === undefined ? undefined : literal(graph.name);
  const text = ast.stringify({
    type: "Graph",
    directed: graph.directed,
    strict: false,
    id,
    children,
  });
  return `${text}\n`;
}
