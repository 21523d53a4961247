// The labels that fit in one panel: of hulls, then of nodes in order of priority, then of edges.
import { sum } from "../../src/numeric/vectors.js";
import { COLORS, FONTS } from "../frame/theme.js";
import { boxOf, centreOf, distance, type Point, pointOnSpline } from "../geometry.js";
import { reachOf } from "../symbols.js";
import { LabelPlacer } from "../text/label-placer.js";
import { type LabelChoice, measureLabel, type PlacedLabel } from "../text/labels.js";
import { splineOf } from "./edge-shapes.js";
import type { EdgeMark, Hull, NodeMark, ScenePanel } from "./scene.js";

/** This many of the first nodes are labelled even where the label must cover other marks. */
const LEADING_LABELS = 8;
/** Later labels that cover marks keep this far from all others. */
const CLEARANCE = 14;
/** In a larger panel, labels at the rim would name only the nodes that matter least. */
export const MAX_FULLY_LABELLED_NODES = 400;
const LARGE_PANEL = { candidates: 200, labels: 50 };
const MAX_EDGE_LABELS = 2000;
const EDGE_FRACTIONS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
const EDGE_FONT = { size: 9.5 };

export interface Labelling {
  readonly nodes: LabelChoice;
  readonly edges: LabelChoice | undefined;
}

export function placeLabels(
  panel: Omit<ScenePanel, "labels">,
  labelling: Labelling,
): PlacedLabel[] {
  const shown = panel.nodes.filter(({ isFaded }) => !isFaded);
  const discs = shown.map((mark) => ({ ...mark, radius: mark.radius * reachOf(mark.shape) }));
  const placer = new LabelPlacer(panel.box, discs);
  return [
    ...panel.hulls.flatMap((hull) => hullLabel(hull, placer)),
    ...nodeLabels(discs, panel.edges, labelling.nodes, placer),
    ...(labelling.edges ? edgeLabels(panel.edges, labelling.edges, placer) : []),
  ];
}

function hullLabel({ corners, name }: Hull, placer: LabelPlacer): PlacedLabel[] {
  if (name === undefined) return [];
  const font = FONTS.heading;
  const { text, size } = measureLabel(name, font);
  const { top, bottom } = boxOf(corners);
  const { x } = centreOf(boxOf(corners));
  const heights = [top - size.height / 2, bottom + size.height / 2, top, bottom];
  const box = placer.placeAt(
    heights.map((y) => ({ x, y })),
    size,
  );
  return box
    ? [{ text, box, font, attributes: { class: "hull-label", fill: COLORS.faintText } }]
    : [];
}

function nodeLabels(
  nodes: readonly NodeMark[],
  edges: readonly EdgeMark[],
  { texts, order, top }: LabelChoice,
  placer: LabelPlacer,
): PlacedLabel[] {
  const markOf = new Map(nodes.map((mark) => [mark.row, mark]));
  const wanted = order.filter((row) => markOf.has(row) && texts[row] !== "");
  const isLarge = top === undefined && wanted.length > MAX_FULLY_LABELLED_NODES;
  const rows = wanted.slice(0, isLarge ? LARGE_PANEL.candidates : top);
  const font = { size: nodes.length <= 40 ? 12 : nodes.length <= 100 ? 11 : 10 };
  const directions = edgeDirections(edges, rows);
  const labels = rows.flatMap((row, rank) => {
    const mark = markOf.get(row)!;
    const { text, size } = measureLabel(texts[row], font);
    const isLeading = top !== undefined || rank < LEADING_LABELS;
    const mayCover = isLeading || isLarge || rank < rows.length / 3;
    const clearance = isLeading ? 0 : isLarge ? CLEARANCE : CLEARANCE / 4;
    const costOf = (side: Point): number => crossingCost(side, directions.get(row)!);
    const box = placer.placeBeside(mark, { size, mayCover, clearance, isLeading, costOf });
    return box ? [{ text, box, font, attributes: { class: "label", "data-id": mark.id } }] : [];
  });
  return isLarge ? labels.slice(0, LARGE_PANEL.labels) : labels;
}

/** The directions in which edges and loops leave each of some nodes, as unit vectors. */
function edgeDirections(edges: readonly EdgeMark[], rows: readonly number[]): Map<number, Point[]> {
  const directions = new Map(rows.map((row): [number, Point[]] => [row, []]));
  const add = (mark: NodeMark, other: Point): void => {
    const length = distance(mark, other) || 1;
    directions
      .get(mark.row)
      ?.push({ x: (other.x - mark.x) / length, y: (other.y - mark.y) / length });
  };
  for (const edge of edges) {
    if (edge.isFaded || !(directions.has(edge.tail.row) || directions.has(edge.head.row))) continue;
    const spline = splineOf(edge.tail, edge.head, edge);
    add(edge.tail, spline[1]);
    add(edge.head, spline.at(-2)!);
  }
  return directions;
}

/** About how many of a node's edges would run through a label on one side, up to a few. */
function crossingCost(side: Point, directions: readonly Point[]): number {
  const length = Math.hypot(side.x, side.y);
  const closeness = ({ x, y }: Point): number =>
    Math.max(0, (x * side.x + y * side.y) / length) ** 6;
  const total = sum(directions.map(closeness));
  return (4 * total) / (2 + total);
}

function edgeLabels(
  edges: readonly EdgeMark[],
  { texts, order, top = MAX_EDGE_LABELS }: LabelChoice,
  placer: LabelPlacer,
): PlacedLabel[] {
  const markOf = new Map(edges.filter(({ isFaded }) => !isFaded).map((mark) => [mark.row, mark]));
  const rows = order.filter((row) => markOf.has(row) && texts[row] !== "").slice(0, top);
  return rows.flatMap((row) => {
    const edge = markOf.get(row)!;
    const { text, size } = measureLabel(texts[row], EDGE_FONT);
    const spline = splineOf(edge.tail, edge.head, edge);
    const box = placer.placeAt(
      EDGE_FRACTIONS.map((t) => pointOnSpline(spline, t)),
      size,
    );
    const attributes = {
      class: "edge-label",
      "data-id": edge.id,
      fill: COLORS.faintText,
      "stroke-width": 5,
    };
    return box ? [{ text, box, font: EDGE_FONT, attributes }] : [];
  });
}
