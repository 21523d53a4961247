import { distance } from "fastest-levenshtein";

const MAX_TEXT_LENGTH = 60;
const MAX_LIST_LENGTH = 6;

/** A value as a message quotes it: short, and with text told apart from numbers. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value, MAX_TEXT_LENGTH));
  if (typeof value === "function") return "a function";
  if (value instanceof Date) return `the date ${value.toJSON()}`;
  if (Array.isArray(value)) return `[${listed(value, showItem)}]`;
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}

const showItem = (item: unknown): string => (Array.isArray(item) ? "[…]" : show(item));

/** The first few values, and a count of the rest. */
export function listed<T>(values: readonly T[], format: (value: T) => string = show): string {
  const first = values.slice(0, MAX_LIST_LENGTH).map(format).join(", ");
  return values.length > MAX_LIST_LENGTH
    ? `${first} and ${values.length - MAX_LIST_LENGTH} more`
    : first;
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** "1 node", "2,000 nodes". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** R writes `node_attr` and `max.iter` for `nodeAttr` and `maxIter`. */
const bare = (name: string): string => name.toLowerCase().replace(/[_.]/g, "");
const lettersOf = (name: string): string => name.split("").sort().join("");

/** The way out of a misspelt name: the nearest known one, or else the choices. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "There are none.";
  const gaps = known.map((other) => distance(bare(name), bare(other)));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const nearest = known[gaps.indexOf(least)];
  // Two wrong letters leave nothing of a short name, unless it was only cut short or jumbled.
  const isSlip = nearest.startsWith(name) || lettersOf(name) === lettersOf(nearest);
  const mostEdits = name.length > 3 || isSlip ? Math.max(2, name.length / 3) : 1;
  if (least <= mostEdits) return `Did you mean ${show(nearest)}?`;
  return `Choose from ${known.length <= 20 ? known.map(show).join(", ") : listed(known)}.`;
}
