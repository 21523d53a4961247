// Jakulin and Bratko 2003, "Analyzing attribute dependencies".
import { GraphError } from "../../support/errors.js";
import { mapList } from "../../support/lists.js";
import { show } from "../../support/messages.js";
import { columnOf, type PlainTable } from "../../table/plain-table.js";
import { isMissing, textOf } from "../../table/values.js";

/** Gains are in percent of a bit. */
export interface Attribute {
  readonly name: string;
  readonly gain: number;
}

export interface Interaction {
  readonly first: Attribute;
  readonly second: Attribute;
  readonly gain: number;
}

/** Each row's level, numbered from 0. */
type Codes = number[];

function coded<T>(values: ArrayLike<T>, keyOf: (value: T, row: number) => unknown): Codes {
  const known = new Map<unknown, number>();
  return mapList(values, (value, row) => {
    const key = keyOf(value, row);
    return known.get(key) ?? known.set(key, known.size).size - 1;
  });
}

/** A missing value is a level like any other. */
function discrete(table: PlainTable, name: string): Codes {
  return coded(columnOf(table, name), (value, row) => {
    if (isMissing(value)) return undefined;
    if (typeof value !== "number" || Number.isInteger(value)) return textOf(value);
    const found = `${show(name)} has ${value} in row ${row + 1}, so it is not discrete`;
    throw new GraphError("invalidValue", `${found}. Cut it into groups first.`);
  });
}

const joint = (a: Codes, b: Codes): Codes => coded(a, (code, row) => code * a.length + b[row]);

function entropy(codes: Codes): number {
  const counts = new Int32Array(codes.length);
  for (const code of codes) counts[code]++;
  return counts.reduce(
    (bits, count) =>
      count === 0 ? bits : bits + (count / codes.length) * Math.log2(codes.length / count),
    0,
  );
}

/** Rounding would give an independent pair a sign, and ties an order. */
const rounded = (percent: number): number => Math.round(percent * 1e10) / 1e10 || 0;

/**
 * What every two attributes tell of the class together, beyond what they tell alone. Largest first.
 */
export function interactionsOf(
  table: PlainTable,
  classAttribute: string,
  minGain: number,
): { attributes: Attribute[]; interactions: Interaction[] } {
  const classes = discrete(table, classAttribute);
  const classEntropy = entropy(classes);
  const gainOf = (codes: Codes): number =>
    100 * (classEntropy + entropy(codes) - entropy(joint(codes, classes)));
  const attributes = [...table.columns.keys()]
    .filter((name) => name !== classAttribute)
    .map((name) => ({ name, codes: discrete(table, name) }))
    .map((attribute) => ({ ...attribute, exact: gainOf(attribute.codes) }))
    .map((attribute) => ({ ...attribute, gain: rounded(attribute.exact) }))
    .filter(({ gain }) => gain >= minGain);
  const interactions = attributes.flatMap((first, at) =>
    attributes.slice(at + 1).map((second) => {
      const gain = rounded(gainOf(joint(first.codes, second.codes)) - first.exact - second.exact);
      return { first, second, gain };
    }),
  );
  return {
    attributes,
    interactions: interactions.sort((a, b) => Math.abs(b.gain) - Math.abs(a.gain)),
  };
}
