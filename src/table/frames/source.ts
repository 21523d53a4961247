// Values as the code that would make them. Two values have the same text only if they are equal,
// whatever the order in which their fields, keys or members were added.
import { Html } from "../../support/html.js";
import { mapList } from "../../support/lists.js";
import { isList } from "../../support/options.js";
import { numberText } from "../values.js";

type Field = readonly [name: string, value: unknown];

export function sourceOf(value: unknown, outer: readonly unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return numberText(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return identityOf(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (outer.includes(value)) return `[Circular ${outer.indexOf(value)}]`;
  return objectSource(value, [...outer, value]);
}

function objectSource(value: object, path: readonly unknown[]): string {
  const inner = (item: unknown): string => sourceOf(item, path);
  const kind = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? "Object";
  const made = (argument: string): string => `new ${kind}(${argument})`;
  if (value instanceof Html) return `html(${inner([value.markup])})`;
  if (value instanceof Date) return made(inner(value.toJSON() ?? NaN));
  if (value instanceof Map || value instanceof Set) {
    return made(
      `[${Array.from(value as Iterable<unknown>, inner)
        .sort()
        .join()}]`,
    );
  }
  if (isList(value)) {
    const items = `[${mapList(value, inner).join()}]`;
    return kind === "Array" ? items : made(items);
  }
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  if (kind === "Object") return rowSource(fields, path);
  return made(fields.length > 0 ? rowSource(fields, path) : hiddenState(value));
}

/** An instance without public fields, such as a URL, may still say what it holds. */
function hiddenState(value: { toString?: () => string }): string {
  const text = value.toString?.() ?? "[object ";
  return text.startsWith("[object ") ? identityOf(value) : JSON.stringify(text);
}

const identities = new WeakMap<object, string>();
let identityCount = 0;

/** What cannot be looked into equals only itself. */
function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, `[${typeof value} ${++identityCount}]`);
  return identities.get(value)!;
}

export function rowSource(fields: readonly Field[], outer?: readonly unknown[]): string {
  const texts = fields.map(([name, value]) => `${JSON.stringify(name)}:${sourceOf(value, outer)}`);
  return `{${texts.join()}}`;
}

/** A list of texts, one to a line if there are several. */
export function listSource(items: readonly string[]): string {
  return items.length < 2 ? `[${items.join()}]` : `[\n  ${items.join(",\n  ")},\n]`;
}

/** A list of rows. Without any, only an object of columns can say what the columns are. */
export function tableSource(rows: readonly string[], names: readonly string[]): string {
  const isBare = rows.length > 0 || names.length === 0;
  return isBare ? listSource(rows) : rowSource(names.map((name) => [name, []]));
}
