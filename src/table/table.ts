import { Html } from "../support/html.js";
import { mapList, range } from "../support/lists.js";
import { Column } from "./column.js";
import { Lookups } from "./lookups.js";
import { asSpelled, markAsNodeIds } from "./origins.js";
import { type PlainTable, unknownColumn } from "./plain-table.js";
import { RowSlots } from "./row-slots.js";
import { copyValue, type Row, setField, textOf } from "./values.js";

export type TableKind = "node" | "edge";

/** The columns that every table of a kind has, after `id`. */
export const BASE_COLUMNS = { node: ["type", "label"], edge: ["from", "to", "rel"] } as const;
const TEXT_COLUMNS = { node: ["type", "label"], edge: ["rel", "label"] };
const INDEXED_COLUMNS = { node: ["label"], edge: ["from", "to"] };
type IndexedName = "label" | "from" | "to";

const asText = (value: unknown): unknown =>
  value instanceof Html ? value : value === undefined || value === null ? undefined : textOf(value);

/**
 * The immutable node or edge table of a graph. Versions share their columns, and a change costs
 * what it changes. Values are copied on the way in and out. Rows are named by slot: see
 * {@link RowSlots}.
 */
export class Table {
  readonly kind: TableKind;
  readonly rows: RowSlots;
  /** Every column but `id`, in order. */
  readonly names: readonly string[];
  private readonly columns: readonly Column[];
  readonly #lookups: Lookups;

  /** `older` is a version whose rows are here unchanged in the indexed columns, or are deleted. */
  private constructor(
    kind: TableKind,
    rows: RowSlots,
    names: readonly string[],
    columns: readonly Column[],
    older?: Table,
  ) {
    this.kind = kind;
    this.rows = rows;
    this.names = names;
    this.columns = columns;
    this.#lookups = new Lookups(older && older.#lookups);
  }

  /** A table with these rows, filled from every column of `data` but `id`. */
  static of(kind: TableKind, rows: RowSlots, data: PlainTable): Table {
    const names = [...new Set([...BASE_COLUMNS[kind], ...data.columns.keys()])].filter(
      (name) => name !== "id",
    );
    const columns = names.map((name) => storedColumn(kind, name, data.columns.get(name) ?? []));
    return new Table(kind, rows, names, columns);
  }

  get size(): number {
    return this.rows.size;
  }

  has(name: string): boolean {
    return name === "id" || this.names.includes(name);
  }

  /** The stored column, by slot. Its values are not copies, so they must not reach a user. */
  column(name: string): Column {
    const column = this.columns[this.names.indexOf(name)];
    if (column === undefined) {
      throw unknownColumn(name, `the ${this.kind} table`, ["id", ...this.names]);
    }
    return column;
  }

  /** The IDs at some slots, or of every row in table order. */
  ids(slots?: ArrayLike<number>): number[] {
    const { rows } = this;
    if (slots) return mapList(slots, (slot) => rows.idAt(slot));
    const ids = rows.isRange ? range(rows.size, rows.idAt(0)) : this.ids(rows.slots());
    return this.kind === "node" ? markAsNodeIds(ids, this) : ids;
  }

  /** A column's values at some slots, or in every row in table order. */
  values(name: string, slots?: ArrayLike<number>): unknown[] {
    if (name === "id") return this.ids(slots);
    const column = this.column(name);
    if (!slots && this.size === this.rows.slotCount) {
      return column.toArray(this.size).map(copyValue);
    }
    return mapList(slots ?? this.rows.slots(), (slot) => copyValue(column.get(slot)));
  }

  row(slot: number): Row {
    const row: Row = { id: this.rows.idAt(slot) };
    this.names.forEach((name, at) => setField(row, name, copyValue(this.columns[at].get(slot))));
    return row;
  }

  /** Some slots, or every row, with `id` as the first column. */
  toPlain(slots?: ArrayLike<number>): PlainTable {
    const columns = new Map(["id", ...this.names].map((name) => [name, this.values(name, slots)]));
    return { length: slots?.length ?? this.size, columns };
  }

  /** The slots at which `label`, `from` or `to` holds a value, found through an index. */
  slotsWhere(name: IndexedName, value: unknown): number[] {
    return this.#lookups.slotsOf(this.rows, name, this.column(name), value);
  }

  /** The slots of the edges with this `from` and this `to`. */
  slotsBetween(from: number, to: number): number[] {
    return this.#lookups.slotsBetween(this.rows, this.column("from"), this.column("to"), from, to);
  }

