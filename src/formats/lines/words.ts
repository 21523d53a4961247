// What the formats with one record to a line share.
import type { GraphRecord } from "../../record/record.js";
import { hasValues } from "../../record/weights.js";
import { listed, show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import type { Table } from "../../table/table.js";
import { malformed } from "../text/file-errors.js";
import { numberText, parseLocalNumber } from "../text/numbers.js";

export interface Line {
  readonly number: number;
  /** Trimmed. */
  readonly text: string;
}

/** The lines that are neither blank nor start as a comment does. */
export function* linesOf(source: string, comment?: RegExp): Generator<Line, void> {
  for (let start = 0, number = 1; start < source.length; number++) {
    const found = source.indexOf("\n", start);
    const end = found < 0 ? source.length : found;
    const text = source.slice(start, end).trim();
    if (text !== "" && !comment?.test(text)) yield { number, text };
    start = end + 1;
  }
}

/** The words of a line. One in double quotes may hold spaces, and keeps its quotes. */
export function wordsOf({ text, number }: Line): string[] {
  const words = text.match(/"[^"]*"?|\S+/g) ?? [];
  const last = words.at(-1) ?? "";
  if (last[0] !== '"' || (last.length > 1 && last.endsWith('"'))) return words;
  throw malformed(number, "a quote is never closed", 'Add the missing ".');
}

export function unquoted(word: string): string {
  return word.length > 1 && word[0] === '"' && word.endsWith('"') ? word.slice(1, -1) : word;
}

export function numberIn(word: string | undefined, line: number): number {
  const value = word === undefined ? undefined : parseLocalNumber(word);
  if (value !== undefined) return value;
  throw malformed(
    line,
    word === undefined ? "a number is missing" : `${show(word)} is not a number`,
  );
}

export function countIn(word: string | undefined, line: number): number {
  const count = numberIn(word, line);
  if (Number.isInteger(count) && count >= 0) return count;
  throw malformed(line, `${show(word)} is not a count`);
}

/** The position of a node that a file names by its number, from 1. */
export function positionIn(word: string | undefined, count: number, line: number): number {
  const number = numberIn(word, line);
  if (Number.isInteger(number) && number >= 1 && number <= count) return number - 1;
  throw malformed(line, `there is no node ${word}: they run from 1 to ${count}`);
}

/** A writer for a format that holds little says what it has to leave out. */
export class Losses {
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

  /** The weights as text, if every edge has a number for one. */
  weights(): string[] | undefined {
    const { edges } = this.#record;
    const weights = hasValues(edges, "weight") ? edges.values("weight") : undefined;
    if (!weights?.every((weight) => typeof weight === "number")) return undefined;
    this.keep(edges, "weight");
    return weights.map(numberText);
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

export function joinLines(lines: readonly string[]): string {
  return lines.length === 0 ? "" : `${lines.join("\n")}\n`;
}
