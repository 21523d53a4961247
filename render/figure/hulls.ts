import { boundsOf, type Positions } from "../../src/algorithms/layouts/positions.js";
import type { Network } from "../../src/record/network.js";
import { range } from "../../src/support/lists.js";
import { shorten } from "../../src/support/messages.js";
import { chart } from "../charts/chart.js";
import type { Picture } from "../picture.js";

/** An outline around some nodes. */
export interface Hull {
  readonly nodes: ArrayLike<number>;
  readonly color: string;
  /** How many hulls nest inside this one, each of which needs a little more room. */
  readonly nesting: number;
}

/** The graph as it is drawn under the hulls. */
export interface PlacedNetwork {
  readonly network: Network;
  readonly positions: Positions;
  readonly labels: readonly string[] | undefined;
  readonly title: string | undefined;
}

interface HullDrawing extends PlacedNetwork {
  readonly hulls: readonly Hull[];
  readonly nodeColors: readonly string[];
  /** Whether an edge is drawn faintly. */
  readonly isFaint: (edge: number) => boolean;
  /** What the colours stand for. */
  readonly legend?: ReadonlyMap<string, string>;
}

const MAX_LABEL_LENGTH = 24;
const LETTER_WIDTH = 6;
const POINTS_ON_A_CIRCLE = 24;
const NESTING_GAP = 5;
const MAX_ARROWS = 2000;

interface Page extends Positions {
  readonly width: number;
  readonly height: number;
}

/** Draws a network with a rounded convex hull around each of some sets of nodes. */
export function plotHulls(drawing: HullDrawing): Promise<Picture> {
  const { network, hulls, nodeColors, legend, title } = drawing;
  const radius = Math.max(1.5, Math.min(6, 70 / Math.sqrt(network.nodeCount)));
  const labels = drawing.labels?.map((label) => shorten(label, MAX_LABEL_LENGTH)) ?? [];
  const padding = (hull: Hull): number => 2.6 * radius + NESTING_GAP * hull.nesting;
  const widestHull = hulls.reduce((max, hull) => Math.max(max, padding(hull)), 20);
  const widestLabel = labels.reduce((max, label) => Math.max(max, label.length), 0);
  const page = onPage(
    drawing.positions,
    8 + Math.max(widestHull, (LETTER_WIDTH * widestLabel) / 2),
  );
  const atNode = { x: page.x, y: page.y };
  const edges = range(network.from.length).filter(
    (edge) => network.from[edge] !== network.to[edge],
  );
  const ends = {
    x1: (edge: number) => page.x[network.from[edge]],
    y1: (edge: number) => page.y[network.from[edge]],
    x2: (edge: number) => page.x[network.to[edge]],
    y2: (edge: number) => page.y[network.to[edge]],
    stroke: "#444444",
    strokeWidth: Math.sqrt(radius / 6),
    strokeOpacity: (edge: number) => (drawing.isFaint(edge) ? 0.3 : 0.6),
  };
  const arrowheads = { inset: radius + 1, headLength: 8, headAngle: 45 };
  const hasArrows = network.directed && edges.length <= MAX_ARROWS;
  return chart(
    (Plot) => ({
      width: page.width,
      height: page.height,
      margin: 0,
      x: { type: "identity", axis: null },
      y: { type: "identity", axis: null },
      opacity: { type: "identity" },
      color: legend
        ? { domain: [...legend.keys()], range: [...legend.values()], legend: true }
        : {},
      marks: [
        hulls.map((hull) =>
          Plot.hull(ringsAround(page, hull.nodes, padding(hull)), {
            fill: hull.color,
            fillOpacity: 0.14,
            stroke: hull.color,
            strokeWidth: 1.2,
          }),
        ),
        hasArrows ? Plot.arrow(edges, { ...ends, ...arrowheads }) : Plot.link(edges, ends),
        Plot.dot(nodeColors, {
          ...atNode,
          r: radius,
          fill: { value: nodeColors, scale: null },
          stroke: "white",
          strokeWidth: radius / 6,
        }),
        Plot.text(labels, { ...atNode, dy: -radius - 6, fontSize: 10, fill: "#222222" }),
      ],
    }),
    { title },
  );
}

/** In pixels, with `y` running down. The page grows with the number of nodes. */
function onPage(positions: Positions, margin: number): Page {
  const count = positions.x.length;
  const bounds = count > 0 ? boundsOf(positions) : { left: 0, bottom: 0, width: 0, height: 0 };
  const side = Math.min(1400, 200 + 80 * Math.sqrt(count));
  const scale = side / (Math.max(bounds.width, bounds.height) || 1);
  const width = Math.ceil(Math.max(360, scale * bounds.width + 2 * margin));
  const height = Math.ceil(scale * bounds.height + 2 * margin);
  const left = (width - scale * bounds.width) / 2;
  const round = (value: number): number => Math.round(10 * value) / 10;
  return {
    width,
    height,
    x: positions.x.map((x) => round(left + scale * (x - bounds.left))),
    y: positions.y.map((y) => round(height - margin - scale * (y - bounds.bottom))),
  };
}

/** Points on a circle around each node, so that their hull has round corners. */
function ringsAround({ x, y }: Positions, nodes: ArrayLike<number>, distance: number): number[][] {
  const members = Array.from(nodes);
  const directions = range(POINTS_ON_A_CIRCLE).map((at) => (2 * Math.PI * at) / POINTS_ON_A_CIRCLE);
  return members.flatMap((node) =>
    directions.map((angle) => [
      x[node] + distance * Math.cos(angle),
      y[node] + distance * Math.sin(angle),
    ]),
  );
}
