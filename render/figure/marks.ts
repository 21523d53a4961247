// The marks of one panel.
import { parallelGroups } from "../../src/algorithms/structure/parallel-edges.js";
import { clamp } from "../../src/numeric/vectors.js";
import { valuesIfAny } from "../../src/record/lookup.js";
import type { Network } from "../../src/record/network.js";
import { mapList, range } from "../../src/support/lists.js";
import { COLORS } from "../frame/theme.js";
import { distance, type Point } from "../geometry.js";
import type { Fit } from "./fit.js";
import type { Highlight } from "./highlight.js";
import type { Placement } from "./placement.js";
import type { FigureScales } from "./scales.js";
import type { EdgeMark, NodeMark } from "./scene.js";
import type { Panel, Subject } from "./subject.js";

const FADED = { node: 0.22, edge: 0.3 };
const DIRECTIONS: readonly unknown[] = ["forward", "back", "both", "none"];

export interface Styling {
  readonly subject: Subject;
  readonly scales: FigureScales;
  readonly highlight: Highlight | undefined;
  readonly fit: Fit;
  readonly routes: Placement["routes"];
}

export function nodeMarks(panel: Panel, origin: Point, styling: Styling): NodeMark[] {
  const { subject, scales, highlight, fit } = styling;
  return mapList(panel.nodes, (row) => {
    const site = subject.sites.groups[row];
    const isFaded = highlight?.nodes[row] === 0;
    return {
      row,
      id: subject.nodes.ids[row],
      x: origin.x + fit.positions.x[site],
      y: origin.y + fit.positions.y[site],
      shape: scales.shape.at(row),
      radius: scales.size.at(row),
      color: isFaded && !scales.color.key ? COLORS.line : scales.color.at(row),
      opacity: scales.opacity.at(row) * (isFaded ? FADED.node : 1),
      isFaded,
    };
  });
}

export function edgeMarks(
  panel: Panel,
  origin: Point,
  nodes: readonly NodeMark[],
  styling: Styling,
): EdgeMark[] {
  const { subject, fit, routes } = styling;
  const markOf = new Map(nodes.map((mark) => [mark.row, mark]));
  const rows = Int32Array.from(panel.edges);
  const from = rows.map((row) => subject.network.from[row]);
  const to = rows.map((row) => subject.network.to[row]);
  const lanes = lanesOf({ ...subject.network, from, to });
  const directions = directionsOf(subject);
  const loopAngles = loopAnglesOf(from, to, markOf);
  return mapList(rows, (row, at) => {
    const tail = markOf.get(from[at])!;
    const head = markOf.get(to[at])!;
    const paint = paintOf(row, tail, head, styling);
    const arrow = arrowLength(tail, head, paint.width);
    const lane = lanes[at];
    return {
      row,
      id: subject.edges.ids[row],
      tail,
      head,
      ...paint,
      bend: tail === head ? lane : lane * (clamp(0.1 * distance(tail, head), 6, 16) + paint.width),
      loopAngle: tail === head ? loopAngles.get(tail.row) : undefined,
      route: routes?.[row]
        ?.map(fit.project)
        .map(({ x, y }) => ({ x: origin.x + x, y: origin.y + y })),
      tailArrow: /back|both/.test(directions[row]) ? arrow : 0,
      headArrow: /forward|both/.test(directions[row]) ? arrow : 0,
    };
  });
}

/** The `dir` of each edge, as in a diagram. */
function directionsOf({ records }: Subject): string[] {
  return records.flatMap(({ edges, directed }) => {
    const own = valuesIfAny(edges, "dir");
    const usual = directed ? "forward" : "none";
    return range(edges.size).map((at) =>
      DIRECTIONS.includes(own[at]) ? (own[at] as string) : usual,
    );
  });
}

function paintOf(
  row: number,
  tail: NodeMark,
  head: NodeMark,
  { scales, highlight }: Styling,
): Pick<EdgeMark, "color" | "width" | "opacity" | "isFaded"> {
  const width = scales.edgeWidth.at(row);
  const opacity = scales.edgeOpacity.at(row);
  const own = scales.edgeColor?.at(row);
  if (highlight?.edges[row] === 0) {
    return { color: own ?? COLORS.line, width, opacity: FADED.edge * opacity, isFaded: true };
  }
  if (highlight) {
    return {
      color: own ?? (scales.color.key ? COLORS.text : tail.color),
      width: scales.edgeWidth.key ? width : 1.5 * width + 0.5,
      opacity: scales.edgeOpacity.key ? opacity : 0.85,
      isFaded: false,
    };
  }
  const isInGroup = !own && scales.color.key?.isOfGroups && tail.color === head.color;
  const isTinted = isInGroup && tail.color !== COLORS.others && !scales.edgeOpacity.key;
  if (!isTinted) return { color: own ?? COLORS.line, width, opacity, isFaded: false };
  return { color: tail.color, width, opacity: Math.min(0.85, 1.6 * opacity), isFaded: false };
}

function arrowLength(tail: NodeMark, head: NodeMark, width: number): number {
  const length = 3 + 4 * Math.min(width, 1.2) + 1.5 * width;
  const room = distance(tail, head) - tail.radius - head.radius;
  return tail === head ? length : clamp(0.6 * room, 2, length);
}

/** Edges between the same nodes lie side by side, a lane apart. Loops are numbered from 1. */
function lanesOf(network: Network): Float64Array {
  const { from, to } = network;
  const lanes = new Float64Array(from.length);
  for (const edges of parallelGroups(network, false)) {
    // Many edges share the room of a few.
    const spacing = Math.min(1, 5 / edges.length);
    edges.forEach((edge, at) => {
      const offset = spacing * (at - (edges.length - 1) / 2);
      const isReversed = from[edge] !== from[edges[0]];
      lanes[edge] = from[edge] === to[edge] ? 1 + spacing * at : isReversed ? -offset : offset;
    });
  }
  return lanes;
}

/** A node's loops stand on the side away from its other edges. */
function loopAnglesOf(
  from: Int32Array,
  to: Int32Array,
  markOf: ReadonlyMap<number, NodeMark>,
): Map<number, number> {
  const looped = from.filter((tail, edge) => tail === to[edge]);
  const away = new Map(Array.from(looped, (row) => [row, { x: 0, y: -0.01 }]));
  const pushFrom = (row: number, other: number): void => {
    const total = away.get(row);
    if (!total) return;
    const length = distance(markOf.get(row)!, markOf.get(other)!) || 1;
    total.x += (markOf.get(row)!.x - markOf.get(other)!.x) / length;
    total.y += (markOf.get(row)!.y - markOf.get(other)!.y) / length;
  };
  from.forEach((tail, edge) => {
    pushFrom(tail, to[edge]);
    pushFrom(to[edge], tail);
  });
  return new Map(Array.from(away, ([row, { x, y }]) => [row, Math.atan2(y, x)]));
}
