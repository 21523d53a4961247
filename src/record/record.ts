import type { Table, TableKind } from "../table/table.js";
import type { LogEntry } from "./log.js";

/** The selected nodes or edges, by distinct IDs, in the order in which they were selected. */
export class Selection {
  readonly kind: TableKind;
  readonly ids: readonly number[];

  constructor(kind: TableKind, ids: readonly number[]) {
    this.kind = kind;
    this.ids = ids;
  }
}

/** What a global attribute applies to. */
export type AttrType = "graph" | "node" | "edge";

/** A Graphviz attribute of the whole graph, or a default for its nodes or edges. */
export interface GlobalAttr {
  readonly attr: string;
  readonly value: string;
  readonly attrType: AttrType;
  /** It came with a theme, so a drawing may depart from it where that looks better. */
  readonly preset?: true;
}

/** A step that runs after every verb that changes nodes or edges. */
export interface GraphAction {
  readonly name: string | undefined;
  readonly source: string;
  readonly run: (record: GraphRecord) => GraphRecord;
}

/** What a graph says of itself, and how it reports its steps. */
export interface GraphInfo {
  readonly name?: string;
  /** Milliseconds since 1970. */
  readonly time?: number;
  readonly timeZone?: string;
  readonly displayMsgs?: boolean;
  /** The folder to which every step is saved. */
  readonly backupFolder?: string;
}

/** All that a graph is. The large parts are class instances, which immer leaves alone. */
export interface GraphRecord {
  readonly directed: boolean;
  readonly nodes: Table;
  /** `from` and `to` hold node IDs. */
  readonly edges: Table;
  readonly selection: Selection | undefined;
  readonly log: LogEntry;
  readonly globalAttrs: readonly GlobalAttr[];
  readonly cache: ReadonlyMap<string, unknown>;
  readonly actions: readonly GraphAction[];
  readonly info: GraphInfo;
}

/** What a verb changes. */
export type Changes = Partial<Omit<GraphRecord, "log">>;

export function tableOf(record: GraphRecord, kind: TableKind): Table {
  return kind === "node" ? record.nodes : record.edges;
}

/** The change that puts a table in the place of its kind. */
export function replacing(table: Table): Changes {
  return table.kind === "node" ? { nodes: table } : { edges: table };
}

/** The last value of each global attribute, in the place of its first. */
export function lastOfEach(attrs: readonly GlobalAttr[]): GlobalAttr[] {
  return [...new Map(attrs.map((entry) => [`${entry.attrType} ${entry.attr}`, entry])).values()];
}
