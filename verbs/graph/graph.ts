/* oxlint-disable typescript/no-unsafe-declaration-merging, no-unused-vars -- see attach.ts */
import { LogEntry } from "../../src/record/log.js";
import type { GraphRecord } from "../../src/record/record.js";
import { contentsOf, printAs, showContents } from "../../src/support/contents.js";
import { GraphError } from "../../src/support/errors.js";
import { INSPECT } from "../../src/table/print.js";
import { graphContents, graphSource } from "./contents.js";
import type * as methods from "./methods.js";

/** What a chain is known to have selected. */
export type SelectionState = "nodes" | "edges" | "none";

/** @internal */
export let recordIn: (graph: Graph) => GraphRecord;

const GRAPH_CONTENTS = contentsOf((graph: Graph) => graphContents(recordIn(graph)));

declare const TYPES: unique symbol;

type Methods = typeof methods;

export interface Graph<
  N extends object = object,
  E extends object = object,
  S extends SelectionState = SelectionState,
> extends Methods {
  /** @hidden Only the compiler sees this: it makes a graph covariant in its parameters. */
  readonly [TYPES]: { nodes: N; edges: E; selection: S; maySelect(kind: S): void };
}

/**
 * An immutable graph. Its verbs return new graphs, and leave this one as it is.
 *
 * `N` and `E` are the attributes of its nodes and edges, and `S` is what it has selected. A plain
 * `Graph` stands for any graph.
 */
export class Graph<N, E, S> {
  readonly #record: GraphRecord;

  static {
    recordIn = (graph) => graph.#record;
    printAs(this, graphSource);
  }

  /** @internal */
  constructor(record: GraphRecord) {
    if (!(record?.log instanceof LogEntry)) {
      throw new GraphError("invalidArgument", "new Graph() makes no graph. Call createGraph().");
    }
    this.#record = record;
    showContents(this, GRAPH_CONTENTS);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** A graph whose selection is open. A method's parameter matches either way, and so a wider `S`. */
export type MaySelect<Kind> = { readonly [TYPES]: { maySelect(kind: Kind): void } };

/** What the compiler knows of a graph. */
export type TypesOf<G extends Graph> = G[typeof TYPES];
