import type { GraphRecord } from "../../record/record.js";
import { hasValues } from "../../record/weights.js";
import { listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import type { Table } from "../../table/table.js";
import { numberText } from "../../table/values.js";

/** A writer for a format that holds little says what it has to leave out. */
export class LossReport {
  readonly #record: GraphRecord;
  readonly #kept = new Set(["edge from", "edge to"]);
  readonly #others: string[] = [];

  constructor(record: GraphRecord) {
    this.#record = record;
  }

  keep(table: Table, name: string): void {
    this.#kept.add(`${table.kind} ${name}`);
  }

  add(lost: string): void {
    this.#others.push(lost);
  }

  /** A name for each node by ID: the labels if the format can write them, and they are distinct. */
  names(isWritable: (label: string) => boolean): Map<number, string> {
    const { nodes } = this.#record;
    const ids = nodes.ids();
    const labels = nodes.values("label").map((label, at) => label ?? String(ids[at]));
    const usable = labels.filter(
      (label) => typeof label === "string" && !/\p{C}/u.test(label) && isWritable(label),
    );
    const isWhole = new Set(usable).size === ids.length;
    const names = isWhole ? (usable as string[]) : ids.map(String);
    this.keepIfNamed(names);
    return new Map(ids.map((id, at) => [id, names[at]]));
  }

  /** A label or an external ID that equals the node's name in the file is not lost. */
  keepIfNamed(names: readonly string[]): void {
    const { nodes } = this.#record;
    for (const name of ["label", "id_external"].filter((own) => nodes.has(own))) {
      const isSame = (value: unknown, at: number): boolean =>
        value === undefined || value === names[at] || value === Number(names[at]);
      if (nodes.values(name).every(isSame)) this.keep(nodes, name);
    }
  }

  /** The weights as text, if they are numbers. Among them, a missing one is the usual 1. */
  weights(): string[] | undefined {
    const { edges } = this.#record;
    const weights = hasValues(edges, "weight") ? edges.values("weight") : undefined;
    if (!weights?.every((weight) => weight === undefined || typeof weight === "number")) {
      return undefined;
    }
    this.keep(edges, "weight");
    if (weights.includes(undefined)) this.add("missing weights (they are written as 1)");
    return weights.map((weight) => numberText(weight ?? 1));
  }

  report(format: string): void {
    const columns = [this.#record.nodes, this.#record.edges].flatMap((table) => {
      const names = table.names.filter(
        (name) => !this.#kept.has(`${table.kind} ${name}`) && hasValues(table, name),
      );
      return names.length > 0 ? [`the ${table.kind}s' ${listed(names)}`] : [];
    });
    const lost = [...columns, ...this.#others];
    if (lost.length > 0) {
      warn("dataLost", `${format} cannot hold ${lost.join("; or ")}. GraphML keeps everything.`);
    }
  }
}

export const LOST_DIRECTION = "that the graph is undirected (read it with directed: false)";
