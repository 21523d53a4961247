// The nodes that have an x and a y.
import { boundsOf, type Positions, scaled } from "../../../src/algorithms/layouts/positions.js";
import { isRandomScatter } from "../../../src/algorithms/layouts/scatter.js";
import type { Steps } from "../../../src/algorithms/layouts/steps.js";
import { valuesIfAny } from "../../../src/record/lookup.js";
import type { Table } from "../../../src/table/table.js";
import type { Engine } from "../graphviz/engine-names.js";
import { POINTS_PER_INCH } from "../label-size.js";
import { fixPositions } from "./fixed-positions.js";
import type { Diagram } from "./placement.js";
import { meanSize, withoutOverlaps } from "./spacing.js";

/** Pins the nodes that have a position, and says whether that has placed them all. */
export function* placeByPins(diagram: Diagram, table: Table, engine?: Engine): Steps<boolean> {
  const { nodes, globals, network } = diagram;
  const pins = { x: coordinatesOf(table, "x"), y: coordinatesOf(table, "y") };
  const isPinned = (_: unknown, at: number): boolean => Number.isFinite(pins.x[at] + pins.y[at]);
  if (engine !== undefined || nodes.length === 0 || !nodes.every(isPinned)) {
    nodes.forEach(({ attrs }, at) => {
      if (isPinned(attrs, at)) attrs.set("pos", `${pins.x[at]},${pins.y[at]}!`);
    });
    return false;
  }
  const scale = inchesPerUnit(diagram, pins);
  const isForeign = scale !== 1 && !globals.isFromUser("graph", "inputscale");
  if (isForeign && isRandomScatter(network, pins)) return false;
  const inches = scaled(pins, scale);
  fixPositions(diagram, isForeign ? yield* withoutOverlaps(diagram, inches) : inches, "nop");
  return true;
}

function coordinatesOf(table: Table, axis: "x" | "y"): Float64Array {
  const values = valuesIfAny(table, axis);
  return Float64Array.from(values, (value) => (typeof value === "number" ? value : NaN));
}

/**
 * Positions are inches. Those from other programs run from 0 to 1, or in pixels, and would give a
 * heap or a poster: they are scaled until each node has about the room that it needs.
 */
function inchesPerUnit({ globals, sizes }: Diagram, pins: Positions): number {
  if (globals.isFromUser("graph", "inputscale")) {
    return 1 / (Number(globals.get("graph", "inputscale")) || POINTS_PER_INCH);
  }
  const { width, height } = boundsOf(pins);
  const room = Math.max(width, height) / Math.max(1, Math.sqrt(sizes.length) - 1);
  const nodeWidth = meanSize(sizes).width;
  const isSensible = room === 0 || (room >= Math.min(0.75, 1.5 * nodeWidth) && room <= 12);
  return isSensible ? 1 : (nodeWidth + Math.min(1, 2 * nodeWidth)) / room;
}
