import { valuesIfAny } from "../../record/lookup.js";
import type { GraphRecord } from "../../record/record.js";
import type { Table } from "../../table/table.js";
import { numberText } from "../../table/values.js";
import { freeName } from "../../support/free-name.js";
import { fromTagged, toTagged, warnOfInstances } from "../saved/tagged-values.js";
import { parseJson } from "../text/json.js";
import { parseNumber } from "../text/numbers.js";
import { UNPRINTABLE } from "../text/unprintable.js";

export const FIELD_TYPES = ["text", "escapedText", "number", "boolean", "date", "json"] as const;
type FieldType = (typeof FIELD_TYPES)[number];

export type Scalar = string | number | boolean;

export interface FieldNote {
  readonly name: string;
  /** What the file calls it. */
  readonly key: string;
  readonly type: FieldType;
}

/** A column as a file holds it: dates and other objects are text. */
export interface Field extends FieldNote {
  readonly values: readonly (Scalar | undefined)[];
  readonly isEmpty: boolean;
}

/** What a format calls each column but `id`, `from` and `to`. `keyFor` gives its nearest name. */
export function keysOfColumns(table: Table, keyFor: (name: string) => string): Map<string, string> {
  const names = table.names.filter(
    (name) => table.kind === "node" || (name !== "from" && name !== "to"),
  );
  const taken = new Set<string>();
  const entries = names.map((name) => {
    const isTaken = (key: string): boolean => taken.has(key) || (key !== name && table.has(key));
    const key = freeName(keyFor(name.split(UNPRINTABLE).join("_") || "_"), isTaken, "_");
    taken.add(key);
    return [name, key] as const;
  });
  return new Map(entries);
}

/** The columns that {@link keysOfColumns} names, with their values as a file holds them. */
export function fieldsOf(table: Table, keyFor: (name: string) => string = (name) => name): Field[] {
  const lost = new Set<string>();
  const fields = [...keysOfColumns(table, keyFor)].map(([name, key]) => {
    const given = table.values(name);
    const type = typeOf(given);
    const values = given.map((value) => encoded(value, type, () => lost.add(name)));
    return { name, key, type, values, isEmpty: values.every((value) => value === undefined) };
  });
  if (lost.size > 0) warnOfInstances([...lost]);
  return fields;
}

/** A name of letters, digits and underscores that is none of a format's own words. */
export function identifierFor(name: string, isTaken: (key: string) => boolean): string {
  const key = name.replace(/\W/g, "_").replace(/^(?![a-z])/i, "a");
  return isTaken(key) ? `${key}_` : key;
}

function typeOf(values: readonly unknown[]): FieldType {
  const all = (holds: (value: unknown) => boolean): boolean =>
    values.every((value) => value === undefined || holds(value));
  if (all((value) => typeof value === "string" && !UNPRINTABLE.test(value))) return "text";
  if (all((value) => typeof value === "string")) return "escapedText";
  if (all((value) => typeof value === "number")) return "number";
  if (all((value) => typeof value === "boolean")) return "boolean";
  return all((value) => value instanceof Date && !Number.isNaN(value.getTime())) ? "date" : "json";
}

function encoded(value: unknown, type: FieldType, onLoss: () => void): Scalar | undefined {
  if (value === undefined) return undefined;
  if (type === "date") return (value as Date).toISOString();
  if (!isWrittenAsJson(value, type)) return value as Scalar;
  return JSON.stringify(toTagged(value, onLoss)).replace(/[\x7F\uFFFE\uFFFF]/g, unicodeEscape);
}

/** Text that cannot be mistaken for JSON stays readable to other programs. */
function isWrittenAsJson(value: unknown, type: FieldType): boolean {
  if (type === "escapedText") return needsEscapes(value as string);
  return type === "json" && (typeof value !== "string" || UNPRINTABLE.test(value) || isJson(value));
}

function needsEscapes(text: string): boolean {
  return UNPRINTABLE.test(text) || isEscaped(text);
}

/** Whether text is the JSON of a text that needs escapes. Any other text stands for itself. */
function isEscaped(text: string): boolean {
  return text[0] === '"' && isJson(text) && needsEscapes(JSON.parse(text) as string);
}

function isJson(source: string): boolean {
  try {
    return /^\s*[-\d"[{tfn]/.test(source) && JSON.parse(source) !== undefined;
  } catch {
    return false;
  }
}

/** A value as it was before it was written. One that has been edited out of its type is kept. */
export function decoded(value: unknown, type: FieldType): unknown {
  if (type === "boolean" && ["true", "false", "1", "0"].includes(String(value))) {
    return value === true || value === "true" || Number(value) === 1;
  }
  if (typeof value !== "string") return value;
  if (type === "number") return parseNumber(value) ?? value;
  if (type === "date") return Number.isNaN(Date.parse(value)) ? value : new Date(value);
  if (type === "escapedText") return isEscaped(value) ? JSON.parse(value) : value;
  return type === "json" && isJson(value) ? fromTagged(parseJson(value)) : value;
}

export function scalarText(value: Scalar): string {
  return typeof value === "number" ? numberText(value) : String(value);
}

/** What a file calls each node: its `id_external` if those are distinct, or else its ID. */
export function nodeKeys(nodes: Table): Map<number, string> {
  const ids = nodes.ids();
  const external = valuesIfAny(nodes, "id_external");
  const usable = external.filter((key) => typeof key === "string" && /^[^\p{C}]+$/u.test(key));
  const keys = new Set(usable).size === ids.length ? (usable as string[]) : ids.map(String);
  return new Map(ids.map((id, at) => [id, keys[at]]));
}

/** The keys of each edge's ends. */
export function endKeys<Key>({ edges }: GraphRecord, keys: ReadonlyMap<number, Key>): [Key, Key][] {
  const from = edges.values("from") as number[];
  const to = edges.values("to") as number[];
  return from.map((id, edge) => [keys.get(id)!, keys.get(to[edge])!]);
}

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
