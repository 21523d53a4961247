import { placeBySchematic } from "../../render/dot/placement/schematic.js";
import { selectedSlots } from "../../selections/selection.js";
import { slotOf } from "../../src/record/lookup.js";
import { repeated } from "../../src/support/lists.js";
import {
  anything,
  finite,
  invalid,
  listOf,
  optional,
  plainObject,
  positive,
  readOptions,
  text,
} from "../../src/support/options.js";
import type { Table, TableKind } from "../../src/table/table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type {
  EdgeAttr,
  Edges,
  Fixed,
  Grown,
  NodeAttr,
  NodeName,
  Nodes,
  Selecting,
} from "../graph/types.js";
import { attrName, edit, optionalSlots } from "./edits.js";

export interface DisplayOptions<Attr = string> {
  /**
   * What the other rows show, the first time that a display is set: `"label"`, or null for nothing.
   */
  default?: Attr | null;
}

function setDisplay<Next>(
  graph: Graph,
  verb: string,
  kind: TableKind,
  attr: unknown,
  options: unknown,
): Next {
  const read = readOptions(options, { [`${kind}s`]: anything, default: anything });
  const change = (table: Table, slots: readonly number[] = table.rows.slots()): Table => {
    const shown = (name: unknown): string | undefined => {
      if (name === undefined || name === null) return undefined;
      if (name !== "label") table.values(attrName(name), []);
      return attrName(name);
    };
    const rest = repeated(shown(read.default === undefined ? "label" : read.default), table.size);
    const start = table.has("display") ? table : table.withColumn("display", rest);
    return start.write("display", slots, repeated(shown(attr), slots.length));
  };
  return edit(graph, verb, kind, change, optionalSlots(graph, kind, read[`${kind}s`]));
}

/**
 * Chooses the attribute that is drawn as each node's text. Without one, nodes have no text.
 * @example graph.setNodeAttrToDisplay("age", { nodes: ["Ada", "Bo"] })
 */
export function setNodeAttrToDisplay<G extends Graph>(
  this: G,
  attr?: NodeAttr<G> | null,
  options?: DisplayOptions<NodeAttr<G>> & { nodes?: Nodes<G> },
): Grown<G, Fixed<G, { display: string }>> {
  return setDisplay(this, "setNodeAttrToDisplay", "node", attr, options);
}

/**
 * Chooses the attribute that is drawn as each edge's text. Without one, edges have no text.
 * @example graph.setEdgeAttrToDisplay("hours")
 */
export function setEdgeAttrToDisplay<G extends Graph>(
  this: G,
  attr?: EdgeAttr<G> | null,
  options?: DisplayOptions<EdgeAttr<G> | "label"> & { edges?: Edges<G> },
): Grown<G, {}, Fixed<G, { display: string }>> {
  return setDisplay(this, "setEdgeAttrToDisplay", "edge", attr, options);
}

type Placed<G extends Graph> = Grown<G, Fixed<G, { x: number; y: number }>>;

/**
 * Pins a node to a place in the picture. `y` runs upward.
 * @example graph.setNodePosition("Ada", 0, 2)
 */
export function setNodePosition<G extends Graph>(
  this: G,
  node: NodeName,
  x: number,
  y: number,
): Placed<G> {
  const { nodes } = recordOf(this);
  const slots = [slotOf(nodes, node)];
  const placed = nodes.write("x", slots, [finite(x, "x")]).write("y", slots, [finite(y, "y")]);
  return commit(this, "setNodePosition", { nodes: placed });
}

/**
 * Moves those of the selected nodes that have a place.
 * @example graph.setNodePosition("Ada", 0, 2).selectNodesById("Ada").nudgeNodePositionsWs(1, 0)
 */
export function nudgeNodePositionsWs<G extends Graph>(
  this: Selecting<G, "nodes">,
  dx: number,
  dy: number,
): G {
  const record = recordOf(this);
  const slots = selectedSlots(record, "node");
  const shifted = (nodes: Table, axis: string, by: number): Table => {
    if (slots.length === 0) return nodes;
    const moved = nodes.values(axis, slots).map((at) => (typeof at === "number" ? at + by : at));
    return nodes.write(axis, slots, moved);
  };
  const nodes = shifted(shifted(record.nodes, "x", finite(dx, "dx")), "y", finite(dy, "dy"));
  return commit(this, "nudgeNodePositionsWs", { nodes });
}

export interface LayoutNodesWStringOptions {
  /** For each mark, the order of its nodes, as `"label:asc"` or `"age:desc"`. */
  sort?: Record<string, string>;
  /** The width of the schematic: 8 by default. */
  width?: number;
  /** The height of the schematic: 8 by default. */
  height?: number;
  /** The lower left corner: `[0, 0]` by default. */
  ll?: readonly [x: number, y: number];
}

/**
 * Pins nodes to the places of a sketch, drawn in text with dashes and marks. `nodes` says which
 * nodes a mark stands for, as `"attribute:value"`; they fill its places row by row.
 * @example graph.layoutNodesWString("111\n---\n222", { 1: "team:red", 2: "team:blue" })
 */
export function layoutNodesWString<G extends Graph>(
  this: G,
  layout: string,
  nodes: Record<string, string>,
  options?: LayoutNodesWStringOptions,
): Placed<G> {
  const { ll, ...read } = readOptions(options, {
    sort: optional(plainObject, {}),
    width: optional(positive, 8),
    height: optional(positive, 8),
    ll: optional(listOf(finite), [0, 0]),
  });
  if (ll.length !== 2) throw invalid("ll", "[x, y]", ll);
  const schematic = {
    ...read,
    text: text(layout, "layout"),
    groups: plainObject(nodes, "nodes"),
    left: ll[0],
    bottom: ll[1],
  };
  return commit(this, "layoutNodesWString", {
    nodes: placeBySchematic(recordOf(this).nodes, schematic),
  });
}
