// Marks that overlap are pushed apart pair by pair, along the line between their centres.
import { groupByKey } from "../../numeric/counting-sort.js";
import { clamp, largest } from "../../numeric/vectors.js";
import { type Bounds, boundsOf, type Positions } from "./positions.js";
import type { Steps } from "./steps.js";

/** Discs; or, with `halfHeights`, boxes of which `radii` are the half widths. */
export interface Marks {
  readonly radii: Float64Array;
  readonly halfHeights?: Float64Array;
  /** A frame that no mark may leave. */
  readonly frame?: Bounds;
}

/** Pushing a little too far makes room in a crowd much sooner. */
const OVER_RELAXATION = 1.4;
/** An overlap of this share of the distance between two marks is let be. */
const TOLERANCE = 0.01;
const MAX_SWEEPS = 200;
const MIN_SWEEPS = 15;
const MAX_NODE_VISITS = 600_000;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Moves the marks in place. Says whether all are apart: a dense crowd may outlast the sweeps. */
export function* removeOverlaps(positions: Positions, marks: Marks): Steps<boolean> {
  const affordable = MAX_NODE_VISITS / marks.radii.length;
  const sweeps = clamp(affordable, MIN_SWEEPS, MAX_SWEEPS);
  const reach = 2 * Math.max(largest(marks.radii), largest(marks.halfHeights ?? []));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    let isApart = true;
    forNearPairs(positions, reach, (a, b) => {
      if (pushApart(positions, marks, a, b)) isApart = false;
    });
    if (isApart) return true;
    if (marks.frame) keepInside(positions, marks, marks.frame);
    yield sweep / sweeps;
  }
  return false;
}

/** The distance from each node to its nearest, or `reach` if that is less. */
export function nearestDistances(positions: Positions, reach: number): Float64Array {
  const { x, y } = positions;
  const nearest = new Float64Array(x.length).fill(reach);
  forNearPairs(positions, reach, (a, b) => {
    const distance = Math.sqrt((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2);
    nearest[a] = Math.min(nearest[a], distance);
    nearest[b] = Math.min(nearest[b], distance);
  });
  return nearest;
}

/** Visits once every pair that is within `reach` on both axes, and some others, by a grid. */
function forNearPairs(
  positions: Positions,
  reach: number,
  visit: (a: number, b: number) => void,
): void {
  const { x, y } = positions;
  if (x.length < 2) return;
  const { left, bottom, width, height } = boundsOf(positions);
  const side = Math.max(reach, (width + height) / (4 * Math.sqrt(x.length))) || 1;
  // A spare column and row keep the neighbours of every cell within the grid.
  const columns = Math.floor(width / side) + 2;
  const rows = Math.floor(height / side) + 2;
  const cells = new Int32Array(x.length).map(
    (_, node) =>
      Math.floor((y[node] - bottom) / side) * columns + Math.floor((x[node] - left) / side),
  );
  const { offsets, members } = groupByKey(cells, columns * rows);
  members.forEach((node, at) => {
    const cell = cells[node];
    const above = cell + columns;
    for (let next = at + 1; next < offsets[cell + 2]; next++) visit(node, members[next]);
    for (let next = offsets[above - 1]; next < offsets[above + 2]; next++) {
      visit(node, members[next]);
    }
  });
}

/** Says whether the two overlapped. The smaller mark moves farther. */
function pushApart(
  { x, y }: Positions,
  { radii, halfHeights }: Marks,
  a: number,
  b: number,
): boolean {
  const reach = radii[a] + radii[b];
  let dx = x[a] - x[b];
  let dy = y[a] - y[b];
  if (dx === 0 && dy === 0) {
    dx = TOLERANCE * reach * Math.cos(GOLDEN_ANGLE * (a + b));
    dy = TOLERANCE * reach * Math.sin(GOLDEN_ANGLE * (a + b));
  }
  // At 1, the marks touch.
  const separation = halfHeights
    ? Math.max(Math.abs(dx) / reach, Math.abs(dy) / (halfHeights[a] + halfHeights[b]))
    : Math.sqrt(dx * dx + dy * dy) / reach;
  if (!(separation < 1 - TOLERANCE)) return false;
  const push = (OVER_RELAXATION * (1 / separation - 1)) / reach;
  x[a] += push * radii[b] * dx;
  y[a] += push * radii[b] * dy;
  x[b] -= push * radii[a] * dx;
  y[b] -= push * radii[a] * dy;
  return true;
}

function keepInside({ x, y }: Positions, marks: Marks, frame: Bounds): void {
  const { radii, halfHeights = radii } = marks;
  const right = frame.left + frame.width;
  const top = frame.bottom + frame.height;
  for (let node = 0; node < x.length; node++) {
    x[node] = clamp(x[node], frame.left + radii[node], right - radii[node]);
    y[node] = clamp(y[node], frame.bottom + halfHeights[node], top - halfHeights[node]);
  }
}
