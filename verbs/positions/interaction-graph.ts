import { THEMES } from "../../render/dot/themes.js";
import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import {
  type Attribute,
  type Interaction,
  interactionsOf,
} from "../../src/stats/positions/interactions.js";
import { GraphError, within } from "../../src/support/errors.js";
import { repeated } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import { flag, optional, readOptions, text, wholeNumber } from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import type { RowOf } from "../../src/table/from-values.js";
import { type PlainTable, plainTable } from "../../src/table/plain-table.js";
import { GRAPH_OPTIONS, type GraphOptions, newGraph } from "../build/constructors.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeBase, NodeBase } from "../graph/types.js";

export interface InteractionGraphOptions extends GraphOptions {
  /** How many of the strongest pairs are kept, held between 2 and 20: 16 by default. */
  intNo?: number;
  /** First drops the attributes that tell next to nothing alone. False by default. */
  speedUp?: boolean;
}

/** Gains are in percent of a bit. */
export type InteractionGraph = Graph<
  NodeBase & { attribute: string; gain: number },
  EdgeBase & { interaction_gain: number; label: string; color: string }
>;

const MIN_PAIRS = 2;
const MAX_PAIRS = 20;
const MIN_GAIN_WITH_SPEED_UP = 0.005;
const SYNERGY = "#1A9641";
const REDUNDANCY = "#D7191C";
const NEITHER = "#999999";

/**
 * Makes a styled graph of what a table's discrete attributes tell of its class. A node's `gain` is
 * what one tells alone; an edge's `interaction_gain` is what a pair adds to that (green, synergy)
 * or repeats (red, redundancy). A missing value counts as a level.
 * @example interactionGraph({ a: [0, 0, 1, 1], b: [0, 1, 0, 1], odd: [0, 1, 1, 0] }, "odd")
 */
export function interactionGraph<Input extends TableInput>(
  table: Input,
  classAtt: keyof RowOf<Input> & string,
  options?: InteractionGraphOptions,
): InteractionGraph {
  return within("interactionGraph", () => {
    const read = readOptions(options, {
      ...GRAPH_OPTIONS,
      intNo: optional(wholeNumber(0), 16),
      speedUp: optional(flag, false),
    });
    const minGain = read.speedUp ? MIN_GAIN_WITH_SPEED_UP : -Infinity;
    const { attributes, interactions } = interactionsOf(
      readTable(table, "table"),
      text(classAtt, "classAtt"),
      minGain,
    );
    if (attributes.length < 2) {
      const found = `there is no pair among ${counted(attributes.length, "input attribute")}`;
      throw new GraphError(
        "invalidArgument",
        `${found}. Give two or more${read.speedUp ? ", or drop speedUp" : ""}.`,
      );
    }
    const pairs = interactions.slice(0, pairCount(read.intNo));
    const kept = attributes.filter((attribute) =>
      pairs.some(({ first, second }) => first === attribute || second === attribute),
    );
    const tables = { directed: false, nodes: styledNodes(kept), edges: styledEdges(pairs, kept) };
    return newGraph("interactionGraph", tables, {
      ...read,
      attrTheme: options?.attrTheme === undefined ? THEMES.tb : read.attrTheme,
    });
  });
}

function pairCount(intNo: number): number {
  const count = Math.min(MAX_PAIRS, Math.max(MIN_PAIRS, intNo));
  if (count !== intNo) {
    const wayOut = `Give a number from ${MIN_PAIRS} to ${MAX_PAIRS}.`;
    warn(
      "noEffect",
      `interactionGraph: intNo is ${intNo}, and ${count} is used in its place. ${wayOut}`,
    );
  }
  return count;
}

const percent = (gain: number): string => `${gain.toFixed(2)}%`;

function styledNodes(attributes: readonly Attribute[]): PlainTable {
  return plainTable({
    label: attributes.map(({ name, gain }) => `${name}\n${percent(gain)}`),
    attribute: attributes.map(({ name }) => name),
    gain: attributes.map(({ gain }) => gain),
    shape: repeated("box", attributes.length),
    fontcolor: repeated("gray15", attributes.length),
  });
}

function styledEdges(pairs: readonly Interaction[], attributes: readonly Attribute[]): PlainTable {
  const strongest = Math.abs(pairs[0].gain) || 1;
  const color = pairs.map(({ gain }) => (gain > 0 ? SYNERGY : gain < 0 ? REDUNDANCY : NEITHER));
  return plainTable({
    from: pairs.map(({ first }) => attributes.indexOf(first) + 1),
    to: pairs.map(({ second }) => attributes.indexOf(second) + 1),
    interaction_gain: pairs.map(({ gain }) => gain),
    label: pairs.map(({ gain }) => ` ${percent(gain)} `),
    color,
    fontcolor: color,
    penwidth: pairs.map(({ gain }) => 0.75 + (3 * Math.abs(gain)) / strongest),
  });
}
