import { RowSlots } from "../table/row-slots.js";
import type { Table, TableKind } from "../table/table.js";
import type { LogEntry } from "./log.js";

/** The selected nodes or edges, by distinct IDs, in the order in which they were selected. */
export class Selection {
  readonly kind: TableKind;
  #ids: readonly number[];
  /** The rows that are left, until `#ids` has been checked against them. */
  #rows: RowSlots | undefined;

  constructor(kind: TableKind, ids: readonly number[], rows?: RowSlots) {
    this.kind = kind;
    this.#ids = ids;
    this.#rows = rows;
  }

  get ids(): readonly number[] {
    const rows = this.#rows;
    if (rows) this.#ids = this.#ids.filter((id) => rows.slotOf(id) !== undefined);
    this.#rows = undefined;
    return this.#ids;
  }

  /** Without the IDs that these rows lack. The work waits, so that a deletion does not pay for it. */
  within(rows: RowSlots): Selection {
    // In a table that was made anew, an ID that had gone may be back.
    const ids = this.#rows?.sharesIdsWith(rows) ? this.#ids : this.ids;
    return new Selection(this.kind, ids, rows);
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
  /** How many of the last steps the log shows. */
  readonly maxLogSteps?: number;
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
