import { Html } from "../support/html.js";

/** A row as the engine sees it. */
export type Row = Record<string, unknown>;

/** A table holds `null` as a missing value. */
export type NoNull<T> = null extends T ? Exclude<T, null> | undefined : T;

/**
 * A value that nobody else can change. Lists, plain objects, dates, maps and sets are copied on
 * their way into a table and out of it; instances of other classes are kept by reference.
 */
export function copyValue(value: unknown): unknown {
  if (typeof value !== "object") return value;
  return value === null ? undefined : copyDeep(value, new Map());
}

function copyDeep(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return copyView(value);
  if (Object.getPrototypeOf(value) === Date.prototype) return new Date(value as Date);
  if (copies.has(value)) return copies.get(value);
  const copy = emptyLike(value);
  if (copy === undefined) return value;
  copies.set(value, copy);
  const inner = (item: unknown): unknown => copyDeep(item, copies);
  if (copy instanceof Map) {
    for (const [key, item] of value as typeof copy) copy.set(key, inner(item));
  } else if (copy instanceof Set) {
    for (const item of value as typeof copy) copy.add(inner(item));
  } else if (Array.isArray(copy)) {
    for (const item of value as unknown[]) copy.push(inner(item));
  } else {
    for (const [key, item] of Object.entries(value)) setField(copy, key, inner(item));
  }
  return copy;
}

/** Only the bytes in view are copied, which may be a small part of their buffer. */
function copyView(view: ArrayBufferView): unknown {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  const kind = (view as Uint8Array)[Symbol.toStringTag];
  return new globalThis[kind](bytes.buffer);
}

function emptyLike(
  value: object,
): Map<unknown, unknown> | Set<unknown> | unknown[] | Row | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  // In any realm, the prototype of plain lists is a list, and that of a subclass is not.
  if (Array.isArray(prototype)) return [];
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  return prototype === Object.prototype || prototype === null ? {} : undefined;
}

/** Assigns a field whatever its name: plain assignment to `__proto__` would set the prototype. */
export function setField(row: Row, name: string, value: unknown): void {
  if (name !== "__proto__") row[name] = value;
  else Object.defineProperty(row, name, { value, enumerable: true, writable: true });
}

/** Any value as the text that a label or a table cell shows. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) return "";
  if (value instanceof Html) return value.markup;
  if (value instanceof Date) return (value.toJSON() ?? "").replace("T00:00:00.000Z", "");
  return typeof value === "object" ? compositeText(value) : (value as number).toString();
}

function compositeText(value: object): string {
  const seen = new Set<unknown>();
  const plain = (_: string, item: unknown): unknown => {
    if (typeof item === "bigint") return String(item);
    if (typeof item !== "object" || item === null) return item;
    if (seen.has(item)) return "…";
    seen.add(item);
    return item instanceof Map || item instanceof Set ? [...item] : item;
  };
  return JSON.stringify(value, plain);
}

/** The order of levels and sorted rows: numbers by size, text by character code, missing last. */
export function compareValues(a: unknown, b: unknown): number {
  const missingA = isMissing(a);
  const missingB = isMissing(b);
  if (missingA || missingB) return Number(missingA) - Number(missingB);
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  if (typeof a === "number" || typeof b === "number") return typeof a === "number" ? -1 : 1;
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime() || 0;
  const first = textOf(a);
  const second = textOf(b);
  return first < second ? -1 : Number(first > second);
}

export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || Number.isNaN(value);
}

/** The different values that are present, sorted. */
export function levelsOf(values: readonly unknown[]): unknown[] {
  const sorted = [...new Set(values)].filter((value) => !isMissing(value)).sort(compareValues);
  return sorted.filter((value, at) => at === 0 || compareValues(sorted[at - 1], value) !== 0);
}

/** The shortest text that gives the same number back. */
export function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}
