// A channel maps the values of some rows to a look. This reads every form in which one is given.
import { GraphError } from "../../src/support/errors.js";
import { counted, listed, show } from "../../src/support/messages.js";
import {
  anything,
  asList,
  invalid,
  isList,
  isLiteral,
  oneOf,
  optional,
  readOptions,
  text,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import { DataFrame } from "../../src/table/data-frame.js";
import type { Row } from "../../src/table/values.js";
import { matchedColumn, measuresIn, type Rows } from "./rows.js";

const SCALE_TYPES = ["categorical", "linear", "log", "diverging"] as const;

/** How values map to a look. */
export type ScaleType = (typeof SCALE_TYPES)[number];

export interface Values {
  readonly values: readonly unknown[];
  /** The name of the column, where there is one. */
  readonly title?: string;
}

export interface Channel extends Values {
  /** The option that gave it. */
  readonly name: string;
  readonly title: string;
  readonly rows: Rows;
  readonly type?: ScaleType;
  readonly palette?: unknown;
  readonly range?: unknown[];
  readonly domain?: unknown[];
}

const list = optional((value, name) => {
  if (!isList(value) || value.length === 0) throw invalid(name, "a list", value);
  return asList(value);
});

export function readChannel(rows: Rows, given: unknown, name: string): Channel {
  const { value, title, ...scale } = readOptions(isLiteral(given) ? given : { value: given }, {
    value: anything,
    title: optional(text),
    type: optional(oneOf(SCALE_TYPES)),
    palette: anything,
    range: list,
    domain: list,
  });
  const source = readValues(rows, value, name);
  const type = scale.type ?? (isCommunities(value) ? "categorical" : undefined);
  return { ...scale, name, rows, type, values: source.values, title: title ?? source.title ?? "" };
}

/** Reads a column's name, a function of the row, a frame with `id`, `Communities` or a list. */
export function readValues(rows: Rows, given: unknown, name: string): Values {
  if (typeof given === "string") return { values: columnFor(rows, given, name), title: given };
  if (typeof given === "function") return { values: rows.map(given as (row: Row) => unknown) };
  if (given instanceof DataFrame) return measureOf(rows, given, name);
  if (isCommunities(given)) {
    return { ...measureOf(rows, given.membership, name), title: "community" };
  }
  if (!isList(given)) {
    throw invalid(name, "a column's name, a function of the row, or a frame", given);
  }
  if (given.length === rows.ids.length) return { values: Array.from(given) };
  const found = `${name} has ${counted(given.length, "value")} for ${counted(rows.ids.length, rows.noun)}`;
  throw new GraphError("wrongLength", `${found}. Give one for each ${rows.noun}, in order.`);
}

function isCommunities(given: unknown): given is { membership: DataFrame } {
  return (given as Row | undefined)?.membership instanceof DataFrame;
}

function columnFor(rows: Rows, column: string, name: string): unknown[] {
  try {
    return rows.column(column);
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
    throw new GraphError(error.code, `for ${name}, ${error.message}`);
  }
}

function measureOf(rows: Rows, frame: DataFrame, name: string): Values {
  const measures = measuresIn(frame);
  if (measures.length !== 1) {
    const found = `${name} is a frame with the columns ${listed(frame.columnNames)}`;
    const example = `select("id", ${show(measures.at(-1) ?? "value")})`;
    throw new GraphError(
      "invalidArgument",
      `${found}. Keep the IDs and one more, as in ${example}.`,
    );
  }
  return { values: matchedColumn(rows, frame, measures[0]), title: measures[0] };
}

/** Warns of the parts of a long form that a scale has no use for. */
export function warnOfUnused(channel: Channel, parts: readonly (keyof Channel)[]): void {
  warnOfUnusedOptions(channel, parts, `the channel ${channel.name}`);
}
