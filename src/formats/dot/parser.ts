// The statements of the DOT language, with defaults applied in order, as Graphviz applies them.
import { warn } from "../../support/warnings.js";
import { checkDeclared, GraphBuilder } from "../graphs/builder.js";
import { checkNesting } from "../text/file-errors.js";
import { DotScanner, type DotToken } from "./scanner.js";

export type DotAttributes = Map<string, DotToken>;

/** The graph or a subgraph. */
export interface DotScope {
  readonly name: string | undefined;
  readonly parent: DotScope | undefined;
  readonly depth: number;
  readonly defaults: Record<"graph" | "node" | "edge", DotAttributes>;
  /** The graph attributes that it sets itself. */
  readonly own: DotAttributes;
  /** Its nodes, with those of the subgraphs inside it. */
  readonly members: Set<number>;
}

interface End {
  readonly node: number;
  readonly port?: DotToken;
}

/** In the graph that this fills, the value of every attribute is still a token. */
export class DotParser {
  readonly graph: GraphBuilder = new GraphBuilder();
  /** The graph first, then its subgraphs as they open. */
  readonly scopes: DotScope[] = [];
  readonly #scanner: DotScanner;
  readonly #usesDefaults: boolean;
  readonly #named = new Map<string, DotScope>();
  /** In a strict graph, the edge between each pair of nodes. */
  readonly #pairs: Map<string, number> | undefined;

  constructor(text: string, usesDefaults: boolean) {
    const scanner = (this.#scanner = new DotScanner(text));
    this.#usesDefaults = usesDefaults;
    this.#pairs = scanner.accept("strict") ? new Map() : undefined;
    this.graph.directed = scanner.accept("digraph");
    if (!this.graph.directed && !scanner.accept("graph")) {
      throw scanner.unexpected("graph or digraph");
    }
    this.graph.name = scanner.isAt("{") ? undefined : nameOf(scanner.id());
    this.#body(this.#open(undefined, undefined));
    scanner.accept(";");
    if (["strict", "graph", "digraph"].some((word) => scanner.isAt(word))) {
      warn("dataLost", "only the file's first graph is read.");
    } else if (scanner.token.kind !== "end") {
      throw scanner.unexpected("the end of the file");
    }
  }

  #open(name: string | undefined, parent: DotScope | undefined): DotScope {
    const key = `${parent?.depth} ${parent?.name} ${name}`;
    const known = name === undefined ? undefined : this.#named.get(key);
    if (known) return known;
    const { graph, node, edge } = parent?.defaults ?? {};
    const defaults = { graph: new Map(graph), node: new Map(node), edge: new Map(edge) };
    const scope: DotScope = {
      name,
      parent,
      depth: (parent?.depth ?? 0) + 1,
      defaults,
      own: new Map(),
      members: new Set(),
    };
    checkNesting(scope.depth, this.#scanner.line);
    this.#named.set(key, scope);
    this.scopes.push(scope);
    return scope;
  }

  #body(scope: DotScope): void {
    const scanner = this.#scanner;
    scanner.expect("{");
    while (!scanner.accept("}")) if (!scanner.accept(";")) this.#statement(scope);
  }

  #statement(scope: DotScope): void {
    const scanner = this.#scanner;
    const kind = (["graph", "node", "edge"] as const).find((word) => scanner.accept(word));
    if (kind) {
      if (!scanner.isAt("[")) throw scanner.unexpected("[");
      return setDefaults(scope, kind, this.#attributeList());
    }
    const first = this.#isAtSubgraph() ? undefined : scanner.id();
    if (first && scanner.accept("=")) {
      return setDefaults(scope, "graph", new Map([[nameOf(first), scanner.id()]]));
    }
    const chain = [this.#ends(scope, first)];
    while (scanner.isAt("->") || scanner.isAt("--")) {
      scanner.expect(this.graph.directed ? "->" : "--");
      chain.push(this.#ends(scope, this.#isAtSubgraph() ? undefined : scanner.id()));
    }
    const attributes = this.#attributeList();
    if (chain.length > 1) return this.#connect(scope, chain, attributes);
    for (const { node } of first ? chain[0] : []) {
      for (const [name, value] of attributes) this.graph.nodes.set(node, name, value);
    }
  }

  #isAtSubgraph(): boolean {
    return this.#scanner.isAt("{") || this.#scanner.isAt("subgraph");
  }

  /** A list of nodes that starts with `first`, or else a subgraph. */
  #ends(scope: DotScope, first: DotToken | undefined): End[] {
    const scanner = this.#scanner;
    if (first) {
      const ends = [this.#end(scope, first)];
      while (scanner.accept(",")) ends.push(this.#end(scope, scanner.id()));
      return ends;
    }
    const name =
      scanner.accept("subgraph") && !scanner.isAt("{") ? nameOf(scanner.id()) : undefined;
    const inner = this.#open(name, scope);
    if (name === undefined || scanner.isAt("{")) this.#body(inner);
    return [...inner.members].map((node) => ({ node }));
  }

  #end(scope: DotScope, id: DotToken): End {
    const { nodes } = this.graph;
    const known = nodes.length;
    const node = this.graph.nodeFor(nameOf(id));
    if (node === known && this.#usesDefaults) {
      for (const [name, value] of scope.defaults.node) nodes.set(node, name, value);
    }
    for (let outer = scope; outer.parent; outer = outer.parent) outer.members.add(node);
    const parts: string[] = [];
    while (this.#scanner.accept(":")) parts.push(this.#scanner.id().text);
    return { node, port: parts.length > 0 ? { kind: "string", text: parts.join(":") } : undefined };
  }

  #connect(scope: DotScope, chain: readonly End[][], attributes: DotAttributes): void {
    const { edges } = this.graph;
    for (let link = 1; link < chain.length; link++) {
      const count = edges.length + chain[link - 1].length * chain[link].length;
      if (count - edges.length > 10_000) checkDeclared(0, count, this.#scanner.line());
      for (const tail of chain[link - 1]) {
        for (const head of chain[link]) {
          const edge = this.#edgeFor(scope, tail.node, head.node);
          edges.set(edge, "tailport", tail.port);
          edges.set(edge, "headport", head.port);
          for (const [name, value] of attributes) edges.set(edge, name, value);
        }
      }
    }
  }

  #edgeFor(scope: DotScope, from: number, to: number): number {
    const pair = this.graph.directed || from < to ? `${from} ${to}` : `${to} ${from}`;
    const known = this.#pairs?.get(pair);
    if (known !== undefined) return known;
    const edge = this.graph.addEdge(from, to);
    this.#pairs?.set(pair, edge);
    if (this.#usesDefaults) {
      for (const [name, value] of scope.defaults.edge) this.graph.edges.set(edge, name, value);
    }
    return edge;
  }

  #attributeList(): DotAttributes {
    const scanner = this.#scanner;
    const attributes: DotAttributes = new Map();
    while (scanner.accept("[")) {
      while (!scanner.accept("]")) {
        const name = nameOf(scanner.id());
        attributes.set(name, scanner.accept("=") ? scanner.id() : { kind: "word", text: "true" });
        if (!scanner.accept(",")) scanner.accept(";");
      }
    }
    return attributes;
  }
}

function setDefaults(
  scope: DotScope,
  kind: keyof DotScope["defaults"],
  attributes: DotAttributes,
): void {
  for (const [name, value] of attributes) {
    scope.defaults[kind].set(name, value);
    if (kind === "graph") scope.own.set(name, value);
  }
}

/** In a name, only a quote is escaped. */
export function nameOf({ kind, text }: DotToken): string {
  return kind === "string" ? text.replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair)) : text;
}
