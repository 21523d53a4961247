import { GraphError } from "../support/errors.js";
import { show, suggest } from "../support/messages.js";
import { textOf } from "../table/values.js";

/** The sorted values of an attribute, and the place of each node's value among them. */
export interface Levels {
  readonly names: readonly string[];
  readonly codes: Int32Array;
}

/** The place of a value among an attribute's levels. */
export function levelCode(names: readonly string[], level: unknown, attr: string): number {
  const code = names.indexOf(textOf(level));
  if (code >= 0) return code;
  const found = `no node has ${show(level)} for ${show(attr)}`;
  throw new GraphError("invalidArgument", `${found}. ${suggest(textOf(level), names)}`);
}

/** The combinations of two attributes' values that occur. */
export function jointLevels(first: Levels, second: Levels): Levels {
  const width = second.names.length;
  const cells = Array.from(first.codes, (code, node) => code * width + second.codes[node]);
  const occurring = [...new Set(cells)].sort((a, b) => a - b);
  const places = new Map(occurring.map((cell, place) => [cell, place]));
  return {
    names: occurring.map(
      (cell) => `${first.names[Math.floor(cell / width)]}.${second.names[cell % width]}`,
    ),
    codes: Int32Array.from(cells, (cell) => places.get(cell)!),
  };
}