  /** With more rows, which get new IDs whatever `id` column they come with. */
  append(data: PlainTable): Table {
    const slots = range(data.length, this.rows.slotCount);
    const next = this.#written(this.rows.append(data.length), slots, data.columns, this);
    next.#lookups.addPairs(slots, data.columns.get("from"), data.columns.get("to"));
    return next;
  }

  /** With one value written to each slot of a column, which is made if it is new. */
  write(name: string, slots: ArrayLike<number>, values: ArrayLike<unknown>): Table {
    return this.#written(this.rows, slots, [[name, values]], this.#unlessIndexed(name));
  }

  /** With a whole column, given in table order. */
  withColumn(name: string, values: ArrayLike<unknown>): Table {
    if (name === "id" || this.size < this.rows.slotCount) {
      return this.write(name, this.rows.slots(), values);
    }
    const names = this.has(name) ? this.names : [...this.names, name];
    const columns = this.columns.slice();
    columns[names.indexOf(name)] = storedColumn(this.kind, name, values);
    return new Table(this.kind, this.rows, names, columns, this.#unlessIndexed(name));
  }

  withoutColumn(name: string): Table {
    const keep = (_: unknown, at: number): boolean => this.names[at] !== name;
    return new Table(this.kind, this.rows, this.names.filter(keep), this.columns.filter(keep));
  }

  withColumnRenamed(from: string, to: string): Table {
    const names = this.names.map((name) => (name === from ? to : name));
    const renamed = new Table(this.kind, this.rows, names, this.columns);
    return TEXT_COLUMNS[this.kind].includes(to)
      ? renamed.withColumn(to, this.values(from))
      : renamed;
  }

  /** Without these distinct slots. Once half the slots are dead, the rest move up. */
  delete(slots: readonly number[]): Table {
    if (slots.length === 0) return this;
    const next = new Table(this.kind, this.rows.delete(slots), this.names, this.columns, this);
    return next.rows.claimCompaction() ? next.keep(next.rows.slots()) : next;
  }

  /** Only these distinct slots, in rising order, with their IDs. */
  keep(slots: readonly number[]): Table {
    const older = slots.filter((slot) => slot < this.rows.newestSlot).length;
    const rows = RowSlots.of(this.ids(slots), this.rows.nextId, older);
    const columns = this.columns.map((column) => column.pick(slots));
    return new Table(this.kind, rows, this.names, columns);
  }

  #unlessIndexed(name: string): Table | undefined {
    return INDEXED_COLUMNS[this.kind].includes(name) ? undefined : this;
  }

  #written(
    rows: RowSlots,
    slots: ArrayLike<number>,
    data: Iterable<readonly [string, ArrayLike<unknown>]>,
    older: Table | undefined,
  ): Table {
    let { names } = this;
    const columns = this.columns.slice();
    for (const [name, values] of data) {
      if (name === "id") continue;
      if (!names.includes(name)) names = [...names, name];
      const at = names.indexOf(name);
      columns[at] = (columns[at] ?? Column.of([])).with(
        slots,
        storedValues(this.kind, name, values),
      );
    }
    return new Table(this.kind, rows, names, columns, older);
  }
}

/** Copies of some values, as a column of this name holds them. */
export function storedValues(kind: TableKind, name: string, values: ArrayLike<unknown>): unknown[] {
  const isText = TEXT_COLUMNS[kind].includes(name);
  return isText ? mapList(asSpelled(values), asText) : mapList(values, copyValue);
}

/** A column makes its own chunks, so plain values need no copy before that. */
function storedColumn(kind: TableKind, name: string, values: ArrayLike<unknown>): Column {
  const isText = TEXT_COLUMNS[kind].includes(name);
  const spelled = isText ? asSpelled(values) : values;
  const isReady = isText ? holdsOnlyText(spelled) : !holdsObjects(spelled);
  return Column.of(
    isReady ? spelled : storedValues(kind, name, spelled),
    INDEXED_COLUMNS[kind].includes(name),
  );
}

function holdsOnlyText(values: ArrayLike<unknown>): boolean {
  for (let at = 0; at < values.length; at++) {
    if (typeof values[at] !== "string" && values[at] !== undefined) return false;
  }
  return true;
}

function holdsObjects(values: ArrayLike<unknown>): boolean {
  return (
    !ArrayBuffer.isView(values) &&
    Array.prototype.some.call(values, (value) => typeof value === "object")
  );
}
