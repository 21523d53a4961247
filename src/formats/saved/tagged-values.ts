// Any value that an attribute may hold, as JSON. What JSON lacks becomes { "$": kind, "value": … }.
import { GraphError } from "../../support/errors.js";
import { Html } from "../../support/html.js";
import { mapList } from "../../support/lists.js";
import { listed, show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { DataFrame, tableOfFrame } from "../../table/data-frame.js";
import { Matrix, matrix } from "../../table/matrix.js";
import { numberText, type Row, setField } from "../../table/values.js";
import { checkNesting } from "../text/file-errors.js";
import { isObject } from "../text/json.js";

// prettier-ignore
const TYPED_ARRAYS = {
  Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array,
  Float32Array, Float64Array, BigInt64Array, BigUint64Array,
};

/**
 * A tag may take three levels of JSON for one of its value's, and the file has a few of its own.
 */
const LEVELS_PER_VALUE = 4;

const tag = (kind: string, value?: unknown): unknown =>
  value === undefined ? { $: kind } : { $: kind, value };

/** `onLoss` hears of a function, a symbol or an instance of a class, which cannot be kept whole. */
export function toTagged(value: unknown, onLoss: () => void, outer: unknown[] = []): unknown {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (typeof value === "number") {
    return Number.isFinite(value) && !Object.is(value, -0)
      ? value
      : tag("number", numberText(value));
  }
  if (typeof value === "bigint") return tag("bigint", String(value));
  if (typeof value !== "object") {
    if (value !== undefined) onLoss();
    return tag("undefined");
  }
  if (value instanceof Date) return tag("date", value.toJSON());
  if (value instanceof Html) return tag("html", value.markup);
  if (value instanceof RegExp) return tag("regexp", [value.source, value.flags]);
  if (outer.includes(value)) return tag("cycle", outer.indexOf(value));
  checkNesting((outer.length + 2) * LEVELS_PER_VALUE);
  const path = [...outer, value];
  return containerOf(value, (item) => toTagged(item, onLoss, path), onLoss);
}

function containerOf(
  value: object,
  inner: (item: unknown) => unknown,
  onLoss: () => void,
): unknown {
  const pairs = (entries: Iterable<readonly unknown[]>): unknown =>
    Array.from(entries, (pair) => pair.map(inner));
  if (Array.isArray(value)) return mapList(value, inner);
  if (value instanceof Set) return tag("set", Array.from(value, inner));
  if (value instanceof Map) return tag("map", pairs(value));
  if (value instanceof DataFrame) {
    return tag(
      "frame",
      pairs([...tableOfFrame(value).columns].map(([name, all]) => [name, Array.from(all)])),
    );
  }
  if (value instanceof Matrix) {
    return tag("matrix", [value.toArray(), value.rowNames, value.columnNames].map(inner));
  }
  const typed = Object.entries(TYPED_ARRAYS).find(([, kind]) => value instanceof kind)?.[0];
  if (typed) return tag(typed, mapList(value as ArrayLike<unknown>, inner));
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value) as object)) onLoss();
  const entries = Object.entries(value);
  if (Object.hasOwn(value, "$")) return tag("object", pairs(entries));
  return Object.fromEntries(entries.map(([name, item]) => [name, inner(item)]));
}

export function fromTagged(json: unknown, outer: readonly unknown[] = []): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return filled([], json, outer);
  if (!isObject(json) || !Object.hasOwn(json, "$")) return filled({}, Object.entries(json), outer);
  try {
    return untagged(json.$, json.value as never, outer);
  } catch (cause) {
    const message = `a value tagged ${show(json.$)} is damaged. Restore the file from a copy.`;
    throw new GraphError("malformedFile", message, { cause });
  }
}

function untagged(kind: unknown, value: string & unknown[], outer: readonly unknown[]): unknown {
  const items = (): unknown[] => filled([], value, outer);
  switch (kind) {
    case "undefined":
      return undefined;
    case "number":
      return Number(value);
    case "bigint":
      return BigInt(value);
    case "date":
      return new Date(value ?? NaN);
    case "html":
      return new Html(String(value));
    case "regexp":
      return new RegExp(value[0], value[1]);
    case "cycle":
      return outer[Number(value)];
    case "set":
      return filled(new Set(), value, outer);
    case "map":
      return filled(new Map(), value, outer);
    case "object":
      return filled({}, value, outer);
    case "frame":
      return frameOf(filled(new Map<string, unknown[]>(), value, outer));
    case "matrix": {
      const [rows, rowNames, columnNames] = items() as [number[][], string[], string[]];
      return matrix(rows, { rowNames, columnNames });
    }
    default:
      return TYPED_ARRAYS[kind as "Int8Array"].from(items() as number[]);
  }
}

function frameOf(columns: Map<string, unknown[]>): DataFrame {
  const [first] = columns.values();
  return new DataFrame({ length: first?.length ?? 0, columns });
}

/** The container exists before its items do, as one of them may lead back to it. */
function filled<Container extends object>(
  container: Container,
  items: unknown[],
  outer: readonly unknown[],
): Container {
  checkNesting(outer.length);
  const path = [...outer, container];
  const inner = (item: unknown): unknown => fromTagged(item, path);
  items.forEach((item) => {
    if (Array.isArray(container)) return void container.push(inner(item));
    if (container instanceof Set) return void container.add(inner(item));
    const [key, value] = (item as unknown[]).map(inner);
    if (container instanceof Map) container.set(key, value);
    else setField(container as Row, String(key), value);
  });
  return container;
}

export function warnOfInstances(names: readonly string[]): void {
  const kept = "only the plain fields of its objects are written";
  warn(
    "dataLost",
    `no file can hold the functions or class instances in ${listed(names)}: ${kept}.`,
  );
}
