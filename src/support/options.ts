import { GraphError } from "./errors.js";
import { listed, show, suggest } from "./messages.js";
import { warn } from "./warnings.js";

/** Checks an argument or an option, and turns each accepted form of it into one internal form. */
export type Reader<T> = (value: unknown, name: string) => T;

/** The reader of an option that holds further ones, such as `nodeAes`. */
export type GroupReader<T> = Reader<T> & { readonly members: readonly string[] };

/** What {@link readOptions} makes of a set of readers. */
export type OptionsOf<Readers> = {
  [Name in keyof Readers]: Readers[Name] extends Reader<infer T> ? T : never;
};

/** Reads an options object with one reader per option. Any other option is an error. */
export function readOptions<Readers extends Record<string, Reader<unknown>>>(
  options: unknown,
  readers: Readers,
): OptionsOf<Readers> {
  const given = options === undefined || options === null ? {} : plainObject(options, "options");
  for (const name in given) {
    if (Object.hasOwn(readers, name)) continue;
    const wayOut = suggestOption(name, readers);
    throw new GraphError("unknownOption", `there is no option ${show(name)}. ${wayOut}`);
  }
  const result: Record<string, unknown> = {};
  for (const name in readers) result[name] = readers[name](given[name], name);
  return result as OptionsOf<Readers>;
}

/** What R's packages call our options, where the difference is more than one of case and dots. */
// prettier-ignore
const R_NAMES = new Map(Object.entries({
  set_seed: "seed", mode: "direction", neimode: "direction", weights: "weightsAttr",
  "na.rm": "skipMissing", decreasing: "descending", sep: "delimiter", dec: "decimal",
  fileEncoding: "encoding", col_names: "header", "row.names": "rowNames", main: "title",
  diag: "useDiag", v: "nodes", vids: "nodes", vertices: "nodes", nodes: "vertices",
  normalize: "normalized", rescale: "normalized", format: "fileType", nsim: "count",
}));

function suggestOption(name: string, readers: Record<string, Reader<unknown>>): string {
  const known = Object.keys(readers);
  const groups = known.filter((option) =>
    (readers[option] as GroupReader<unknown>).members?.includes(name),
  );
  if (groups.length > 0) {
    return `Put it in ${groups.join(" or ")}: { ${groups[0]}: { ${name}: … } }.`;
  }
  const ours = R_NAMES.get(name);
  return suggest(ours && known.includes(ours) ? ours : name, known);
}

/**
 * Warns of those `unused` options that the caller gave. `subject` names the verb and the choice
 * that leaves them idle, such as `findCommunities: the method "walktrap"`.
 */
export function warnOfUnusedOptions(
  options: unknown,
  unused: readonly string[],
  subject: string,
): void {
  const values = (options ?? {}) as Record<string, unknown>;
  const given = unused.filter((name) => values[name] !== undefined && values[name] !== null);
  if (given.length === 0) return;
  const pronoun = given.length === 1 ? "it" : "them";
  warn("noEffect", `${subject} does not use ${listed(given)}. Leave ${pronoun} out.`);
}

/** The error for an argument that is not what `expected` describes. */
export function invalid(name: string, expected: string, value: unknown): GraphError {
  return new GraphError("invalidArgument", `${name} must be ${expected}, not ${show(value)}.`);
}

/** A reader of the values that pass a test. */
export function checked<T>(expected: string, holds: (value: unknown) => boolean): Reader<T> {
  return (value, name) => {
    if (!holds(value)) throw invalid(name, expected, value);
    return value as T;
  };
}

/** Lets a value be left out (or be null), with or without a default. */
export function optional<T>(reader: Reader<T>): Reader<T | undefined>;
export function optional<T>(reader: Reader<T>, fallback: NoInfer<T>): Reader<T>;
export function optional<T>(reader: Reader<T>, fallback?: T): Reader<T | undefined> {
  return (value, name) => (value === undefined || value === null ? fallback : reader(value, name));
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  const known: readonly unknown[] = choices;
  return (value, name) => {
    if (known.includes(value)) return value as Choice;
    const wayOut = suggest(typeof value === "string" ? value : "", choices);
    throw new GraphError("invalidArgument", `${name} cannot be ${show(value)}. ${wayOut}`);
  };
}

/** One value stands for a list of one. */
export function listOf<T>(reader: Reader<T>): Reader<T[]> {
  return (value, name) => asList(value).map((item) => reader(item, name));
}

export function asList(value: unknown): unknown[] {
  return isList(value) || value instanceof Set ? Array.from(value) : [value];
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

export function isPath(value: unknown): value is string | URL {
  return typeof value === "string" || value instanceof URL;
}

export function numberThat(expected: string, holds: (value: number) => boolean): Reader<number> {
  return checked(expected, (value) => typeof value === "number" && holds(value));
}

export function wholeNumber(least: number): Reader<number> {
  const expected = `a whole number of ${least} or more`;
  return numberThat(expected, (value) => Number.isInteger(value) && value >= least);
}

export function callback<Call>(): Reader<Call> {
  return checked("a function", (value) => typeof value === "function");
}

/** Whether a value was written as `{ … }`. */
export function isLiteral(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/**
 * Reads a condition. A promise would always count as true, so a call that gives one is an error.
 */
export function predicate<Argument>(
  value: unknown,
  name: string,
): (...args: Argument[]) => unknown {
  const holds = callback<(...args: Argument[]) => unknown>()(value, name);
  return (...args) => {
    const result = holds(...args);
    if (!(result instanceof Promise)) return result;
    // Its own failure must not end the process after this error has been caught.
    result.catch(() => undefined);
    const wayOut = "Await what it needs first, and give a function that is not async.";
    throw new GraphError("invalidArgument", `${name} returned a promise. ${wayOut}`);
  };
}

export const anything: Reader<unknown> = (value) => value;
export const text = checked<string>("text", (value) => typeof value === "string");
export const flag = checked<boolean>("true or false", (value) => typeof value === "boolean");
export const finite = numberThat("a finite number", Number.isFinite);
export const positive = numberThat("a number above 0", (value) => value > 0 && value < Infinity);
export const stepLimit = numberThat(
  "a whole number of 0 or more, or Infinity",
  (value) => value >= 0 && Math.floor(value) === value,
);
export const nonNegative = numberThat("0 or more", (value) => value >= 0 && value < Infinity);
export const fraction = numberThat("a number from 0 to 1", (value) => value >= 0 && value <= 1);
export const plainObject = checked<Record<string, unknown>>(
  "an object",
  (value) => typeof value === "object" && value !== null && !(Symbol.iterator in value),
);
export const abortSignal = optional(
  checked<AbortSignal>("an AbortSignal", (value) => value instanceof AbortSignal),
);
