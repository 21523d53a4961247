// From a layout's units to inches, in which every node has room.
import type { LayoutName } from "../../../src/algorithms/layouts/layout.js";
import {
  nearestDistances,
  removeOverlaps,
} from "../../../src/algorithms/layouts/overlap-removal.js";
import { boundsOf, type Positions, scaled } from "../../../src/algorithms/layouts/positions.js";
import { partOfWork, type Steps } from "../../../src/algorithms/layouts/steps.js";
import { mean } from "../../../src/numeric/moments.js";
import { largest } from "../../../src/numeric/vectors.js";
import { rounded, type Size } from "../../export/svg.js";
import { labelSize } from "../label-size.js";
import { Style } from "../style.js";
import type { Diagram } from "./placement.js";

/** Between two nodes, in inches: room for an edge to pass, or for an arrowhead. */
const MAX_GAP = 0.25;
/** Where most nodes coincide, the page still grows only to this many times their area. */
const MAX_AREA_RATIO = 16;
const MAX_ENLARGEMENTS = 8;
const ENLARGEMENT = 1.1;

export function meanSize(sizes: readonly Size[]): Size {
  return {
    width: mean(sizes.map(({ width }) => width)) || 0,
    height: mean(sizes.map(({ height }) => height)) || 0,
  };
}

export function* spreadOut(
  diagram: Diagram,
  name: LayoutName,
  layout: Positions,
): Steps<Positions> {
  const widest = largest(diagram.sizes.map(({ width }) => width));
  const tallest = largest(diagram.sizes.map(({ height }) => height));
  const labelRoom = edgeLabelRoom(diagram);
  if (labelRoom > 0 && diagram.globals.hasTheme) {
    diagram.globals.setDefaults("graph", { pad: `${rounded(0.15 + labelRoom)},0.15` });
  }
  if (name === "circle") return scaled(layout, Math.max(widest, tallest) + 0.4 + labelRoom);
  if (name === "tree" || name === "bipartite") {
    const columnWidth = Math.max(widest, labelRoom) + 0.2;
    return { x: layout.x.map((x) => x * columnWidth), y: layout.y.map((y) => y * (tallest + 0.5)) };
  }
  return yield* withoutOverlaps(diagram, scaled(layout, edgeLength(diagram, layout, labelRoom)));
}

/** The mean width of the edges' labels. */
function edgeLabelRoom({ edges, globals }: Diagram): number {
  const widths = edges.flatMap(({ attrs }) => {
    const edge = new Style("edge", attrs, globals);
    const label = edge.get("label");
    return label ? [labelSize(label, edge).width] : [];
  });
  return mean(widths) || 0;
}

/** The mean length of an edge at which a typical node clears its nearest. */
function edgeLength({ sizes }: Diagram, layout: Positions, labelRoom: number): number {
  const { width, height } = meanSize(sizes);
  const minLength = width + Math.min(0.7, 2 * width) + labelRoom;
  const gap = gapBetween(sizes);
  // Wide nodes can stack, so they need less room than their area suggests.
  const room = (height + gap) * Math.cbrt((width + gap) / (height + gap));
  const nearest = nearestDistances(layout, 1).sort()[sizes.length >> 1];
  const bounds = boundsOf(layout);
  const maxLength =
    room * Math.sqrt((MAX_AREA_RATIO * sizes.length) / (bounds.width * bounds.height));
  const length = Math.min(room / nearest, maxLength);
  return Number.isFinite(length) ? Math.max(minLength, length) : minLength;
}

function gapBetween(sizes: readonly Size[]): number {
  return Math.min(MAX_GAP, meanSize(sizes).height / 2);
}

/** Parts the nodes, and enlarges the drawing if they are too crowded for that. */
export function* withoutOverlaps({ sizes }: Diagram, inches: Positions): Steps<Positions> {
  const gap = gapBetween(sizes);
  const isRound = sizes.every(({ width, height }) => width === height && width <= 0.5);
  const radii = Float64Array.from(sizes, ({ width }) => (width + gap) / 2);
  const halfHeights = Float64Array.from(sizes, ({ height }) => (height + gap) / 2);
  const marks = isRound ? { radii } : { radii, halfHeights };
  let positions = scaled(inches, 1);
  for (let attempt = 0; attempt < MAX_ENLARGEMENTS; attempt++) {
    if (yield* partOfWork(removeOverlaps(positions, marks), 1, 0)) break;
    positions = scaled(positions, ENLARGEMENT);
  }
  return positions;
}
