// The statements of the DOT language, with defaults applied in order, as Graphviz applies them.
import { warn } from "../../support/warnings.js";
import { checkDeclared, GraphBuilder } from "../graphs/builder.js";
import { checkNesting } from "../text/file-errors.js";
import { DotScanner, type DotToken } from "./scanner.js";

export type DotSettings = Map<string, DotToken>;

/** The graph or a subgraph. */
export interface DotScope {
  readonly name: string | undefined;
  readonly parent: DotScope | undefined;
  readonly depth: number;
  readonly defaults: Record<"graph" | "node" | "edge", DotSettings>;
  /** The graph attributes that it sets itself. */
  readonly own: DotSettings;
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
    this.#pairs = scanner.skips("strict") ? new Map() : undefined;
    this.graph.directed = scanner.skips("digraph");
    if (!this.graph.directed && !scanner.skips("graph")) {
      throw scanner.unexpected("graph or digraph");
    }
    this.graph.name = scanner.sees("{") ? undefined : nameOf(scanner.id());
    this.#body(this.#open(undefined, undefined));
    scanner.skips(";");
    if (["strict", "graph", "digraph"].some((word) => scanner.sees(word))) {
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
    while (!scanner.skips("}")) if (!scanner.skips(";")) this.#statement(scope);
  }

  #statement(scope: DotScope): void {
    const scanner = this.#scanner;
    const kind = (["graph", "node", "edge"] as const).find((word) => scanner.skips(word));
    if (kind) {
      if (!scanner.sees("[")) throw scanner.unexpected("[");
      return setDefaults(scope, kind, this.#settings());
    }
    const first = this.#seesSubgraph() ? undefined : scanner.id();
    if (first && scanner.skips("=")) {
      return setDefaults(scope, "graph", new Map([[nameOf(first), scanner.id()]]));
    }
    const chain = [this.#ends(scope, first)];
    while (scanner.sees("->") || scanner.sees("--")) {
      scanner.expect(this.graph.directed ? "->" : "--");
      chain.push(this.#ends(scope, this.#seesSubgraph() ? undefined : scanner.id()));
    }
    const settings = this.#settings();
    if (chain.length > 1) return this.#connect(scope, chain, settings);
    for (const { node } of first ? chain[0] : []) {
      for (const [name, value] of settings) this.graph.nodes.set(node, name, value);
    }
  }

  #seesSubgraph(): boolean {
    return this.#scanner.sees("{") || this.#scanner.sees("subgraph");
  }

  /** A list of nodes that starts with `first`, or else a subgraph. */
  #ends(scope: DotScope, first: DotToken | undefined): End[] {
    const scanner = this.#scanner;
    if (first) {
      const ends = [this.#end(scope, first)];
      while (scanner.skips(",")) ends.push(this.#end(scope, scanner.id()));
      return ends;
    }
    const name = scanner.skips("subgraph") && !scanner.sees("{") ? nameOf(scanner.id()) : undefined;
    const inner = this.#open(name, scope);
    if (name === undefined || scanner.sees("{")) this.#body(inner);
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
    while (this.#scanner.skips(":")) parts.push(this.#scanner.id().text);
    return { node, port: parts.length > 0 ? { kind: "string", text: parts.join(":") } : undefined };
  }

  #connect(scope: DotScope, chain: readonly End[][], settings: DotSettings): void {
    const { edges } = this.graph;
    for (let link = 1; link < chain.length; link++) {
      const count = edges.length + chain[link - 1].length * chain[link].length;
      if (count - edges.length > 10_000) checkDeclared(0, count, this.#scanner.line());
      for (const tail of chain[link - 1]) {
        for (const head of chain[link]) {
          const edge = this.#edgeFor(scope, tail.node, head.node);
          edges.set(edge, "tailport", tail.port);
          edges.set(edge, "headport", head.port);
          for (const [name, value] of settings) edges.set(edge, name, value);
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

  #settings(): DotSettings {
    const scanner = this.#scanner;
    const settings: DotSettings = new Map();
    while (scanner.skips("[")) {
      while (!scanner.skips("]")) {
        const name = nameOf(scanner.id());
        settings.set(name, scanner.skips("=") ? scanner.id() : { kind: "word", text: "true" });
        if (!scanner.skips(",")) scanner.skips(";");
      }
    }
    return settings;
  }
}

function setDefaults(
  scope: DotScope,
  kind: keyof DotScope["defaults"],
  settings: DotSettings,
): void {
  for (const [name, value] of settings) {
    scope.defaults[kind].set(name, value);
    if (kind === "graph") scope.own.set(name, value);
  }
}

/** In a name, only a quote is escaped. */
export function nameOf({ kind, text }: DotToken): string {
  return kind === "string" ? text.replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair)) : text;
}
