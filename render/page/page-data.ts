// What a figure's page holds as JSON, and its script reads.
import type { Size } from "../export/svg.js";
import type { EdgeMark, NodeMark, ScenePanel } from "../figure/scene.js";

/** Rows as columns, which take far fewer bytes. JSON writes undefined as null. */
export type Columns<Row> = { [Name in keyof Row]-?: (Row[Name] | null)[] };

export interface PageNode extends NodeMark {
  readonly name: string;
  /** What is written beside it, which may be nothing. */
  readonly label: string;
  /** Its place in the order in which labels are tried. */
  readonly rank: number;
}

/** Its ends are places among the nodes. */
export interface PageEdge extends Omit<EdgeMark, "tail" | "head"> {
  readonly tail: number;
  readonly head: number;
  readonly label: string;
}

export interface PageFilter {
  readonly isOfEdges: boolean;
  /** For each row, its entry in the legend. */
  readonly entries: readonly number[];
}

export interface PageData extends Size {
  readonly nodes: Columns<PageNode>;
  readonly edges: Columns<PageEdge>;
  readonly panels: readonly Pick<ScenePanel, "title" | "box" | "hulls">[];
  /** The name of each attribute of the nodes, and its text for each row. */
  readonly attributes: readonly (readonly [string, readonly string[]])[];
  readonly filters: readonly PageFilter[];
}

export function toColumns<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const short = (value: unknown): unknown =>
    typeof value === "number" ? Math.round(1000 * value) / 1000 : value;
  const names = Object.keys(rows[0] ?? {}) as (keyof Row)[];
  const columns = names.map((name) => [name, rows.map((row) => short(row[name]))]);
  return Object.fromEntries(columns) as Columns<Row>;
}

export function toRows<Row extends object>(columns: Columns<Row>): Row[] {
  const rows: Partial<Row>[] = [];
  for (const name in columns) {
    columns[name].forEach((value, at) => ((rows[at] ??= {})[name] = value ?? undefined));
  }
  return rows as Row[];
}
