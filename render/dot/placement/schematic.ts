import { GraphError } from "../../../src/support/errors.js";
import { range } from "../../../src/support/lists.js";
import { show } from "../../../src/support/messages.js";
import { invalid } from "../../../src/support/options.js";
import type { Table } from "../../../src/table/table.js";
import { compareValues, textOf } from "../../../src/table/values.js";

/** A rectangle of characters, in which a dash is empty and any other marks a place for a node. */
export interface Schematic {
  readonly text: string;
  /** `"attribute:value"` by mark. */
  readonly groups: Record<string, unknown>;
  /** `"attribute:asc"` or `"attribute:desc"` by mark. */
  readonly sort: Record<string, unknown>;
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** Sets `x` and `y`. Nodes past the last place of their mark stay as they are. */
export function placeBySchematic(nodes: Table, schematic: Schematic): Table {
  const lines = schematic.text.trim().split(/\s+/);
  const uneven = lines.find((line) => line.length !== lines[0].length);
  if (uneven !== undefined) {
    const fault = `the line ${show(uneven)} is not as long as the first`;
    throw new GraphError("wrongLength", `${fault}. Fill the rectangle with dashes.`);
  }
  const columnCount = lines[0].length;
  const xAt = (cell: number): number =>
    schematic.left + schematic.width * fractionAlong(cell % columnCount, columnCount);
  const yAt = (cell: number): number =>
    schematic.bottom +
    schematic.height *
      fractionAlong(lines.length - 1 - Math.floor(cell / columnCount), lines.length);
  const marks = lines.join("");
  return Object.keys(schematic.groups).reduce((placed, mark) => {
    const members = membersOf(nodes, schematic, mark);
    const cells = range(marks.length)
      .filter((cell) => marks[cell] === mark)
      .slice(0, members.length);
    const slots = members.slice(0, cells.length);
    return placed.write("x", slots, cells.map(xAt)).write("y", slots, cells.map(yAt));
  }, nodes);
}

const fractionAlong = (at: number, count: number): number => at / Math.max(1, count - 1);

function parseRule(rule: unknown, pattern: RegExp, name: string, example: string): string[] {
  const parts = typeof rule === "string" ? pattern.exec(rule) : null;
  if (parts === null) throw invalid(name, `like "${example}"`, rule);
  return parts.slice(1);
}

function membersOf(nodes: Table, { groups, sort }: Schematic, mark: string): number[] {
  const [attr, wanted] = parseRule(groups[mark], /^([^:]+):(.*)$/s, `nodes[${mark}]`, "type:a");
  const values = nodes.values(attr);
  const positions = range(nodes.size).filter((at) => textOf(values[at]) === wanted);
  if (sort[mark] !== undefined) {
    const [key, order] = parseRule(sort[mark], /^(.+):(asc|desc)$/, `sort[${mark}]`, "label:asc");
    const keys = nodes.values(key);
    positions.sort((a, b) => compareValues(keys[a], keys[b]) * (order === "asc" ? 1 : -1));
  }
  return positions.map((at) => nodes.rows.slots()[at]);
}
